// The interfaces of SAX2, with strings in place of character arrays. http://www.saxproject.org/apidoc/
import type { ParseError } from '../../xml/parse-error';

/** One attribute of a start tag. A handler may keep or change it. */
export interface SaxAttribute {
  /** '' for no namespace. */
  uri: string;
  /** '' where namespaces are off. */
  localName: string;
  qName: string;
  value: string;
  /** As the DTD declares it: CDATA if it does not, NMTOKEN for a list of values. */
  type?: string;
  /** False for a default from the DTD. */
  specified?: boolean;
}

/** Tells, during an event, where its markup starts. Lines and columns count from 1. */
export interface SaxLocator {
  readonly line: number;
  readonly column: number;
  readonly systemId: string | null;
}

/** Receives the elements and text of a document. */
export interface ContentHandler {
  setDocumentLocator?(locator: SaxLocator): void;
  startDocument?(): void;
  declaration?(version: string, encoding: string | null, standalone: boolean | null): void;
  endDocument?(): void;
  /** Comes before the start of the element that declares the prefix. The default namespace has the prefix ''. */
  startPrefixMapping?(prefix: string, uri: string): void;
  endPrefixMapping?(prefix: string): void;
  startElement?(uri: string, localName: string, qName: string, attributes: SaxAttribute[]): void;
  endElement?(uri: string, localName: string, qName: string): void;
  /** A run of text is one event, unless it holds an entity or is over a million characters long. */
  characters?(text: string): void;
  /** White space where the DTD allows only elements. */
  ignorableWhitespace?(text: string): void;
  processingInstruction?(target: string, data: string): void;
  /** An entity that was not read: `name`, `%name`, or `[dtd]` for the external subset. */
  skippedEntity?(name: string): void;
}

/** Receives comments, and the boundaries of the DTD, entities and CDATA sections. */
export interface LexicalHandler {
  startDTD?(name: string, publicId: string | null, systemId: string | null): void;
  /** An addition to SAX2: the subset as written. A filter that changes declarations should hold it back. */
  internalSubset?(text: string): void;
  endDTD?(): void;
  startEntity?(name: string): void;
  endEntity?(name: string): void;
  startCDATA?(): void;
  endCDATA?(): void;
  comment?(text: string): void;
}

/** Receives the declarations of elements, attributes and parsed entities. A parameter entity is named `%name`. */
export interface DeclHandler {
  elementDecl?(name: string, model: string): void;
  attributeDecl?(
    elementName: string,
    name: string,
    type: string,
    mode: string | null,
    value: string | null,
  ): void;
  internalEntityDecl?(name: string, value: string): void;
  externalEntityDecl?(name: string, publicId: string | null, systemId: string): void;
}

/** Receives the declarations of notations and unparsed entities. */
export interface DTDHandler {
  notationDecl?(name: string, publicId: string | null, systemId: string | null): void;
  unparsedEntityDecl?(name: string, publicId: string | null, systemId: string, notationName: string): void;
}

/** Is told of a document's faults. */
export interface ErrorHandler {
  /** An external entity or DTD was skipped, as nothing supplied it. */
  warning?(warning: ParseError): void;
  /** The document is not valid. Parsing goes on; without this method, the error is thrown. */
  error?(error: ParseError): void;
  /** The document is not well-formed. The error is thrown afterwards. */
  fatalError?(error: ParseError): void;
}

/** Supplies the external subset and external entities. */
export interface EntityResolver {
  /** `systemId` is absolute if the document's is. Without a result, the parser's `resolver` option is asked. */
  resolveEntity?(publicId: string | null, systemId: string): string | Uint8Array | null | undefined;
}

/** All of SAX2's handlers in one. Every method is optional. */
export interface SaxHandler
  extends ContentHandler, LexicalHandler, DeclHandler, DTDHandler, ErrorHandler, EntityResolver {
  /** An addition to SAX2: `streamSax` waits for it after each chunk, so that a slow handler holds the source back. */
  drain?(): void | Promise<void>;
}
