import { BOOLEAN, FUNCTION, OBJECT, type OptionRules, STRING } from '../ls/arguments';
import type { Schema } from '../ls/load-schema';
import { type LSResourceResolver, RESOLVER, toResolveEntity } from '../ls/resources';
import { DtdValidator } from '../validation/dtd/validator';
import type { SourcePosition } from '../xml/declarations';
import type { Limits } from '../xml/limits';
import { ParseError } from '../xml/parse-error';
import { Scanner, type ScanOptions } from '../xml/scanner';
import type { XmlSink } from '../xml/sink';

/** The options of every streaming reader. */
export interface ReadOptions {
  /** The document's URI or path, for errors and as the base of its external entities. */
  readonly systemId?: string | URL | null;
  /** The encoding of the bytes, whatever they say of themselves. */
  readonly encoding?: string | null;
  /** Supplies the external DTD and entities. Without it nothing outside the input is read. */
  readonly resolver?: LSResourceResolver | null;
  /** Refuse a document that has a doctype. */
  readonly disallowDoctype?: boolean;
  readonly limits?: Limits;
  /** Validate against the document's DTD on the way. */
  readonly validate?: boolean;
  /** Validate against this XML Schema on the way. */
  readonly schema?: Schema | null;
  /** Is given each validity error, and reading goes on. Without it, the first one is thrown. */
  readonly onValidityError?: (error: ParseError) => void;
}

/** The options of a reader that waits for its source. */
export interface AsyncOptions {
  /** Stops the reading and closes the source. */
  readonly signal?: AbortSignal;
}

export const readOptionRules: OptionRules<ReadOptions> = {
  systemId: ['a string or a URL', (value) => typeof value === 'string' || value instanceof URL],
  encoding: STRING,
  resolver: RESOLVER,
  disallowDoctype: BOOLEAN,
  limits: OBJECT,
  validate: BOOLEAN,
  schema: ['a schema from loadSchema', (value) => typeof (value as Schema).validator === 'function'],
  onValidityError: FUNCTION,
};

export const asyncOptionRules: OptionRules<AsyncOptions> = {
  signal: ['an AbortSignal', (value) => typeof (value as AbortSignal).throwIfAborted === 'function'],
};

/** Among a reader's options: how to open the scanner for a dialect of XML. */
export const kOpenScanner = Symbol('openScanner');

export interface Dialect {
  readonly [kOpenScanner]?: (sink: XmlSink, options: ScanOptions) => Scanner;
}

/** A scanner for the sink, with the validators that the options call for between them. */
export function openScanner(
  sink: XmlSink,
  options: ReadOptions & Dialect,
  overrides: ScanOptions = {},
): Scanner {
  const locate = (offset: number): SourcePosition => scanner.locate(offset);
  const onError = (found: SourcePosition & { code: string; message: string }): void => {
    const error = new ParseError(found.code, found.message, found);
    if (!options.onValidityError) throw error;
    options.onValidityError(error);
  };
  const { schema, systemId } = options;
  const next = schema?.validator(sink, { locator: { locate }, onError, systemId }) ?? sink;
  const dtdValidator = options.validate ? new DtdValidator(next, { locate, onError }) : null;
  const open = options[kOpenScanner] ?? ((first, scanOptions) => new Scanner(first, scanOptions));
  const scanner: Scanner = open(dtdValidator ?? next, {
    systemId: systemId?.toString(),
    encoding: options.encoding,
    resolveEntity: toResolveEntity(options.resolver),
    disallowDoctype: options.disallowDoctype,
    limits: options.limits,
    onValidityError: dtdValidator?.onValidityError,
    ...overrides,
  });
  return scanner;
}
