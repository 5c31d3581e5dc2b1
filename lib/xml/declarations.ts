// What a DTD declares, as plain data. https://www.w3.org/TR/xml/#dt-markupdecl

export interface SourcePosition {
  readonly line: number;
  readonly column: number;
  readonly systemId: string | null;
}

interface Declaration {
  readonly name: string;
  readonly position: SourcePosition;
  /** Declared in the external subset or a parameter entity, which matters to a standalone document. */
  readonly external: boolean;
}

export type Occurrence = '' | '?' | '*' | '+';

export type ContentParticle =
  | { readonly kind: 'name'; readonly name: string; readonly occurrence: Occurrence }
  | {
      readonly kind: 'sequence' | 'choice';
      readonly particles: readonly ContentParticle[];
      readonly occurrence: Occurrence;
    };

export type ContentSpec =
  | { readonly kind: 'EMPTY' | 'ANY' }
  | { readonly kind: 'mixed'; readonly names: readonly string[] }
  | { readonly kind: 'children'; readonly particle: ContentParticle };

export interface ElementDeclaration extends Declaration {
  readonly content: ContentSpec;
}

export type AttributeType =
  | 'CDATA'
  | 'ID'
  | 'IDREF'
  | 'IDREFS'
  | 'ENTITY'
  | 'ENTITIES'
  | 'NMTOKEN'
  | 'NMTOKENS'
  | 'NOTATION'
  | 'ENUMERATION';

export interface AttributeDeclaration extends Declaration {
  readonly elementName: string;
  readonly type: AttributeType;
  /** The choices of a NOTATION or ENUMERATION type; otherwise empty. */
  readonly values: readonly string[];
  readonly mode: '#REQUIRED' | '#IMPLIED' | '#FIXED' | null;
  /** Already normalised. */
  readonly defaultValue: string | null;
}

export interface NotationDeclaration extends Declaration {
  readonly publicId: string | null;
  readonly systemId: string | null;
}

export interface EntityDeclaration extends NotationDeclaration {
  /** The replacement text of an internal entity. */
  readonly value: string | null;
  /** Set for an unparsed entity. */
  readonly notationName: string | null;
  /** What the scanner read for an external entity, once the document has referred to it. */
  loaded: LoadedEntity | null;
}

export interface LoadedEntity {
  /** The replacement text, without the text declaration. */
  readonly text: string;
  /** The absolute URI, where there was a base to resolve against. */
  readonly uri: string | null;
  readonly inputEncoding: string | null;
  readonly xmlEncoding: string | null;
  readonly xmlVersion: string | null;
}

export type DtdMarkup =
  | { readonly kind: 'element'; readonly declaration: ElementDeclaration }
  | { readonly kind: 'attribute'; readonly declaration: AttributeDeclaration }
  | { readonly kind: 'entity' | 'parameterEntity'; readonly declaration: EntityDeclaration }
  | { readonly kind: 'notation'; readonly declaration: NotationDeclaration }
  | { readonly kind: 'comment'; readonly data: string }
  | { readonly kind: 'processingInstruction'; readonly target: string; readonly data: string }
  /** Named as in SAX: `%name` for a parameter entity between declarations, `[dtd]` for the external subset. */
  | { readonly kind: 'startEntity' | 'endEntity' | 'skippedEntity'; readonly name: string };

/** Where a name is declared twice, the first declaration is the one kept. */
export class Dtd {
  /** The text between the brackets, as written. */
  internalSubset: string | null = null;
  readonly elements = new Map<string, ElementDeclaration>();
  /** By element name, then by attribute name. */
  readonly attributes = new Map<string, Map<string, AttributeDeclaration>>();
  readonly entities = new Map<string, EntityDeclaration>();
  readonly parameterEntities = new Map<string, EntityDeclaration>();
  readonly notations = new Map<string, NotationDeclaration>();
  /** The declarations that count, with the comments and instructions among them, in the order read. */
  readonly markup: DtdMarkup[] = [];
  /** False if the external subset or a parameter entity was not read. */
  complete = true;

  constructor(
    readonly name: string,
    readonly publicId: string | null,
    readonly systemId: string | null,
  ) {}
}
