// Sinks with which an LSParser follows a parse.
import { ForwardingSink } from '../../validation/forwarding-sink';
import type { EntityDeclaration } from '../../xml/declarations';
import type { Scanner } from '../../xml/scanner';
import type { XmlSink } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';
import type { ErrorReporter } from '../configuration/error-reporter';

/** Pauses the scanner now and then, so that other work can run. */
export class Pacer extends ForwardingSink {
  private elements = 0;

  constructor(
    next: XmlSink,
    private readonly scanner: Scanner,
    private readonly elementsPerStep: number,
  ) {
    super(next);
  }

  override endElement(name: XmlName, offset: number): void {
    super.endElement(name, offset);
    if (++this.elements % this.elementsPerStep === 0) this.scanner.pause();
  }
}

/** Warns of an instruction at the top of an external entity: once that is expanded, no markup can record its base. */
export class BaseUriWatch extends ForwardingSink {
  private depth = 0;
  private readonly externalDepths: number[] = [];

  constructor(
    next: XmlSink,
    private readonly scanner: Scanner,
    private readonly reporter: ErrorReporter,
  ) {
    super(next);
  }

  override startElement(...tag: Parameters<XmlSink['startElement']>): void {
    this.depth++;
    super.startElement(...tag);
  }

  override endElement(name: XmlName, offset: number): void {
    this.depth--;
    super.endElement(name, offset);
  }

  override startEntity(entity: EntityDeclaration, offset: number): void {
    if (entity.value === null) this.externalDepths.push(this.depth);
    super.startEntity(entity, offset);
  }

  override endEntity(entity: EntityDeclaration): void {
    if (entity.value === null) this.externalDepths.pop();
    super.endEntity(entity);
  }

  override processingInstruction(target: string, data: string, offset: number): void {
    if (this.externalDepths.at(-1) === this.depth) {
      const message = `The instruction "${target}" will lose the base URI of its entity when it is written`;
      this.reporter.warn({
        type: 'pi-base-uri-not-preserved',
        message,
        position: this.scanner.locate(offset),
      });
    }
    super.processingInstruction(target, data, offset);
  }
}
