import type { Document } from '../dom/document';
import type { Element } from '../dom/element';
import { kOrigin } from '../dom/internals';
import { documentOf, isDocument, isElement, isNode } from '../dom/tree';
import { wrongType } from '../dom/web-idl';
import type { HintLoader } from '../validation/schema/assessment/catalog';
import type { ValidationError } from '../validation/schema/assessment/reporter';
import { SchemaValidator } from '../validation/schema/assessment/validator';
import { compileSchema } from '../validation/schema/compiling/compile';
import { BUILT_IN_GRAMMAR, type Grammar } from '../validation/schema/components/grammar';
import { validateTree } from '../validation/schema/dom/validate-tree';
import { hintLoader } from '../validation/schema/hints';
import {
  type ResolvedLimits,
  resolveSchemaLimits,
  type SchemaLimits,
} from '../validation/schema/loading/limits';
import type { SchemaProblem } from '../validation/schema/loading/schema-error';
import type { Resolve } from '../validation/schema/resources';
import { validateText } from '../validation/schema/validate-text';
import type { Limits } from '../xml/limits';
import type { Locator } from '../xml/line-index';
import type { ResolvedEntity } from '../xml/scan-options';
import type { XmlSink } from '../xml/sink';
import { BOOLEAN, checkOptions, isInput, OBJECT, type OptionRules, STRING } from './arguments';
import { readFileUrl } from './files/file-urls';
import { type LSResourceResolver, RESOLVER, toResolve, toResolveEntity } from './resources';

/** A schema document: its text or bytes, with or without a URI, or the `file:` URL to read it from. */
export type SchemaSource =
  | string
  | Uint8Array
  | URL
  | {
      readonly input: string | Uint8Array;
      readonly systemId?: string | URL | null;
      readonly encoding?: string | null;
    };

export interface LoadSchemaOptions {
  /** Reads what the schema includes and imports, and what documents name in xsi:schemaLocation. */
  readonly resolver?: LSResourceResolver | null;
  readonly limits?: SchemaLimits;
}

interface CommonOptions {
  /** Stops after this many errors. */
  readonly maxErrors?: number;
  /** The document's URI, for errors and as the base of its hints. */
  readonly systemId?: string | URL | null;
  /** Replaces the schema's resolver for hints, and also reads the document's DTD and entities. */
  readonly resolver?: LSResourceResolver | null;
}

export interface ValidateOptions extends CommonOptions {
  /** Overrides what the bytes say of themselves. */
  readonly encoding?: string | null;
  readonly limits?: Limits;
}

export interface AnnotateOptions extends CommonOptions {
  /** Also normalises the white space of values, as their types say. */
  readonly normalize?: boolean;
}

export interface ValidationResult {
  readonly valid: boolean;
  readonly errors: ValidationError[];
}

const loadRules: OptionRules<LoadSchemaOptions> = { resolver: RESOLVER, limits: OBJECT };
const commonRules: OptionRules<CommonOptions> = {
  maxErrors: ['a number from 1', (value) => typeof value === 'number' && value >= 1],
  systemId: ['a string or a URL', (value) => typeof value === 'string' || value instanceof URL],
  resolver: RESOLVER,
};
const validateRules: OptionRules<ValidateOptions> = { ...commonRules, encoding: STRING, limits: OBJECT };
const annotateRules: OptionRules<AnnotateOptions> = { ...commonRules, normalize: BOOLEAN };

interface SchemaOrigin {
  readonly uri: string | null;
  readonly resolve: Resolve | null;
  readonly limits: ResolvedLimits;
}

/**
 * Loads an XML Schema 1.0 from one document or several.
 * @throws SchemaError if the schema breaks a rule, or lacks a part that it needs.
 */
export function loadSchema(
  source: SchemaSource | readonly SchemaSource[],
  options: LoadSchemaOptions = {},
): Schema {
  checkOptions(options, loadRules, 'loadSchema');
  const sources = [source].flat().map((item) => read(item, 'loadSchema'));
  const resolve = options.resolver ? toResolve(options.resolver) : null;
  const limits = resolveSchemaLimits(options.limits ?? {});
  const { grammar, warnings } = compileSchema(sources, { base: BUILT_IN_GRAMMAR, resolve, limits });
  return new Schema(grammar, { uri: sources[0]?.uri ?? null, resolve, limits }, warnings);
}

