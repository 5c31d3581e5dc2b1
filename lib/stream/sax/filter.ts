import type { SaxAttribute, SaxHandler, SaxLocator } from './handler';
import type { ParseError } from '../../xml/parse-error';

/**
 * Passes every event on to the next handler, which may be another filter. A subclass overrides the events that it
 * changes, and calls `super` for those that it lets through.
 */
export class SaxFilter implements Required<SaxHandler> {
  constructor(protected readonly next: SaxHandler) {}

  setDocumentLocator(locator: SaxLocator): void {
    this.next.setDocumentLocator?.(locator);
  }

  startDocument(): void {
    this.next.startDocument?.();
  }

  declaration(version: string, encoding: string | null, standalone: boolean | null): void {
    this.next.declaration?.(version, encoding, standalone);
  }

  endDocument(): void {
    this.next.endDocument?.();
  }

  startPrefixMapping(prefix: string, uri: string): void {
    this.next.startPrefixMapping?.(prefix, uri);
  }

  endPrefixMapping(prefix: string): void {
    this.next.endPrefixMapping?.(prefix);
  }

  startElement(uri: string, localName: string, qName: string, attributes: SaxAttribute[]): void {
    this.next.startElement?.(uri, localName, qName, attributes);
  }

  endElement(uri: string, localName: string, qName: string): void {
    this.next.endElement?.(uri, localName, qName);
  }

  characters(text: string): void {
    this.next.characters?.(text);
  }

  ignorableWhitespace(text: string): void {
    this.next.ignorableWhitespace?.(text);
  }

  processingInstruction(target: string, data: string): void {
    this.next.processingInstruction?.(target, data);
  }

  skippedEntity(name: string): void {
    this.next.skippedEntity?.(name);
  }

  startDTD(name: string, publicId: string | null, systemId: string | null): void {
    this.next.startDTD?.(name, publicId, systemId);
  }

  internalSubset(text: string): void {
    this.next.internalSubset?.(text);
  }

  endDTD(): void {
    this.next.endDTD?.();
  }

  startEntity(name: string): void {
    this.next.startEntity?.(name);
  }

  endEntity(name: string): void {
    this.next.endEntity?.(name);
  }

  startCDATA(): void {
    this.next.startCDATA?.();
  }

  endCDATA(): void {
    this.next.endCDATA?.();
  }

  comment(text: string): void {
    this.next.comment?.(text);
  }

  elementDecl(name: string, model: string): void {
    this.next.elementDecl?.(name, model);
  }

  attributeDecl(
    elementName: string,
    name: string,
    type: string,
    mode: string | null,
    value: string | null,
  ): void {
    this.next.attributeDecl?.(elementName, name, type, mode, value);
  }

  internalEntityDecl(name: string, value: string): void {
    this.next.internalEntityDecl?.(name, value);
  }

  externalEntityDecl(name: string, publicId: string | null, systemId: string): void {
    this.next.externalEntityDecl?.(name, publicId, systemId);
  }

  notationDecl(name: string, publicId: string | null, systemId: string | null): void {
    this.next.notationDecl?.(name, publicId, systemId);
  }

  unparsedEntityDecl(name: string, publicId: string | null, systemId: string, notationName: string): void {
    this.next.unparsedEntityDecl?.(name, publicId, systemId, notationName);
  }

  warning(warning: ParseError): void {
    this.next.warning?.(warning);
  }

  error(error: ParseError): void {
    if (this.next.error === undefined) throw error;
    this.next.error(error);
  }

  fatalError(error: ParseError): void {
    this.next.fatalError?.(error);
  }

  resolveEntity(publicId: string | null, systemId: string): string | Uint8Array | null | undefined {
    return this.next.resolveEntity?.(publicId, systemId);
  }

  drain(): void | Promise<void> {
    return this.next.drain?.();
  }
}
