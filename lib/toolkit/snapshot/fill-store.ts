// The fast way to open a snapshot, and the only part of it that knows the deferred store's layout. It gives up at
// whatever the store cannot hold and at any damage, both of which are then left to the general way.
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
} from '../../dom/deferred/records';
import { DeferredStore } from '../../dom/deferred/store';
import * as type from '../../dom/node-type';
import { NO_SOURCE } from '../../dom/source-position';
import type { Opening } from './build-nodes';
import { LISTED } from './strings';
import * as tag from './tags';

/** Returns how many nodes have a position, or null with the document untouched. */
export function fillStore(section: Uint8Array, opening: Opening): number | null {
  const { document, dtd, names, strings, nodeCount } = opening;
  if (nodeCount > section.length) return null;
  const records = new Int32Array(nodeCount * RECORD_SIZE);
  const decoded = [...strings.listed];
  const positionCount = fillRecords(section, records, decoded, opening);
  if (positionCount !== null)
    new DeferredStore(document, records, strings.ascii, names, decoded, dtd).open(records.length);
  return positionCount;
}

/** One loop over local variables: with a NodeReader it took twice as long. */
function fillRecords(
  bytes: Uint8Array,
  records: Int32Array,
  decoded: string[],
  { dtd, names, strings }: Opening,
): number | null {
  const { bounds, asciiCount } = strings;
  const { length } = bytes;
  const listedCount = strings.listed.length;
  let lacksDoctype = dtd !== null;
  let positionCount = 0;
  let record = 0;
  // Until an element ends, its END_RECORD holds the one around it.
  let open = -1;

  for (let at = 0; at < length;) {
    const bits = bytes[at++];
    if (bits === tag.END) {
      if (open < 0) return null;
      const element = open;
      open = records[element + END_RECORD];
      records[element + END_RECORD] = record;
      continue;
    }
    if (bits >= tag.HAS_MARKS || record === records.length) return null;
    const kind = bits & tag.KIND;
    records[record + OFFSET] = bits & tag.HAS_POSITION ? positionCount++ : NO_SOURCE;

    // An attribute and an instruction have two numbers, a doctype has none, and the rest have one.
    let first = 0;
    let last = 0;
    for (let count = NUMBER_COUNTS[kind]; count > 0; count--) {
      first = last;
      if (at === length) return null;
      let byte = bytes[at++];
      last = byte & 0x7f;
      for (let shift = 7; byte >= 0x80; shift += 7) {
        if (at === length || shift === 28) return null;
        byte = bytes[at++];
        last |= (byte & 0x7f) << shift;
      }
    }

    if (kind === tag.ELEMENT) {
      if (last >= names.length) return null;
      records[record + HEAD] = type.ELEMENT_NODE | (last << NAME_SHIFT);
      records[record + FIRST_CHILD_RECORD] = record + RECORD_SIZE;
      records[record + END_RECORD] = open;
      open = record;
      record += RECORD_SIZE;
      continue;
    }
    if (kind === tag.DOCTYPE) {
      if (!lacksDoctype || open >= 0) return null;
      lacksDoctype = false;
      records[record + HEAD] = type.DOCUMENT_TYPE_NODE;
      record += RECORD_SIZE;
      continue;
    }

    let head: number;
    let index = last >> 1;
    if (index >= (last & LISTED ? listedCount : asciiCount)) return null;
    if (kind === tag.TEXT) {
      head = type.TEXT_NODE;
    } else if (kind === tag.ATTRIBUTE) {
      if (open < 0 || records[open + FIRST_CHILD_RECORD] !== record || first >= names.length) return null;
      records[open + FIRST_CHILD_RECORD] = record + RECORD_SIZE;
      head = type.ATTRIBUTE_NODE | (first << NAME_SHIFT) | (bits & tag.DEFAULTED ? DEFAULTED : 0);
    } else if (kind === tag.COMMENT || kind === tag.CDATA) {
      head = kind === tag.COMMENT ? type.COMMENT_NODE : type.CDATA_SECTION_NODE;
    } else if (kind === tag.INSTRUCTION) {
      head = type.PROCESSING_INSTRUCTION_NODE | DECODED;
      index = decoded.push(strings.get(last), strings.get(strings.checked(first))) - 2;
    } else if (kind === tag.ENTITY_REFERENCE && bytes[at++] === tag.END) {
      head = type.ENTITY_REFERENCE_NODE;
    } else {
      return null;
    }
    if (last & LISTED || head & DECODED) {
      records[record + HEAD] = head | DECODED;
      records[record + START] = index;
    } else {
      records[record + HEAD] = head;
      records[record + START] = bounds[index];
      records[record + END] = bounds[index + 1];
    }
    record += RECORD_SIZE;
  }
  return open < 0 && record === records.length && !lacksDoctype ? positionCount : null;
}

/** By kind. */
const NUMBER_COUNTS = Uint8Array.from({ length: tag.KIND + 1 }, (_, kind) =>
  kind === tag.DOCTYPE ? 0 : kind === tag.ATTRIBUTE || kind === tag.INSTRUCTION ? 2 : 1,
);
