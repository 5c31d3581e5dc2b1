import type { AttributeDeclaration, Dtd, EntityDeclaration } from './declarations';
import type { XmlName } from './xml-name';

export interface XmlDeclaration {
  readonly version: string;
  readonly encoding: string | null;
  readonly standalone: boolean | null;
  /** As written, from `<?xml` to `?>`. */
  readonly text: string;
}

/** A run of text, or a reference to a general entity, in an attribute's value. */
export type ValuePart = string | { readonly entityName: string };

/**
 * One attribute of a start tag, namespace declarations and DTD defaults included. The scanner reuses
 * these objects. The normalised value is `source.slice(start, end)`.
 */
export interface ScannedAttribute {
  name: XmlName;
  source: string;
  start: number;
  end: number;
  /** Where the attribute's name starts; -1 for a default. */
  offset: number;
  /** False for a default from the DTD. */
  specified: boolean;
  declaration: AttributeDeclaration | null;
  /** The value with its references unexpanded, when it refers to a declared entity. */
  parts: readonly ValuePart[] | null;
}

/**
 * Receives what the scanner finds, all of it already checked.
 *
 * Text comes as a range of a string, so that a sink which only records it need not cut it out: `source`
 * is the scanner's own buffer where the text stands there as it is, and a decoded string otherwise.
 *
 * An `offset` counts UTF-16 units from the start of the document entity, after line ends are normalised.
 * Inside another entity it is that of the outermost reference.
 */
export interface XmlSink {
  xmlDeclaration(declaration: XmlDeclaration): void;
  /** Comes once the whole DTD has been read. */
  doctype(dtd: Dtd, offset: number): void;
  /** Only the first `count` attributes belong to this tag. */
  startElement(name: XmlName, attributes: readonly ScannedAttribute[], count: number, offset: number): void;
  endElement(name: XmlName, offset: number): void;
  /**
   * Character data inside the root, with character references and predefined entities decoded. Calls
   * follow each other directly only where a chunk ended or an entity began or ended.
   */
  text(source: string, start: number, end: number, offset: number): void;
  cdata(source: string, start: number, end: number, offset: number): void;
  comment(source: string, start: number, end: number, offset: number): void;
  processingInstruction(target: string, data: string, offset: number): void;
  /** The content of a general entity comes between this call and `endEntity`. */
  startEntity(entity: EntityDeclaration, offset: number): void;
  endEntity(entity: EntityDeclaration): void;
  /** A reference to an entity that was not read, or that only an unread DTD could declare. */
  skippedEntity(name: string, offset: number): void;
}

const ignore = (): void => {};

/** Spread it into a sink that wants only some of the events. */
export const ignoringSink: XmlSink = {
  xmlDeclaration: ignore,
  doctype: ignore,
  startElement: ignore,
  endElement: ignore,
  text: ignore,
  cdata: ignore,
  comment: ignore,
  processingInstruction: ignore,
  startEntity: ignore,
  endEntity: ignore,
  skippedEntity: ignore,
};
