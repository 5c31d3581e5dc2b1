import type { Document } from '../dom/document';
import type { Limits } from '../xml/limits';
import { BOOLEAN, checkOptions, describeValue, isInput, OBJECT, type OptionRules, STRING } from './arguments';
import { parseInto, type ParsePlan } from './parsing/parse';
import { emptyDocumentFor, shapeContent, treeOptionRules, type TreeOptions } from './parsing/tree-options';
import { type LSResourceResolver, RESOLVER, toResolveEntity } from './resources';

export interface ParseOptions extends TreeOptions {
  /** The document's URI or path, for errors and as the base of its external entities. */
  readonly systemId?: string | URL | null;
  /** The encoding of the bytes, whatever they say of themselves. */
  readonly encoding?: string | null;
  /** Supplies the external DTD and entities. Without it nothing outside the input is read. */
  readonly resolver?: LSResourceResolver | null;
  /** False reads plain XML, in which a colon means nothing. Default: true. */
  readonly namespaces?: boolean;
  /** Refuse a document that has a doctype. */
  readonly disallowDoctype?: boolean;
  readonly limits?: Limits;
}

const optionRules: OptionRules<ParseOptions> = {
  ...treeOptionRules,
  systemId: ['a string or a URL', (value) => typeof value === 'string' || value instanceof URL],
  encoding: STRING,
  resolver: RESOLVER,
  namespaces: BOOLEAN,
  disallowDoctype: BOOLEAN,
  limits: OBJECT,
};

const DEFAULTS = {};

/** Parses a well-formed XML document, or throws a ParseError. */
export function parseXml(input: string | Uint8Array, options: ParseOptions = DEFAULTS): Document {
  if (!isInput(input)) {
    throw new TypeError(`parseXml needs a string or a Uint8Array, but got ${describeValue(input)}`);
  }
  if (options === DEFAULTS) return parseInto(emptyDocumentFor(DEFAULTS), input, DEFAULTS);
  checkOptions(options, optionRules, 'parseXml');
  return parseInto(emptyDocumentFor(options), input, planFor(options));
}

function planFor(options: ParseOptions): ParsePlan {
  return {
    systemId: options.systemId?.toString(),
    encoding: options.encoding,
    resolveEntity: toResolveEntity(options.resolver),
    namespaces: options.namespaces ?? true,
    disallowDoctype: options.disallowDoctype,
    limits: options.limits,
    entityReferences: options.entityReferences,
    through: (builder) => shapeContent(builder, options),
  };
}
