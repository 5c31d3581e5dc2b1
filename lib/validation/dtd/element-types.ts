// A DTD's declarations, compiled for each element type as it is first met.
import type {
  AttributeDeclaration,
  ContentParticle,
  ContentSpec,
  Dtd,
  ElementDeclaration,
} from '../../xml/declarations';
import { ContentModel, type ContentState } from '../automaton/content-model';
import type { Particle } from '../automaton/particle';

export type DtdState = ContentState<string, string>;

export interface ElementType {
  readonly declaration: ElementDeclaration;
  readonly kind: ContentSpec['kind'];
  /** Null for ANY. */
  readonly model: ContentModel<string, string> | null;
  /** All that the model names. */
  readonly childNames: ReadonlySet<string>;
  readonly requiredAttributes: readonly AttributeDeclaration[];
}

export class ElementTypes {
  private static readonly instances = new WeakMap<Dtd, ElementTypes>();
  private readonly types = new Map<string, ElementType>();

  private constructor(readonly dtd: Dtd) {}

  static of(dtd: Dtd): ElementTypes {
    let types = ElementTypes.instances.get(dtd);
    if (types === undefined) ElementTypes.instances.set(dtd, (types = new ElementTypes(dtd)));
    return types;
  }

  /** Null if the name is not declared. */
  get(name: string): ElementType | null {
    return this.types.get(name) ?? this.compile(name);
  }

  private compile(name: string): ElementType | null {
    const declaration = this.dtd.elements.get(name);
    if (declaration === undefined) return null;
    const particle = particleOfContent(declaration.content);
    const model = particle && new ContentModel<string, string>(particle, Object.is);
    const attributes = [...(this.dtd.attributes.get(name)?.values() ?? [])];
    const type: ElementType = {
      declaration,
      kind: declaration.content.kind,
      model,
      childNames: new Set(model?.terms),
      requiredAttributes: attributes.filter(({ mode }) => mode === '#REQUIRED'),
    };
    this.types.set(declaration.name, type);
    return type;
  }
}

function particleOfContent(content: ContentSpec): Particle<string> | null {
  if (content.kind === 'ANY') return null;
  if (content.kind === 'children') return particleOf(content.particle);
  const names = content.kind === 'mixed' ? content.names : [];
  const particles = names.map((name): ContentParticle => ({ kind: 'name', name, occurrence: '' }));
  return particleOf({ kind: 'choice', particles, occurrence: '*' });
}

/** The scanner limits how deeply groups nest. */
function particleOf(particle: ContentParticle): Particle<string> {
  const { occurrence } = particle;
  const min = occurrence === '?' || occurrence === '*' ? 0 : 1;
  const max = occurrence === '+' || occurrence === '*' ? Infinity : 1;
  return particle.kind === 'name'
    ? { kind: 'term', term: particle.name, min, max }
    : { kind: particle.kind, particles: particle.particles.map(particleOf), min, max };
}
