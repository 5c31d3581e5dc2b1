// Keeps a list's own indexed properties in step with edits, and falls back to a source where that would be
// quadratic.
import { kItemSource, kLength } from '../internals';
import { type IndexedList, indexFromKey, type ItemSource, ownItemsOf } from './indexed-list';

/** An edit that would shift more items than this drops them instead. */
export const MOST_TO_SHIFT = 64;

const LONGEST_BLANK = 16;
const blanks: object[] = [];

/**
 * A list that has yet to be filled and given its prototype. An object that grows by assignment takes room for 17
 * items at once, which would make lists a quarter of a tree's memory. A copy of a parsed object takes just enough.
 */
export function blankList<List extends IndexedList<unknown>>(length: number): List {
  const room = Math.min(length, LONGEST_BLANK);
  const list = {
    ...(blanks[room] ??= JSON.parse(JSON.stringify({ ...new Array(room).fill(null) }))),
  } as List;
  list[kLength] = length;
  list[kItemSource] = null;
  return list;
}

export function insertOwnItem<Item>(list: IndexedList<Item>, index: number, item: Item): void {
  const items = ownItemsOf(list);
  for (let i = list[kLength]++; i > index; i--) items[i] = items[i - 1];
  items[index] = item;
}

export function removeOwnItem<Item>(list: IndexedList<Item>, index: number): void {
  const items = ownItemsOf(list);
  const last = --list[kLength];
  for (let i = index; i < last; i++) items[i] = items[i + 1];
  Reflect.deleteProperty(items, last);
}

/** Stands in for the own items of a list, until it has been read enough since its last edit to deserve them back. */
export abstract class Fallback<Item> implements ItemSource<Item> {
  private readonly prototype: object;
  private reads = 0;

  abstract readonly length: number;
  protected abstract itemAt(index: number): Item;

  constructor(private readonly list: IndexedList<Item>) {
    for (let i = list[kLength] - 1; i >= 0; i--) Reflect.deleteProperty(list, i);
    this.prototype = Object.getPrototypeOf(list);
    list[kItemSource] = this;
    // Only a Proxy can answer for any index, and a list that clients already hold can get one only as its prototype.
    Object.setPrototypeOf(list, new Proxy(Object.create(this.prototype), this.traps()));
  }

  item(index: number): Item | null {
    if (index >= this.length) return null;
    const item = this.itemAt(index);
    if (++this.reads > this.length + MOST_TO_SHIFT) this.restore();
    return item;
  }

  edited(): void {
    this.reads = 0;
  }

  private restore(): void {
    const { list, length } = this;
    Object.setPrototypeOf(list, this.prototype);
    for (let i = 0; i < length; i++) ownItemsOf(list)[i] = this.itemAt(i);
    list[kLength] = length;
    list[kItemSource] = null;
  }

  private traps(): ProxyHandler<object> {
    const holds = (key: string | symbol): boolean =>
      indexFromKey(key) >= 0 && indexFromKey(key) < this.length;
    return {
      get: (target, key, receiver) => {
        const index = indexFromKey(key);
        return index < 0 ? Reflect.get(target, key, receiver) : (this.item(index) ?? undefined);
      },
      has: (target, key) => holds(key) || key in target,
      ownKeys: () => Array.from({ length: this.length }, (_, index) => String(index)),
      getOwnPropertyDescriptor: (_, key) =>
        holds(key) ? { value: this.itemAt(Number(key)), enumerable: true, configurable: true } : undefined,
    };
  }
}
