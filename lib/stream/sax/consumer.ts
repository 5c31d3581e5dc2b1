import { DtdRecorder } from './dtd-recorder';
import type { SaxAttribute, SaxHandler } from './handler';
import { SaxNames } from './names';
import { fail } from '../../dom/dom-exception';
import { isWhiteSpace } from '../../xml/characters';
import type { Dtd } from '../../xml/declarations';
import { XMLNS_NAMESPACE } from '../../xml/namespaces';
import type { ScannedAttribute, XmlSink } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';
import { scannedAttribute } from '../attributes';

function refuse(reason: string): never {
  fail('InvalidStateError', reason);
}

/** Takes SAX events from any source, checks that they make one document, and passes them to a sink. */
export abstract class SaxConsumer implements SaxHandler {
  /** @internal */
  protected abstract readonly sink: XmlSink;
  /** @internal */
  protected readonly open: XmlName[] = [];
  /** @internal */
  protected version = '1.0';
  private readonly names = new SaxNames();
  private readonly mappings = new Map<string, string>();
  private stage: 'start' | 'prolog' | 'after-doctype' | 'root' | 'ended' = 'start';
  private dtd: Dtd | null = null;
  private recorder: DtdRecorder | null = null;
  /** The text of the open CDATA section. */
  private section: string | null = null;

  declaration(version: string, encoding: string | null, standalone: boolean | null): void {
    if (this.stage !== 'start') refuse('The XML declaration must come first');
    if (!/^1\.\d+$/.test(version)) refuse(`There is no XML version ${JSON.stringify(version)}`);
    const encodingPart = encoding !== null && /^[\w.-]+$/.test(encoding) ? ` encoding="${encoding}"` : '';
    const standalonePart = standalone == null ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
    const text = `<?xml version="${version}"${encodingPart}${standalonePart}?>`;
    this.stage = 'prolog';
    this.version = version;
    this.sink.xmlDeclaration({ version, encoding: encoding ?? null, standalone: standalone ?? null, text });
  }

  endDocument(): void {
    if (this.open.length > 0) refuse(`<${this.open.at(-1)!.qualifiedName}> has not been ended`);
    if (this.stage !== 'root' && this.stage !== 'ended') refuse('The document has no root element');
    this.stage = 'ended';
  }

  startPrefixMapping(prefix: string, uri: string): void {
    this.mappings.set(prefix, uri);
  }

  startElement(
    uri: string,
    localName: string,
    qName: string,
    attributes: readonly SaxAttribute[] = [],
  ): void {
    const name = this.names.get(uri, localName, qName, false);
    const scanned = attributes.map(({ uri, localName, qName, value, specified }) =>
      scannedAttribute(this.names.get(uri, localName, qName, true), String(value), specified),
    );
    const all = this.mappings.size === 0 ? scanned : this.withDeclarations(scanned);
    if (all.length > 1) checkUnique(all);
    this.noteElement(name.qualifiedName);
    this.sink.startElement(name, all, all.length, 0);
    this.open.push(name);
  }

  endElement(_uri: string, localName: string, qName: string): void {
    const written = qName || localName;
    const name = this.open.at(-1) ?? refuse(`</${written}> has no element to close`);
    if (name.qualifiedName !== written) refuse(`</${written}> does not close <${name.qualifiedName}>`);
    this.noteMarkup();
    this.sink.endElement(this.open.pop()!, 0);
  }

  characters(text: string): void {
    if (typeof text !== 'string') throw new TypeError(`Text must be a string, not ${typeof text}`);
    if (this.section !== null) this.section += text;
    else if (this.open.length > 0 && text !== '') this.sink.text(text, 0, text.length, 0);
    else if (!isWhiteSpace(text)) refuse('Text cannot stand outside the root element');
  }

  ignorableWhitespace(text: string): void {
    this.characters(text);
  }

  startCDATA(): void {
    this.noteContent('A CDATA section');
    this.section = '';
  }

  endCDATA(): void {
    const text = this.section ?? refuse('No CDATA section is open');
    this.section = null;
    this.sink.cdata(text, 0, text.length, 0);
  }

  comment(text: string): void {
    if (this.recorder !== null) return this.recorder.comment(text);
    this.noteMarkup();
    this.sink.comment(text, 0, text.length, 0);
  }

