// What a doctype shows of its DTD: copies, so that nothing done to them reaches the parser's own.
import type { AttributeType, ContentParticle, ContentSpec, Dtd } from '../../xml/declarations';

export interface DtdElement {
  readonly name: string;
  /** `EMPTY`, `ANY` or a model such as `(title,(para|list)*)`, with parameter entities expanded. */
  readonly contentModel: string;
}

export interface DtdAttribute {
  readonly elementName: string;
  readonly name: string;
  readonly type: AttributeType;
  /** The choices of a NOTATION or ENUMERATION type; otherwise empty. */
  readonly values: readonly string[];
  readonly mode: '#REQUIRED' | '#IMPLIED' | '#FIXED' | null;
  readonly defaultValue: string | null;
}

export interface DtdNotation {
  readonly name: string;
  readonly publicId: string | null;
  readonly systemId: string | null;
}

export interface DtdEntity extends DtdNotation {
  /** The replacement text of an internal entity. */
  readonly value: string | null;
  /** Set for an unparsed entity. */
  readonly notationName: string | null;
}

/** The declarations of both subsets, by name, in the order read. Of two with one name, the first counts. */
export interface DtdDeclarations {
  readonly elements: ReadonlyMap<string, DtdElement>;
  /** By the element's name, then by the attribute's. */
  readonly attributes: ReadonlyMap<string, ReadonlyMap<string, DtdAttribute>>;
  readonly entities: ReadonlyMap<string, DtdEntity>;
  readonly parameterEntities: ReadonlyMap<string, DtdEntity>;
  readonly notations: ReadonlyMap<string, DtdNotation>;
  /** False if the external subset or a parameter entity was not read. */
  readonly complete: boolean;
}

export function copyDeclarations(dtd: Dtd): DtdDeclarations {
  return {
    elements: mapValues(dtd.elements, ({ name, content }) => ({
      name,
      contentModel: contentModelText(content),
    })),
    attributes: mapValues(dtd.attributes, (list) =>
      mapValues<DtdAttribute, DtdAttribute>(list, copyAttribute),
    ),
    entities: mapValues<DtdEntity, DtdEntity>(dtd.entities, copyEntity),
    parameterEntities: mapValues<DtdEntity, DtdEntity>(dtd.parameterEntities, copyEntity),
    notations: mapValues(dtd.notations, ({ name, publicId, systemId }) => ({ name, publicId, systemId })),
    complete: dtd.complete,
  };
}

function copyAttribute({ elementName, name, type, values, mode, defaultValue }: DtdAttribute): DtdAttribute {
  return { elementName, name, type, values: [...values], mode, defaultValue };
}

function copyEntity({ name, publicId, systemId, value, notationName }: DtdEntity): DtdEntity {
  return { name, publicId, systemId, value, notationName };
}

function mapValues<From, To>(map: ReadonlyMap<string, From>, convert: (value: From) => To): Map<string, To> {
  return new Map(Array.from(map, ([name, value]) => [name, convert(value)]));
}

/** @internal */
export function contentModelText(content: ContentSpec): string {
  if (content.kind === 'children') return particleText(content.particle);
  if (content.kind !== 'mixed') return content.kind;
  return content.names.length === 0 ? '(#PCDATA)' : `(#PCDATA|${content.names.join('|')})*`;
}

function particleText(particle: ContentParticle): string {
  if (particle.kind === 'name') return particle.name + particle.occurrence;
  const separator = particle.kind === 'choice' ? '|' : ',';
  return `(${particle.particles.map(particleText).join(separator)})${particle.occurrence}`;
}
