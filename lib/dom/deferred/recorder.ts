import type { Dtd } from '../../xml/declarations';
import type { ScannedAttribute, XmlDeclaration, XmlSink } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';
import type { Document } from '../document';
import { kOrigin } from '../internals';
import * as type from '../node-type';
import { DECODED, DEFAULTED, END, END_RECORD, HEAD, NAME_SHIFT, OFFSET, RECORD_SIZE, START } from './records';
import { DeferredStore } from './store';

/** Real documents have a node for every 10 to 30 characters. */
const CHARACTERS_PER_NODE = 12;
const SPARE_SIZE = 1 << 14;

/** Small documents are recorded here and copied out, which is cheaper than allocating too much. */
let spare: Int32Array | null = null;

/**
 * Fills the deferred store of an empty document. It expands entities and makes plain elements: keeping
 * references, filtering and choosing classes take a TreeBuilder.
 */
export class Recorder implements XmlSink {
  private records: Int32Array;
  private size = 0;
  private source = '';
  private readonly names: XmlName[] = [];
  private readonly strings: string[] = [];
  private dtd: Dtd | null = null;
  /** The innermost open element. Until it ends, its END_RECORD holds the one around it. */
  private open = -1;
  /** The size at which the last record is text that more text would continue. */
  private textEnd = -1;

  constructor(
    private readonly document: Document,
    inputLength: number,
  ) {
    const expected = Math.ceil(inputLength / CHARACTERS_PER_NODE) * RECORD_SIZE;
    if (expected > SPARE_SIZE) {
      this.records = new Int32Array(expected);
    } else {
      this.records = spare ?? new Int32Array(SPARE_SIZE);
      spare = null;
    }
  }

  /** Hands the store to the document, and makes the document's own children. */
  finish(): void {
    const { records, size } = this;
    const isSpare = records.length === SPARE_SIZE;
    const kept = isSpare || size < records.length / 2 ? records.slice(0, size) : records;
    if (isSpare) spare = records;
    new DeferredStore(this.document, kept, this.source, this.names, this.strings, this.dtd).open(size);
  }

  xmlDeclaration(declaration: XmlDeclaration): void {
    this.document[kOrigin].declare(declaration);
  }

  doctype(dtd: Dtd, offset: number): void {
    this.dtd = dtd;
    this.add(type.DOCUMENT_TYPE_NODE, 0, 0, offset);
  }

  startElement(name: XmlName, attributes: readonly ScannedAttribute[], count: number, offset: number): void {
    const record = this.size;
    this.add(type.ELEMENT_NODE | this.numberOf(name), record + (count + 1) * RECORD_SIZE, this.open, offset);
    this.open = record;
    for (let i = 0; i < count; i++) {
      const attribute = attributes[i];
      const head =
        type.ATTRIBUTE_NODE | this.numberOf(attribute.name) | (attribute.specified ? 0 : DEFAULTED);
      this.addText(head, attribute.source, attribute.start, attribute.end, attribute.offset);
    }
  }

  endElement(): void {
    const { records, open } = this;
    this.open = records[open + END_RECORD];
    records[open + END_RECORD] = this.size;
    this.textEnd = -1;
  }

  text(source: string, start: number, end: number, offset: number): void {
    if (this.textEnd === this.size) return this.continueText(source.slice(start, end));
    this.addText(type.TEXT_NODE, source, start, end, offset);
    this.textEnd = this.size;
  }

  cdata(source: string, start: number, end: number, offset: number): void {
    this.addText(type.CDATA_SECTION_NODE, source, start, end, offset);
  }

  comment(source: string, start: number, end: number, offset: number): void {
    this.addText(type.COMMENT_NODE, source, start, end, offset);
  }

  processingInstruction(target: string, data: string, offset: number): void {
    this.add(type.PROCESSING_INSTRUCTION_NODE | DECODED, this.strings.push(data, target) - 2, 0, offset);
  }

  startEntity(): void {}

  endEntity(): void {}

  skippedEntity(name: string, offset: number): void {
    this.add(type.ENTITY_REFERENCE_NODE | DECODED, this.strings.push(name) - 1, 0, offset);
  }

  /** The name's number, shifted into place. */
  private numberOf(name: XmlName): number {
    const { names } = this;
    if (name.slot >= names.length || names[name.slot] !== name) name.slot = names.push(name) - 1;
    return name.slot << NAME_SHIFT;
  }

  private add(head: number, start: number, end: number, offset: number): void {
    const record = this.size;
    if (record === this.records.length) this.grow();
    const { records } = this;
    records[record + HEAD] = head;
    records[record + START] = start;
    records[record + END] = end;
    records[record + OFFSET] = offset;
    this.size = record + RECORD_SIZE;
  }

  private addText(head: number, source: string, start: number, end: number, offset: number): void {
    // The document's own text is known by a range that lies at or past its offset. A wrong guess only costs time.
    if (this.source === '' && start >= offset && offset > 0) this.source = source;
    if (source === this.source) this.add(head, start, end, offset);
    else this.add(head | DECODED, this.strings.push(source.slice(start, end)) - 1, 0, offset);
  }

  private continueText(text: string): void {
    const { records, strings } = this;
    const record = this.size - RECORD_SIZE;
    if (!(records[record + HEAD] & DECODED)) {
      records[record + START] =
        strings.push(this.source.slice(records[record + START], records[record + END])) - 1;
      records[record + HEAD] |= DECODED;
    }
    strings[records[record + START]] += text;
  }

  private grow(): void {
    const grown = new Int32Array(this.records.length * 2);
    grown.set(this.records);
    if (this.records.length === SPARE_SIZE) spare = this.records;
    this.records = grown;
  }
}