  processingInstruction(target: string, data: string): void {
    if (this.recorder !== null) return this.recorder.processingInstruction(target, data ?? '');
    this.noteMarkup();
    this.sink.processingInstruction(target, data ?? '', 0);
  }

  /** The boundaries of an entity that the DTD does not declare are passed over. */
  startEntity(name: string): void {
    if (this.recorder !== null) return this.recorder.startEntity(name);
    const entity = this.dtd?.entities.get(name);
    if (entity !== undefined) this.sink.startEntity(entity, 0);
  }

  endEntity(name: string): void {
    const entity = this.dtd?.entities.get(name);
    if (entity !== undefined) this.sink.endEntity(entity);
  }

  skippedEntity(name: string): void {
    if (this.recorder !== null) return this.recorder.skippedEntity(name);
    this.noteContent(`The reference &${name};`);
    this.sink.skippedEntity(name, 0);
  }

  startDTD(name: string, publicId: string | null, systemId: string | null): void {
    if (this.stage !== 'start' && this.stage !== 'prolog') {
      refuse('A doctype may stand only once, before the root element');
    }
    this.stage = 'after-doctype';
    this.recorder = new DtdRecorder(name, publicId ?? null, systemId ?? null);
  }

  internalSubset(text: string): void {
    this.inDtd().subsetAsWritten = text;
  }

  elementDecl(name: string, model: string): void {
    this.inDtd().element(name, model);
  }

  attributeDecl(
    elementName: string,
    name: string,
    type: string,
    mode: string | null,
    value: string | null,
  ): void {
    this.inDtd().attribute(elementName, name, type, mode, value);
  }

  internalEntityDecl(name: string, value: string): void {
    this.inDtd().internalEntity(name, value);
  }

  externalEntityDecl(name: string, publicId: string | null, systemId: string): void {
    this.inDtd().externalEntity(name, publicId, systemId);
  }

  unparsedEntityDecl(name: string, publicId: string | null, systemId: string, notationName: string): void {
    this.inDtd().externalEntity(name, publicId, systemId, notationName);
  }

  notationDecl(name: string, publicId: string | null, systemId: string | null): void {
    this.inDtd().notation(name, publicId, systemId);
  }

  endDTD(): void {
    this.dtd = this.inDtd().toDtd(this.version);
    this.recorder = null;
    this.sink.doctype(this.dtd, 0);
  }

  /** @internal Checks that an element may start here. */
  protected noteElement(qName: string): void {
    this.noteMarkup();
    if (this.open.length === 0 && this.stage === 'root') {
      refuse(`A document has one root element, and <${qName}> would be a second`);
    }
    this.stage = 'root';
  }

  private noteContent(what: string): void {
    this.noteMarkup();
    if (this.open.length === 0) refuse(`${what} cannot stand outside the root element`);
  }

  private noteMarkup(): void {
    if (this.section !== null) refuse('The CDATA section has not been ended');
    if (this.recorder !== null) refuse('The DTD has not been ended');
    if (this.stage === 'ended') refuse('The document has already ended');
    if (this.stage === 'start') this.stage = 'prolog';
  }

  private inDtd(): DtdRecorder {
    return this.recorder ?? refuse('This event must come between startDTD and endDTD');
  }

  /** Adds an attribute for each prefix mapping that the source did not list as one. */
  private withDeclarations(attributes: ScannedAttribute[]): ScannedAttribute[] {
    const listed = new Set(attributes.map(({ name }) => name.qualifiedName));
    const declarations = [];
    for (const [prefix, uri] of this.mappings) {
      const qName = prefix ? `xmlns:${prefix}` : 'xmlns';
      if (listed.has(qName)) continue;
      declarations.push(scannedAttribute(this.names.get(XMLNS_NAMESPACE, '', qName, true), uri ?? ''));
    }
    this.mappings.clear();
    return declarations.concat(attributes);
  }
}

function checkUnique(attributes: readonly ScannedAttribute[]): void {
  const seen = new Set<string>();
  for (const { name } of attributes) {
    const key = name.namespaceURI === null ? name.localName : `{${name.namespaceURI}}${name.localName}`;
    if (seen.has(key)) refuse(`The attribute "${name.qualifiedName}" is given twice`);
    seen.add(key);
  }
}
