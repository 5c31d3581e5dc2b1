import { sendDtd } from './dtd-events';
import type { SaxAttribute, SaxHandler } from './handler';
import { isWhiteSpace } from '../../xml/characters';
import type { Dtd, EntityDeclaration } from '../../xml/declarations';
import type { ScannedAttribute, XmlDeclaration, XmlSink } from '../../xml/sink';
import { copyOf } from '../../xml/strings';
import type { XmlName } from '../../xml/xml-name';
import { boundPrefix, valueOf } from '../attributes';

const localNameOf = (name: XmlName): string => (name.namespaceAware ? name.localName : '');

function toSaxAttribute(attribute: ScannedAttribute): SaxAttribute {
  const { name, declaration, specified } = attribute;
  const type = declaration?.type ?? 'CDATA';
  return {
    uri: name.namespaceURI ?? '',
    localName: localNameOf(name),
    qName: name.qualifiedName,
    value: valueOf(attribute),
    type: type === 'ENUMERATION' ? 'NMTOKEN' : type,
    specified,
  };
}

/** Tells a SAX handler what a scanner or a tree tells a sink. */
export class SaxSink implements XmlSink {
  /** Of the current event. */
  offset = 0;
  private dtd: Dtd | null = null;
  private readonly open: XmlName[] = [];
  private readonly mappings: { readonly depth: number; readonly prefix: string }[] = [];

  constructor(
    private readonly handler: SaxHandler,
    private readonly namespacePrefixes: boolean,
  ) {}

  xmlDeclaration({ version, encoding, standalone }: XmlDeclaration): void {
    this.handler.declaration?.(version, encoding, standalone);
  }

  doctype(dtd: Dtd, offset: number): void {
    this.offset = offset;
    this.dtd = dtd;
    sendDtd(dtd, this.handler);
  }

  startElement(name: XmlName, scanned: readonly ScannedAttribute[], count: number, offset: number): void {
    this.offset = offset;
    this.open.push(name);
    const attributes: SaxAttribute[] = [];
    for (let i = 0; i < count; i++) {
      const prefix = boundPrefix(scanned[i]);
      if (prefix !== null) this.startMapping(prefix, scanned[i]);
      if (prefix === null || this.namespacePrefixes) attributes.push(toSaxAttribute(scanned[i]));
    }
    this.handler.startElement?.(name.namespaceURI ?? '', localNameOf(name), name.qualifiedName, attributes);
  }

  endElement(name: XmlName, offset: number): void {
    const { handler, mappings, open } = this;
    this.offset = offset;
    handler.endElement?.(name.namespaceURI ?? '', localNameOf(name), name.qualifiedName);
    while (mappings.length > 0 && mappings[mappings.length - 1].depth === open.length) {
      const { prefix } = mappings.pop()!;
      handler.endPrefixMapping?.(prefix);
    }
    open.pop();
  }

  text(source: string, start: number, end: number, offset: number): void {
    this.offset = offset;
    const text = copyOf(source, start, end);
    if (this.dtd !== null && this.isIgnorable(text)) this.handler.ignorableWhitespace?.(text);
    else this.handler.characters?.(text);
  }

  cdata(source: string, start: number, end: number, offset: number): void {
    this.offset = offset;
    this.handler.startCDATA?.();
    if (end > start) this.handler.characters?.(copyOf(source, start, end));
    this.handler.endCDATA?.();
  }

  comment(source: string, start: number, end: number, offset: number): void {
    this.offset = offset;
    this.handler.comment?.(copyOf(source, start, end));
  }

  processingInstruction(target: string, data: string, offset: number): void {
    this.offset = offset;
    this.handler.processingInstruction?.(copyOf(target), copyOf(data));
  }

  startEntity({ name }: EntityDeclaration, offset: number): void {
    this.offset = offset;
    this.handler.startEntity?.(name);
  }

  endEntity({ name }: EntityDeclaration): void {
    this.handler.endEntity?.(name);
  }

  skippedEntity(name: string, offset: number): void {
    this.offset = offset;
    this.handler.skippedEntity?.(name);
  }

  private startMapping(prefix: string, declaration: ScannedAttribute): void {
    // SAX reports no mapping for this prefix, which is always bound.
    if (prefix === 'xml') return;
    this.mappings.push({ depth: this.open.length, prefix });
    this.handler.startPrefixMapping?.(prefix, valueOf(declaration));
  }

  private isIgnorable(text: string): boolean {
    const parent = this.open.at(-1)?.qualifiedName ?? '';
    return this.dtd!.elements.get(parent)?.content.kind === 'children' && isWhiteSpace(text);
  }
}
