import { TreeBuilder } from '../../dom/building/tree-builder';
import { Recorder } from '../../dom/deferred/recorder';
import type { Document } from '../../dom/document';
import { kElementFactory, kOrigin } from '../../dom/internals';
import { Scanner, type ScanOptions } from '../../xml/scanner';
import type { XmlSink } from '../../xml/sink';

export interface ParsePlan extends ScanOptions {
  readonly entityReferences?: boolean;
  /** Builds the tree in place of the usual sink. */
  readonly builder?: XmlSink;
  /** Puts forwarding sinks between the scanner and the builder. */
  readonly through?: (builder: XmlSink, scanner: Scanner) => XmlSink;
}

/** Fills an empty document, through the deferred store wherever that can hold it. */
export function parseInto(document: Document, input: string | Uint8Array, plan: ParsePlan): Document {
  const builder = plan.builder ?? builderFor(document, input, plan);
  const scanner = new Scanner(builder, plan);
  if (plan.through !== undefined) scanner.sink = plan.through(builder, scanner);
  const origin = document[kOrigin];
  origin.uri = plan.systemId ?? null;
  // Filters and element classes may ask for a node's position before the parse ends.
  origin.locator = scanner;
  try {
    scanner.end(input);
  } finally {
    origin.inputEncoding = scanner.inputEncoding;
    origin.locator = scanner.locator();
  }
  if (builder instanceof Recorder) builder.finish();
  return document;
}

function builderFor(document: Document, input: string | Uint8Array, plan: ParsePlan): XmlSink {
  return plan.entityReferences || document[kElementFactory] !== null
    ? new TreeBuilder(document, plan)
    : new Recorder(document, input.length);
}
