import { TreeBuilder } from '../../dom/building/tree-builder';
import { Recorder } from '../../dom/deferred/recorder';
import type { Document } from '../../dom/document';
import { features } from '../../dom/features';
import { kElementFactory, kOrigin } from '../../dom/internals';
import type { DtdError } from '../../validation/dtd/errors';
import type {} from '../../validation/dtd/feature';
import type { DtdValidator } from '../../validation/dtd/validator';
import type { SourcePosition } from '../../xml/declarations';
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
export class DocumentParse {
  readonly scanner: Scanner;
  private readonly builder: XmlSink;

  constructor(
    private readonly document: Document,
    inputLength: number,
    plan: ParsePlan,
  ) {
    this.builder = plan.builder ?? builderFor(document, inputLength, plan);
    this.scanner = new Scanner(this.builder, plan);
    if (plan.through !== undefined) this.scanner.sink = plan.through(this.builder, this.scanner);
    document[kOrigin].uri = plan.systemId ?? null;
    // Filters and element classes may ask for a node's position before the parse ends.
    document[kOrigin].locator = this.scanner;
  }

  /** For when the scanner has had the whole input, in one piece. */
  finish(): Document {
    const origin = this.document[kOrigin];
    origin.inputEncoding = this.scanner.inputEncoding;
    origin.locator = this.scanner.locator();
    if (this.builder instanceof Recorder) this.builder.finish();
    return this.document;
  }
}

export function parseInto(document: Document, input: string | Uint8Array, plan: ParsePlan): Document {
  const parse = new DocumentParse(document, input.length, plan);
  parse.scanner.end(input);
  return parse.finish();
}

function builderFor(document: Document, inputLength: number, plan: ParsePlan): XmlSink {
  return plan.entityReferences || document[kElementFactory] !== null
    ? new TreeBuilder(document, plan)
    : new Recorder(document, inputLength);
}

/** The same plan with the DTD's validator first in line, where it sees the document as it was written. */
export function withDtdValidation(
  plan: ParsePlan,
  onError: (error: DtdError) => void,
  optional = false,
): ParsePlan {
  let validator: DtdValidator;
  return {
    ...plan,
    onValidityError: (...error) => validator.onValidityError(...error),
    through(builder, scanner) {
      const next = plan.through?.(builder, scanner) ?? builder;
      const locate = (offset: number): SourcePosition => scanner.locate(offset);
      return (validator = new features.dtdValidation.DtdValidator(next, { locate, onError, optional }));
    },
  };
}
