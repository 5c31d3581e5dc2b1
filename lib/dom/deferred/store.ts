import type { Dtd } from '../../xml/declarations';
import type { XmlName } from '../../xml/xml-name';
import { Attr } from '../attr';
import { initAttributes } from '../attribute-list';
import { hasElementContent, markIfWhiteSpace } from '../building/element-content';
import type { ChildNode } from '../child-node';
import { Comment } from '../comment';
import type { Document } from '../document';
import { DocumentType } from '../document-type';
import { Element } from '../element';
import { EntityReference } from '../entity-reference';
import { NODE_TYPE, SPECIFIED, SYNC_CHILDREN, SYNC_DATA } from '../flags';
import { kFlags, kLink, kName, kRecord, kSource, kStore } from '../internals';
import * as type from '../node-type';
import type { ParentNode } from '../parent-node';
import { ProcessingInstruction } from '../processing-instruction';
import { CDATASection, Text } from '../text';
import {
  DECODED,
  DEFAULTED,
  END,
  END_RECORD,
  FIRST_CHILD_RECORD,
  HEAD,
  NAME_SHIFT,
  OFFSET,
  RECORD_SIZE,
  START,
} from './records';
import { SharedSlices } from './shared-slices';

/** A parsed document as records, from which each element makes its attributes and children when first asked. */
export class DeferredStore {
  /** How many SYNC_DATA and SYNC_CHILDREN bits are still set. The store goes with the last. */
  private pending = 0;
  private readonly slices: SharedSlices;

  constructor(
    private readonly document: Document,
    readonly records: Int32Array,
    source: string,
    readonly names: readonly XmlName[],
    private readonly strings: readonly string[],
    private readonly dtd: Dtd | null,
  ) {
    this.slices = new SharedSlices(source);
  }

  /** Makes the document's children, from the first `size` integers. */
  open(size: number): void {
    const { document } = this;
    this.appendNodes(document, 0, size, false);
    if (this.pending > 0) document[kStore] = this;
  }

  makeChildren(element: Element): void {
    const { records, dtd } = this;
    const record = element[kRecord];
    const elementsOnly = dtd !== null && hasElementContent(dtd, element[kName]);
    element[kFlags] &= ~SYNC_CHILDREN;
    this.appendNodes(
      element,
      records[record + FIRST_CHILD_RECORD],
      records[record + END_RECORD],
      elementsOnly,
    );
    this.settle();
  }

  makeAttributes(element: Element): void {
    const { records, names, document } = this;
    let record = element[kRecord] + RECORD_SIZE;
    const count = (records[element[kRecord] + FIRST_CHILD_RECORD] - record) / RECORD_SIZE;
    const attributes = new Array<Attr>(count);
    for (let i = 0; i < count; i++, record += RECORD_SIZE) {
      const head = records[record + HEAD];
      const attribute = new Attr(names[head >>> NAME_SHIFT], this.stringAt(record), document);
      attribute[kSource] = records[record + OFFSET];
      if (head & DEFAULTED) attribute[kFlags] &= ~SPECIFIED;
      attributes[i] = attribute;
    }
    element[kFlags] &= ~SYNC_DATA;
    initAttributes(element, attributes);
    this.settle();
  }

  /** The text under an element whose children are deferred. */
  textOf(element: Element): string {
    const { records } = this;
    const end = records[element[kRecord] + END_RECORD];
    let text = '';
    for (let record = records[element[kRecord] + FIRST_CHILD_RECORD]; record < end; record += RECORD_SIZE) {
      const nodeType = records[record + HEAD] & NODE_TYPE;
      if (nodeType === type.TEXT_NODE || nodeType === type.CDATA_SECTION_NODE) text += this.stringAt(record);
    }
    return text;
  }

  stringAt(record: number): string {
    const { records } = this;
    const start = records[record + START];
    return records[record + HEAD] & DECODED
      ? this.strings[start]
      : this.slices.get(start, records[record + END]);
  }

  private settle(): void {
    if (--this.pending === 0) this.document[kStore] = null;
  }

  private appendNodes(parent: ParentNode, first: number, end: number, elementsOnly: boolean): void {
    const { records } = this;
    for (let record = first; record < end;) {
      const nodeType = records[record + HEAD] & NODE_TYPE;
      let node: ChildNode;
      if (nodeType === type.ELEMENT_NODE) node = this.makeElement(record);
      else if (nodeType === type.TEXT_NODE) node = this.makeText(record, elementsOnly);
      else node = this.makeOther(nodeType, record);
      node[kSource] = records[record + OFFSET];
      parent[kLink](node, null);
      record = nodeType === type.ELEMENT_NODE ? records[record + END_RECORD] : record + RECORD_SIZE;
    }
  }

  private makeElement(record: number): Element {
    const { records } = this;
    const element = new Element(this.names[records[record + HEAD] >>> NAME_SHIFT], this.document);
    const firstChild = records[record + FIRST_CHILD_RECORD];
    element[kRecord] = record;
    if (firstChild > record + RECORD_SIZE) {
      element[kFlags] |= SYNC_DATA;
      this.pending++;
    }
    if (firstChild < records[record + END_RECORD]) {
      element[kFlags] |= SYNC_CHILDREN;
      this.pending++;
    }
    return element;
  }

  private makeText(record: number, elementsOnly: boolean): Text {
    const text = new Text(this.stringAt(record), this.document);
    if (elementsOnly) markIfWhiteSpace(text);
    return text;
  }

  /** A node that is neither an element nor plain text, linked nowhere. */
  makeOther(nodeType: number, record: number): ChildNode {
    const { document } = this;
    if (nodeType === type.DOCUMENT_TYPE_NODE) return new DocumentType(this.dtd!, document);
    const text = this.stringAt(record);
    switch (nodeType) {
      case type.COMMENT_NODE:
        return new Comment(text, document);
      case type.CDATA_SECTION_NODE:
        return new CDATASection(text, document);
      case type.PROCESSING_INSTRUCTION_NODE:
        return new ProcessingInstruction(this.strings[this.records[record + START] + 1], text, document);
      default:
        return new EntityReference(text, document);
    }
  }
}
