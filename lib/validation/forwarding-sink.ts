import type { Dtd, EntityDeclaration } from '../xml/declarations';
import type { ScannedAttribute, XmlDeclaration, XmlSink } from '../xml/sink';
import type { XmlName } from '../xml/xml-name';

/** Passes each event on to the next sink, if there is one. A subclass overrides the events that it reads. */
export class ForwardingSink implements XmlSink {
  constructor(protected readonly next: XmlSink | null) {}

  xmlDeclaration(declaration: XmlDeclaration): void {
    this.next?.xmlDeclaration(declaration);
  }

  doctype(dtd: Dtd, offset: number): void {
    this.next?.doctype(dtd, offset);
  }

  startElement(name: XmlName, attributes: readonly ScannedAttribute[], count: number, offset: number): void {
    this.next?.startElement(name, attributes, count, offset);
  }

  endElement(name: XmlName, offset: number): void {
    this.next?.endElement(name, offset);
  }

  text(source: string, start: number, end: number, offset: number): void {
    this.next?.text(source, start, end, offset);
  }

  cdata(source: string, start: number, end: number, offset: number): void {
    this.next?.cdata(source, start, end, offset);
  }

  comment(source: string, start: number, end: number, offset: number): void {
    this.next?.comment(source, start, end, offset);
  }

  processingInstruction(target: string, data: string, offset: number): void {
    this.next?.processingInstruction(target, data, offset);
  }

  startEntity(entity: EntityDeclaration, offset: number): void {
    this.next?.startEntity(entity, offset);
  }

  endEntity(entity: EntityDeclaration): void {
    this.next?.endEntity(entity);
  }

  skippedEntity(name: string, offset: number): void {
    this.next?.skippedEntity(name, offset);
  }
}
