import { Attr } from '../../dom/attr';
import { END_RECORD, FIRST_CHILD_RECORD, HEAD, NAME_SHIFT, RECORD_SIZE } from '../../dom/deferred/records';
import type { Element } from '../../dom/element';
import { NODE_TYPE } from '../../dom/flags';
import { kOwnerDocument, kRecord, kStore } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { ELEMENT_NODE, TEXT_NODE } from '../../dom/node-type';
import type { XmlName } from '../../xml/xml-name';
import type { MarkupWriter } from './markup-writer';

export interface ContentWriter {
  readonly writer: MarkupWriter;
  endEmptyElement(name: XmlName): void;
  writeOther(node: NodeImpl): unknown;
}

/** Writes the children that nobody has asked for straight from the store, so that they stay unmade. */
export function writeDeferredContent(element: Element, target: ContentWriter): void {
  const { writer } = target;
  const document = element[kOwnerDocument];
  const store = document[kStore]!;
  const { records, names } = store;
  const outerEnds: number[] = [];
  let record = records[element[kRecord] + FIRST_CHILD_RECORD];
  let end = records[element[kRecord] + END_RECORD];
  for (;;) {
    for (; record === end; end = outerEnds.pop()!) {
      if (outerEnds.length === 0) return;
      writer.endElement();
    }
    const nodeType = records[record + HEAD] & NODE_TYPE;
    if (nodeType !== ELEMENT_NODE) {
      if (nodeType === TEXT_NODE) writer.text(store.stringAt(record));
      else target.writeOther(store.makeOther(nodeType, record));
      record += RECORD_SIZE;
      continue;
    }

    const name = names[records[record + HEAD] >>> NAME_SHIFT];
    const firstChild = records[record + FIRST_CHILD_RECORD];
    const elementEnd = records[record + END_RECORD];
    // Real attributes, though they are dropped at once, keep the writer to one shape of object.
    const attributes = new Array<Attr>((firstChild - record) / RECORD_SIZE - 1);
    for (let i = 0; (record += RECORD_SIZE) < firstChild; i++) {
      attributes[i] = new Attr(
        names[records[record + HEAD] >>> NAME_SHIFT],
        store.stringAt(record),
        document,
      );
    }
    writer.startElement(name, attributes);
    if (firstChild === elementEnd) {
      target.endEmptyElement(name);
    } else {
      outerEnds.push(end);
      end = elementEnd;
    }
  }
}
