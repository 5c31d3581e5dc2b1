// What all lists share. A list either holds its items as own indexed properties, which is fastest to read, or
// asks an ItemSource through a Proxy, which is the only way to stay live without rewriting them at each edit.
import { kItemSource, kLength } from '../internals';
import type { NodeImpl } from '../node';
import { requireArguments, toUnsignedLong } from '../web-idl';

export interface ItemSource<Item> {
  readonly length: number;
  item(index: number): Item | null;
}

export abstract class IndexedList<Item> implements Iterable<Item> {
  readonly [index: number]: Item;
  /** The number of own items, while there is no source. */
  declare [kLength]: number;
  declare [kItemSource]: ItemSource<Item> | null;
  declare [Symbol.iterator]: () => IterableIterator<Item>;

  get length(): number {
    const source = this[kItemSource];
    return source === null ? this[kLength] : source.length;
  }

  item(index: number): Item | null {
    requireArguments(arguments.length, 1, 'item');
    const source = this[kItemSource];
    const position = toUnsignedLong(index);
    if (source !== null) return source.item(position);
    return position < this[kLength] ? this[position] : null;
  }

  /** The items as XML, one after another. Not in the standards. */
  toString(...options: unknown[]): string {
    return Array.from(this, (item) => (item as NodeImpl).toString(...options)).join('');
  }
}

for (const [key, value] of [
  [Symbol.iterator, Array.prototype.values],
  [Symbol.for('nodejs.util.inspect.custom'), inspectList],
] as const) {
  Object.defineProperty(IndexedList.prototype, key, { value, writable: true, configurable: true });
}

function inspectList(
  this: IndexedList<unknown> & { [Symbol.toStringTag]: string },
  _depth: number,
  options: object,
  inspect: (value: unknown, options: object) => string,
): string {
  return `${this[Symbol.toStringTag]} ${inspect([...this], options)}`;
}

/** The list's own items, as only its keeper may see them. */
export function ownItemsOf<Item>(list: IndexedList<Item>): Record<number, Item> {
  return list;
}

/** The array index that a property key spells, or -1. */
export function indexFromKey(key: string | symbol): number {
  if (typeof key !== 'string') return -1;
  const first = key.charCodeAt(0);
  if (!(first >= 0x30 && first <= 0x39)) return -1;
  const index = Number(key) >>> 0;
  return String(index) === key && index !== 0xffffffff ? index : -1;
}
