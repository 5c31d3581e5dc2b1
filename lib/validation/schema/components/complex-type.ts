// https://www.w3.org/TR/xmlschema-1/#Complex_Type_Definitions
import { XSD_NAMESPACE } from '../../../xml/namespaces';
import { ContentModel, type ContentState } from '../../automaton/content-model';
import type { Particle } from '../../automaton/particle';
import type { Derivation, SimpleType } from '../../datatypes/simple-type';
import type { AttributeSet, AttributeUse, ElementDeclaration } from './declarations';
import { namespaceOfKey } from './names';
import { Wildcard } from './wildcard';

export type TypeDefinition = SimpleType | ComplexType;
export type Term = ElementDeclaration | Wildcard;
export type SchemaParticle = Particle<Term>;
/** Its inputs are the keys of elements' names. */
export type SchemaModel = ContentModel<Term, string>;
export type SchemaState = ContentState<Term, string>;

export type Content =
  | { readonly kind: 'empty' }
  | { readonly kind: 'simple'; readonly type: SimpleType }
  | { readonly kind: 'element-only' | 'mixed'; readonly particle: SchemaParticle };

export type ComplexTypeProperties = Pick<
  ComplexType,
  'name' | 'namespace' | 'base' | 'derivation' | 'abstract' | 'block' | 'final' | 'content' | 'attributes'
>;

export class ComplexType {
  readonly kind = 'complex';
  /** Null for an anonymous type. */
  readonly name: string | null;
  readonly namespace: string | null;
  /** Only anyType has none. */
  readonly base: TypeDefinition | null;
  readonly derivation: 'extension' | 'restriction';
  readonly abstract: boolean;
  readonly block: readonly Derivation[];
  readonly final: readonly Derivation[];
  readonly content: Content;
  readonly attributes: AttributeSet;
  /** The attributes whose absence has an effect: the required and the defaulted. */
  readonly expectedAttributes: readonly AttributeUse[];
  private cachedModel: SchemaModel | null = null;
  private cachedChildren: Map<string, ElementDeclaration> | null = null;

  constructor(properties: ComplexTypeProperties) {
    this.name = properties.name;
    this.namespace = properties.namespace;
    this.base = properties.base;
    this.derivation = properties.derivation;
    this.abstract = properties.abstract;
    this.block = properties.block;
    this.final = properties.final;
    this.content = properties.content;
    this.attributes = properties.attributes;
    this.expectedAttributes = [...this.attributes.uses.values()].filter(isExpected);
  }

  /** Null where the content is empty or simple. */
  get model(): SchemaModel | null {
    const { content } = this;
    if (content.kind === 'empty' || content.kind === 'simple') return null;
    return (this.cachedModel ??= new ContentModel(content.particle, termMatches));
  }

  /** The declaration of a child, wherever in the content it may stand. */
  childDeclaration(key: string): ElementDeclaration | null {
    this.cachedChildren ??= new Map(
      this.model?.terms.flatMap(declarationsOf).map((declaration) => [declaration.key, declaration]),
    );
    return this.cachedChildren.get(key) ?? null;
  }
}

export function isExpected(use: AttributeUse): boolean {
  return use.required || use.valueConstraint !== null;
}

function termMatches(term: Term, key: string): boolean {
  if (term.kind === 'wildcard') return term.allows(namespaceOfKey(key));
  return term.key === key || term.substitutes?.has(key) === true;
}

/** The elements that a term names: itself and its substitutes. */
export function declarationsOf(term: Term): ElementDeclaration[] {
  return term.kind === 'wildcard' ? [] : [term, ...(term.substitutes?.values() ?? [])];
}

/** The type of an element's text, if that is all that the element may hold. */
export function simpleContentOf(type: TypeDefinition): SimpleType | null {
  return type.kind === 'simple' ? type : type.content.kind === 'simple' ? type.content.type : null;
}

export function isEmptiable(particle: SchemaParticle): boolean {
  if (particle.min === 0 || particle.kind === 'term') return particle.min === 0;
  const { kind, particles } = particle;
  return kind === 'choice' && particles.length > 0
    ? particles.some(isEmptiable)
    : particles.every(isEmptiable);
}

export function describeType({ name }: TypeDefinition): string {
  return name === null ? 'an anonymous type' : `the type "${name}"`;
}

const ANYTHING = new Wildcard(true, [], 'lax');

/** https://www.w3.org/TR/xmlschema-1/#ur-type-itself */
export const ANY_TYPE = new ComplexType({
  name: 'anyType',
  namespace: XSD_NAMESPACE,
  base: null,
  derivation: 'restriction',
  abstract: false,
  block: [],
  final: [],
  content: {
    kind: 'mixed',
    particle: {
      kind: 'sequence',
      particles: [{ kind: 'term', term: ANYTHING, min: 0, max: Infinity }],
      min: 1,
      max: 1,
    },
  },
  attributes: { uses: new Map(), wildcard: ANYTHING },
});
