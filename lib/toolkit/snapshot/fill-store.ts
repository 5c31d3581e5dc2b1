// The fast way to open a snapshot, and the only part of it that knows the deferred store's layout.
import * as record from '../../dom/deferred/records';
import { DeferredStore } from '../../dom/deferred/store';
import * as type from '../../dom/node-type';
import type { NodeReader } from './node-reader';
import type { Opening } from './build-nodes';
import { LISTED } from './strings';
import * as tag from './tags';

const {
  RECORD_SIZE,
  HEAD,
  START,
  END,
  OFFSET,
  FIRST_CHILD_RECORD,
  END_RECORD,
  DECODED,
  DEFAULTED,
  NAME_SHIFT,
} = record;

/** False, with the document untouched, if there is a node that the store cannot hold. */
export function fillStore(
  reader: NodeReader,
  { document, dtd, names, strings, nodeCount }: Opening,
): boolean {
  const records = new Int32Array(nodeCount * RECORD_SIZE);
  const decoded = [...strings.listed];
  if (!fillRecords(reader, records, strings, decoded)) return false;
  new DeferredStore(document, records, strings.ascii, names, decoded, dtd).open(records.length);
  return true;
}

function fillRecords(
  reader: NodeReader,
  records: Int32Array,
  strings: Opening['strings'],
  decoded: string[],
): boolean {
  const { bounds } = strings;
  // Until an element ends, its END_RECORD holds the one around it.
  let open = -1;
  for (let at = 0; reader.hasNext;) {
    const kind = reader.next();
    if (kind === tag.END) {
      const element = open;
      open = records[element + END_RECORD];
      records[element + END_RECORD] = at;
      continue;
    }
    if (reader.marks !== 0) return false;
    records[at + OFFSET] = reader.source;
    if (kind === tag.ELEMENT) {
      records[at + HEAD] = type.ELEMENT_NODE | (reader.name << NAME_SHIFT);
      records[at + FIRST_CHILD_RECORD] = at + RECORD_SIZE;
      records[at + END_RECORD] = open;
      open = at;
    } else if (kind === tag.TEXT || kind === tag.ATTRIBUTE || kind === tag.COMMENT || kind === tag.CDATA) {
      let head =
        kind === tag.TEXT
          ? type.TEXT_NODE
          : kind === tag.COMMENT
            ? type.COMMENT_NODE
            : type.CDATA_SECTION_NODE;
      if (kind === tag.ATTRIBUTE) {
        head = type.ATTRIBUTE_NODE | (reader.name << NAME_SHIFT) | (reader.isDefault ? DEFAULTED : 0);
        records[open + FIRST_CHILD_RECORD] += RECORD_SIZE;
      }
      const index = reader.string >> 1;
      if (reader.string & LISTED) {
        records[at + HEAD] = head | DECODED;
        records[at + START] = index;
      } else {
        records[at + HEAD] = head;
        records[at + START] = bounds[index];
        records[at + END] = bounds[index + 1];
      }
    } else if (kind === tag.DOCTYPE) {
      records[at + HEAD] = type.DOCUMENT_TYPE_NODE;
    } else if (kind === tag.INSTRUCTION) {
      records[at + HEAD] = type.PROCESSING_INSTRUCTION_NODE | DECODED;
      records[at + START] = decoded.push(strings.get(reader.string), reader.target) - 2;
    } else if (kind === tag.ENTITY_REFERENCE && reader.next() === tag.END) {
      records[at + HEAD] = type.ENTITY_REFERENCE_NODE | DECODED;
      records[at + START] = decoded.push(strings.get(reader.string)) - 1;
    } else {
      return false;
    }
    at += RECORD_SIZE;
  }
  return true;
}
