import type { Dtd } from '../../xml/declarations';
import type { Locator } from '../../xml/line-index';
import type { Scanner } from '../../xml/scanner';
import type { ScannedAttribute, XmlSink } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';

/** What a reader can stand at. An `entityReference` is one whose entity was not read. */
export type XmlEventType =
  | 'doctype'
  | 'startElement'
  | 'endElement'
  | 'text'
  | 'cdata'
  | 'comment'
  | 'processingInstruction'
  | 'entityReference';

export interface QueuedEvent {
  readonly type: XmlEventType;
  readonly name: XmlName | string;
  readonly attributes: readonly ScannedAttribute[];
  /** May be a view of a chunk. */
  readonly text: string;
  readonly lines: Locator;
  readonly offset: number;
}

const NO_ATTRIBUTES: readonly ScannedAttribute[] = [];
/** The scanner is paused once it is this many events ahead. */
const LEAD = 256;

function copyAttribute(attribute: ScannedAttribute): ScannedAttribute {
  const { name, source, start, end, offset, specified, declaration } = attribute;
  return { name, source, start, end, offset, specified, declaration, parts: null };
}

/** Holds the events that the scanner has sent and the reader has not yet taken. */
export class EventQueue implements XmlSink {
  readonly scanner: Scanner;
  dtd: Dtd | null = null;
  version = '1.0';
  private events: QueuedEvent[] = [];
  private taken = 0;

  constructor(open: (sink: XmlSink) => Scanner) {
    this.scanner = open(this);
  }

  get isEmpty(): boolean {
    return this.taken === this.events.length;
  }

  take(): QueuedEvent {
    const event = this.events[this.taken++];
    if (this.isEmpty) this.clear();
    return event;
  }

  clear(): void {
    this.events = [];
    this.taken = 0;
  }

  xmlDeclaration({ version }: { version: string }): void {
    this.version = version;
  }

  doctype(dtd: Dtd, offset: number): void {
    this.dtd = dtd;
    this.add('doctype', dtd.name, dtd.internalSubset ?? '', offset);
  }

  startElement(name: XmlName, attributes: readonly ScannedAttribute[], count: number, offset: number): void {
    const copies = count === 0 ? NO_ATTRIBUTES : attributes.slice(0, count).map(copyAttribute);
    this.add('startElement', name, '', offset, copies);
  }

  endElement(name: XmlName, offset: number): void {
    this.add('endElement', name, '', offset);
  }

  text(source: string, start: number, end: number, offset: number): void {
    this.add('text', '', source.slice(start, end), offset);
  }

  cdata(source: string, start: number, end: number, offset: number): void {
    this.add('cdata', '', source.slice(start, end), offset);
  }

  comment(source: string, start: number, end: number, offset: number): void {
    this.add('comment', '', source.slice(start, end), offset);
  }

  processingInstruction(target: string, data: string, offset: number): void {
    this.add('processingInstruction', target, data, offset);
  }

  startEntity(): void {}

  endEntity(): void {}

  skippedEntity(name: string, offset: number): void {
    this.add('entityReference', name, '', offset);
  }

  private add(
    type: XmlEventType,
    name: XmlName | string,
    text: string,
    offset: number,
    attributes = NO_ATTRIBUTES,
  ): void {
    const { scanner, events } = this;
    if (events.push({ type, name, attributes, text, lines: scanner.locator(), offset }) >= LEAD)
      scanner.pause();
  }
}
