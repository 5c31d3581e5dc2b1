import { TreeBuilder } from '../dom/building/tree-builder';
import { Recorder } from '../dom/deferred/recorder';
import { Document } from '../dom/document';
import { kOrigin } from '../dom/internals';
import { ruleSetNamed, type RuleSetName } from '../dom/rules';
import type { Limits } from '../xml/limits';
import { Scanner } from '../xml/scanner';

export interface ParseOptions {
  readonly rules?: RuleSetName;
  /** The document's URI, for errors and as the base of its external entities. */
  readonly systemId?: string | null;
  /** Keep EntityReference nodes, rather than only what they stand for. */
  readonly entityReferences?: boolean;
  readonly limits?: Limits;
}

/** Parses a well-formed XML document, or throws a ParseError. */
export function parseXml(input: string | Uint8Array, options: ParseOptions = {}): Document {
  const { systemId = null, entityReferences = false, limits } = options;
  const document = new Document(ruleSetNamed(options.rules));
  const builder = entityReferences
    ? new TreeBuilder(document, options)
    : new Recorder(document, input.length);
  const scanner = new Scanner(builder, { systemId, limits });
  scanner.end(input);
  if (builder instanceof Recorder) builder.finish();
  const origin = document[kOrigin];
  origin.uri = systemId;
  origin.inputEncoding = scanner.inputEncoding;
  origin.locator = scanner.locator();
  return document;
}
