import type { Document } from '../dom/document';
import type { DtdError } from '../validation/dtd/errors';
import type { Limits } from '../xml/limits';
import { ParseError } from '../xml/parse-error';
import { BOOLEAN, checkOptions, describeValue, isInput, OBJECT, type OptionRules, STRING } from './arguments';
import { parseInto, type ParsePlan, withDtdValidation } from './parsing/parse';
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
  /** Check the document against its DTD, and throw a ValidityError if it is not valid. */
  readonly validate?: boolean;
}

/** A well-formed document breaks its DTD. The code, message and position are those of the first error. */
export class ValidityError extends ParseError {
  constructor(
    readonly errors: readonly DtdError[],
    readonly document: Document,
  ) {
    super(errors[0].code, errors[0].message, errors[0]);
    if (errors.length > 1) this.message += `, and ${errors.length - 1} more`;
  }
}
ValidityError.prototype.name = 'ValidityError';

const optionRules: OptionRules<ParseOptions> = {
  ...treeOptionRules,
  systemId: ['a string or a URL', (value) => typeof value === 'string' || value instanceof URL],
  encoding: STRING,
  resolver: RESOLVER,
  namespaces: BOOLEAN,
  disallowDoctype: BOOLEAN,
  limits: OBJECT,
  validate: BOOLEAN,
};

const DEFAULTS = {};

/** Parses a well-formed XML document, or throws a ParseError. */
export function parseXml(input: string | Uint8Array, options: ParseOptions = DEFAULTS): Document {
  if (!isInput(input)) {
    throw new TypeError(`parseXml needs a string or a Uint8Array, but got ${describeValue(input)}`);
  }
  if (options === DEFAULTS) return parseInto(emptyDocumentFor(DEFAULTS), input, DEFAULTS);
  checkOptions(options, optionRules, 'parseXml');
  const document = emptyDocumentFor(options);
  if (!options.validate) return parseInto(document, input, planFor(options));
  const errors: DtdError[] = [];
  parseInto(
    document,
    input,
    withDtdValidation(planFor(options), (error) => errors.push(error)),
  );
  if (errors.length > 0) throw new ValidityError(errors, document);
  return document;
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