/** What `loadSchema` returns. Validating never changes it. */
export class Schema {
  /** The documents that were named but not used. */
  readonly warnings: readonly SchemaProblem[];
  readonly #grammar: Grammar;
  readonly #origin: SchemaOrigin;

  /** @internal */
  constructor(grammar: Grammar, origin: SchemaOrigin, warnings: readonly SchemaProblem[]) {
    this.#grammar = grammar;
    this.#origin = origin;
    this.warnings = warnings;
  }

  /** Finds every error in a document, or in an element taken as a root. A tree is left as it is. */
  validate(
    input: string | Uint8Array | URL | Document | Element,
    options: ValidateOptions = {},
  ): ValidationResult {
    checkOptions(options, validateRules, 'validate');
    if (isNode(input)) return this.#validateTree(input, options, false);
    const source = read(input, 'validate');
    const { encoding = source.encoding, limits, resolver } = options;
    const systemId = options.systemId?.toString() ?? source.uri ?? null;
    return collect(options, (onError) =>
      validateText(this.#grammar, source.input, {
        scan: { systemId, encoding, limits, resolveEntity: toResolveEntity(resolver) },
        loadHint: this.#hintLoader(options, systemId),
        onError,
      }),
    );
  }

  /** Validates a tree, and gives it types, IDs and defaults. */
  annotate(node: Document | Element, options: AnnotateOptions = {}): ValidationResult {
    checkOptions(options, annotateRules, 'annotate');
    return this.#validateTree(node, options, true);
  }

  /** @internal A sink that validates one document and passes its events on. */
  validator(
    next: XmlSink | null,
    options: ValidateOptions & { locator: Locator; onError(error: ValidationError): void },
  ): XmlSink {
    const { locator, onError } = options;
    const loadHint = this.#hintLoader(options, options.systemId?.toString() ?? null);
    return new SchemaValidator(
      this.#grammar,
      { loadHint, locate: (offset) => locator.locate(offset), onError: (error) => onError(error) },
      next,
    );
  }

  #validateTree(node: Document | Element, options: AnnotateOptions, annotate: boolean): ValidationResult {
    if (!isNode(node) || !(isDocument(node) || isElement(node))) {
      wrongType(node, 'a Document or an Element', annotate ? 'annotate' : 'validate');
    }
    const { normalize = false } = options;
    const systemId = options.systemId?.toString() ?? documentOf(node)[kOrigin].uri;
    const loadHint = this.#hintLoader(options, systemId);
    return collect(options, (onError) =>
      validateTree(this.#grammar, node, {
        loadHint,
        annotate,
        normalize,
        onError: (error) => onError({ ...error, systemId }),
      }),
    );
  }

  #hintLoader({ resolver }: ValidateOptions, systemId: string | null): HintLoader {
    const { uri, resolve, limits } = this.#origin;
    return hintLoader(
      resolver === undefined ? resolve : resolver && toResolve(resolver),
      systemId ?? uri,
      limits,
    );
  }
}

const ENOUGH = Symbol('enough errors');

function collect(
  { maxErrors }: CommonOptions,
  validate: (onError: (error: ValidationError) => void) => void,
): ValidationResult {
  const errors: ValidationError[] = [];
  try {
    validate((error) => {
      if (errors.push(error) >= (maxErrors ?? Infinity)) throw ENOUGH;
    });
  } catch (thrown) {
    if (thrown !== ENOUGH) throw thrown;
  }
  return { valid: errors.length === 0, errors };
}

function read(source: SchemaSource, method: 'loadSchema' | 'validate'): ResolvedEntity {
  // A document's text may come from anyone, so only a schema's URL can be given as a string.
  if (typeof source === 'string' && method === 'loadSchema' && /^[^<\n]+$/.test(source)) {
    if (source.startsWith('file:')) return read(new URL(source), method);
    throw new TypeError(
      `loadSchema takes a schema's text or bytes, or a file URL; for the path "${source}", use pathToFileURL`,
    );
  }
  if (isInput(source)) return { input: source };
  if (typeof source === 'object' && source !== null) {
    if ('href' in source) return { input: readFileUrl(source.href), uri: source.href };
    if (isInput(source.input))
      return { input: source.input, uri: source.systemId?.toString(), encoding: source.encoding };
  }
  return wrongType(source, 'text, bytes or a file URL', method);
}
