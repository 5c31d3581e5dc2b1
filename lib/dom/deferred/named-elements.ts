import type { XmlName } from '../../xml/xml-name';
import type { Element } from '../element';
import { NODE_TYPE, SYNC_CHILDREN } from '../flags';
import { kFlags, kName, kRecord, kStore } from '../internals';
import type { NodeImpl } from '../node';
import { ELEMENT_NODE } from '../node-type';
import { documentOf, firstChildOf, followingSubtree, isElement } from '../tree';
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
  const store = documentOf(root)[kStore];
  const lookahead = store === null || accepts === null ? null : new Lookahead(store, accepts);
  let steps = 0;
  for (let node: NodeImpl | null = root; node !== null; steps++) {
    let entered = true;
    if (isElement(node)) {
      if (node !== root && (accepts === null || accepts(node[kName])) && visit(node) === false) break;
      if (lookahead !== null && node[kFlags] & SYNC_CHILDREN) entered = lookahead.findsUnder(node);
    }
    node = (entered ? firstChildOf(node) : null) ?? followingSubtree(node, root);
  }
  return steps + (lookahead?.recordsRead ?? 0);
}

/** Looks through the records for an accepted name. */
class Lookahead {
  recordsRead = 0;
  /** By the name's number. */
  private readonly verdicts = new Map<number, boolean>();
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
    let verdict = this.verdicts.get(number);
    if (verdict === undefined) this.verdicts.set(number, (verdict = this.accepts(this.store.names[number])));
    return verdict;
  }
}
