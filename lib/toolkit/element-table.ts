// The storage of an index. It never deletes from a Map as it goes: V8 keeps what was deleted in the way of later
// look-ups and iterations, so that taking the first element of a key again and again would take quadratic time.
import { byDocumentOrder } from '../dom/document-position';
import type { Element } from '../dom/element';

/** One element under one key. */
interface Entry<Key> {
  readonly element: Element;
  readonly list: KeyList<Key>;
  previous: Entry<Key> | null;
  next: Entry<Key> | null;
}

/** The elements of one key, linked in the order in which they came, and sorted when that matters. */
class KeyList<Key> {
  private head: Entry<Key> | null = null;
  private tail: Entry<Key> | null = null;
  /** How much is known to be where document order has it. */
  private inOrder: 'all' | 'head' | 'none' = 'all';

  constructor(readonly key: Key) {}

  get isEmpty(): boolean {
    return this.head === null;
  }

  get first(): Element | null {
    if (this.inOrder === 'none') this.sort();
    return this.head?.element ?? null;
  }

  get elements(): Element[] {
    if (this.inOrder !== 'all') this.sort();
    return this.entries().map(({ element }) => element);
  }

  add(element: Element, isLast: boolean): Entry<Key> {
    const entry: Entry<Key> = { element, list: this, previous: null, next: null };
    const { head, tail } = this;
    if (head === null) {
      this.inOrder = 'all';
    } else if (!isLast && this.inOrder !== 'none') {
      if (byDocumentOrder(head.element, element) > 0) {
        this.join(null, entry);
        this.join(entry, head);
        return entry;
      }
      if (this.inOrder === 'all' && byDocumentOrder(tail!.element, element) > 0) this.inOrder = 'head';
    }
    this.join(tail, entry);
    this.join(entry, null);
    return entry;
  }

  remove({ previous, next }: Entry<Key>): void {
    if (previous === null && this.inOrder === 'head') this.inOrder = 'none';
    this.join(previous, next);
  }

  private join(previous: Entry<Key> | null, next: Entry<Key> | null): void {
    if (previous === null) this.head = next;
    else previous.next = next;
    if (next === null) this.tail = previous;
    else next.previous = previous;
  }

  private entries(): Entry<Key>[] {
    const entries = [];
    for (let entry = this.head; entry !== null; entry = entry.next) entries.push(entry);
    return entries;
  }

  private sort(): void {
    let previous: Entry<Key> | null = null;
    for (const entry of this.entries().sort((a, b) => byDocumentOrder(a.element, b.element))) {
      this.join(previous, entry);
      previous = entry;
    }
    this.join(previous, null);
    this.inOrder = 'all';
  }
}

const NO_ENTRIES: readonly never[] = [];

/** Elements of one tree by key, in document order. One that leaves its place must be given no keys first. */
export class ElementTable<Key> {
  /** How many keys have an element. */
  keyCount = 0;
  /** How many pairs of a key and an element there are. */
  entryCount = 0;
  private lists = new Map<Key, KeyList<Key>>();
  private entries = new Map<Element, readonly Entry<Key>[]>();
  private removalsSinceSweep = 0;

  get keys(): Key[] {
    return [...this.lists.values()].filter((list) => !list.isEmpty).map((list) => list.key);
  }

  has(key: Key): boolean {
    return this.lists.get(key)?.isEmpty === false;
  }

  firstWith(key: Key): Element | null {
    return this.lists.get(key)?.first ?? null;
  }

  allWith(key: Key): Element[] {
    return this.lists.get(key)?.elements ?? [];
  }

  /** The keys are distinct. `isLast` promises that no element in the table follows this one. */
  set(element: Element, keys: readonly Key[], isLast = false): void {
    const old = this.entries.get(element) ?? NO_ENTRIES;
    if (keys.length === old.length && keys.every((key, at) => key === old[at].list.key)) return;
    for (const entry of old) {
      entry.list.remove(entry);
      if (entry.list.isEmpty) this.keyCount--;
    }
    const entries = keys.map((key) => this.add(key, element, isLast));
    this.entries.set(element, entries);
    this.entryCount += keys.length - old.length;
    this.removalsSinceSweep += old.length;
    if (this.removalsSinceSweep > this.entryCount) this.sweep();
  }

  private add(key: Key, element: Element, isLast: boolean): Entry<Key> {
    let list = this.lists.get(key);
    if (list === undefined) this.lists.set(key, (list = new KeyList(key)));
    if (list.isEmpty) this.keyCount++;
    return list.add(element, isLast);
  }

  /** Lets go of the keys without elements and the elements without keys. */
  private sweep(): void {
    this.lists = new Map([...this.lists].filter(([, list]) => !list.isEmpty));
    this.entries = new Map([...this.entries].filter(([, entries]) => entries.length > 0));
    this.removalsSinceSweep = 0;
  }
}
