import type { XmlName } from '../../xml/xml-name';
import type { Document } from '../document';
import type { Element } from '../element';
import { NODE_TYPE, SYNC_CHILDREN } from '../flags';
import {
  kFirstChild,
  kFlags,
  kName,
  kNextSibling,
  kRecord,
  kStore,
  kTreeChanges,
  kValueChanges,
} from '../internals';
import type { NodeImpl } from '../node';
import { ELEMENT_NODE, TEXT_NODE } from '../node-type';
import { documentOf, firstChildOf, followingSubtree } from '../tree';
import { END_RECORD, FIRST_CHILD_RECORD, HEAD, NAME_SHIFT, RECORD_SIZE } from './records';
import type { DeferredStore } from './store';

/**
 * Visits in tree order the descendants of `root` whose names are accepted (all of them, for null), until `visit`
 * returns false. A deferred subtree without any stays deferred. Returns a measure of the work done.
 */
export function forEachElementNamed(
  root: NodeImpl,
  accepts: ((name: XmlName) => boolean) | null,
  visit: (element: Element) => unknown,
): number {
  const document = documentOf(root);
  const store = document[kStore];
  const lookahead = store === null || accepts === null ? null : new Lookahead(store, accepts);
  let steps = 0;
  // The fields are read here rather than through tree.ts, so that this walk has call sites of its own.
  for (let node: NodeImpl = root; ; steps++) {
    const flags = node[kFlags];
    let next: NodeImpl | null = null;
    if ((flags & NODE_TYPE) === ELEMENT_NODE) {
      const element = node as Element;
      if (node !== root && (accepts === null || accepts(element[kName])) && visit(element) === false) break;
      // Until the first edit, the records also tell what is under the nodes that have been made.
      const isRecorded = element[kFlags] & SYNC_CHILDREN || (root === document && isAsParsed(document));
      if (lookahead === null || !isRecorded || lookahead.findsUnder(element)) {
        next = element[kFlags] & SYNC_CHILDREN ? firstChildOf(element) : element[kFirstChild];
      }
    } else if ((flags & NODE_TYPE) !== TEXT_NODE) {
      next = firstChildOf(node);
    }
    next ??= (node === root ? null : node[kNextSibling]) ?? followingSubtree(node, root);
    if (next === null) break;
    node = next;
  }
  return steps + (lookahead?.recordsRead ?? 0);
}

function isAsParsed(document: Document): boolean {
  return document[kTreeChanges] + document[kValueChanges] === 0;
}

/** Looks through the records for an accepted name. */
class Lookahead {
  recordsRead = 0;
  /** By the name's number. */
  private readonly verdicts: (boolean | undefined)[] = [];
  /** No record from `clearFrom` up to `found` is accepted, so the way down to a find reads nothing twice. */
  private clearFrom = 0;
  private found = -1;

  constructor(
    private readonly store: DeferredStore,
    private readonly accepts: (name: XmlName) => boolean,
  ) {}

  findsUnder(element: Element): boolean {
    const { records } = this.store;
    const first = records[element[kRecord] + FIRST_CHILD_RECORD];
    const end = records[element[kRecord] + END_RECORD];
    if (first >= this.clearFrom && first <= this.found) return this.found < end;
    let record = first;
    while (record < end && !this.isAccepted(records[record + HEAD])) record += RECORD_SIZE;
    this.recordsRead += (record - first) / RECORD_SIZE;
    if (record === end) return false;
    this.clearFrom = first;
    this.found = record;
    return true;
  }

  private isAccepted(head: number): boolean {
    if ((head & NODE_TYPE) !== ELEMENT_NODE) return false;
    const number = head >>> NAME_SHIFT;
    return (this.verdicts[number] ??= this.accepts(this.store.names[number]));
  }
}
