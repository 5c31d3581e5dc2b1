import type { Dtd, SourcePosition } from './declarations';
import type { Limits } from './limits';
import type { ParseError } from './parse-error';

export interface EntityRequest {
  readonly publicId: string | null;
  /** As written. */
  readonly systemId: string;
  /** The URI of the document or entity that holds the declaration. */
  readonly baseURI: string | null;
}

export interface ResolvedEntity {
  readonly input: string | Uint8Array;
  /** By default, the system identifier resolved against the base. */
  readonly uri?: string | null;
  /** Overrides what the bytes say of themselves. */
  readonly encoding?: string | null;
}

export interface FragmentContext {
  /** Supplies entities and attribute defaults. */
  readonly dtd?: Dtd | null;
  readonly version?: string | null;
  /** Lets the input begin with an XML or text declaration. */
  readonly allowDeclaration?: boolean;
  /**
   * The input is an entity's replacement text, read away from any reference: its characters are taken as
   * they are, an unbound prefix means no namespace, and undeclared entities are skipped.
   */
  readonly replacementText?: boolean;
}

/** The validity constraints whose evidence does not reach a sink. */
export type ScannerValidityCode =
  | 'improper-entity-nesting'
  | 'duplicate-element-declaration'
  | 'duplicate-notation-declaration'
  | 'undeclared-entity'
  | 'unread-entity'
  | 'standalone-normalization'
  | 'reference-in-content';

export interface ScanOptions {
  /** The document's URI, for errors and as the base of its external entities. */
  readonly systemId?: string | null;
  /** False reads plain XML, in which a colon means nothing. Default: true. */
  readonly namespaces?: boolean;
  readonly limits?: Limits;
  /** Overrides what the bytes say of themselves. */
  readonly encoding?: string | null;
  /** Supplies the external subset and external entities. What it does not supply is skipped. */
  readonly resolveEntity?: ((request: EntityRequest) => ResolvedEntity | null | undefined) | null;
  /** Prefixes and their namespaces, in scope from the start. The default namespace has the prefix ''. */
  readonly bindings?: Iterable<readonly [prefix: string, namespaceURI: string]>;
  readonly disallowDoctype?: boolean;
  /** Reads element content, not a document. */
  readonly fragment?: FragmentContext;
  readonly onValidityError?: (code: ScannerValidityCode, message: string, position: SourcePosition) => void;
  /**
   * Is given six slips that would otherwise be thrown. `undeclared-entity` and `bare-ampersand` then stay
   * as text, `unquoted-attribute-value` runs to the next space, `missing-attribute-value` repeats the name,
   * `unbound-prefix` means no namespace, and `missing-space` is passed over.
   */
  readonly recover?: (slip: ParseError) => void;
  /** Leaves the document's carriage returns as they are, against the standard. */
  readonly keepLineEnds?: boolean;
  /** Leaves the tabs and line feeds of attribute values as they are, as MicroXML does. */
  readonly keepValueWhiteSpace?: boolean;
  readonly allowSpaceBeforeDeclaration?: boolean;
  /** Reports white space before the root element as text. */
  readonly prologWhiteSpace?: boolean;
  /** The text for an entity that the DTD does not declare, as XHTML has them. */
  readonly namedEntity?: (name: string) => string | null | undefined;
}
