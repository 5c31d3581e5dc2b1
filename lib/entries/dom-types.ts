// The root entry's parsers and writers, typed with lib.dom's nodes, for libraries that are typed so.
import * as tridom from './index';

/** The instances of a global class. Looking it up keeps this file from bringing in lib.dom itself. */
type Global<Name extends string> =
  typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : never;

type Input = string | Uint8Array;

interface Retyped {
  parseXml(input: Input, options?: tridom.ParseOptions): Global<'Document'>;
  serialize(node: Global<'Node'>, options?: tridom.SerializeOptions): string;
  DOMParser: new (options?: tridom.DOMParserOptions) => {
    parseFromString(source: Input, mimeType?: string): Global<'Document'>;
  };
  XMLSerializer: new () => Global<'XMLSerializer'>;
  DOMImplementation: new () => Global<'DOMImplementation'>;
}

/** Parses a well-formed XML document, or throws a ParseError. */
export const parseXml = tridom.parseXml as unknown as Retyped['parseXml'];
/** Writes a node as well-formed XML. */
export const serialize = tridom.serialize as unknown as Retyped['serialize'];
/** The parser for code written for @xmldom/xmldom. */
export const DOMParser = tridom.DOMParser as unknown as Retyped['DOMParser'];
/** Writes XML as a browser does. */
export const XMLSerializer = tridom.XMLSerializer as unknown as Retyped['XMLSerializer'];
/** Makes documents. */
export const DOMImplementation = tridom.DOMImplementation as unknown as Retyped['DOMImplementation'];
