// xmldom's lists have two of an array's methods.
import { HTMLCollection } from '../../dom/lists/html-collection';
import { NodeList } from '../../dom/lists/node-list';

export interface ListMethods<Item> {
  /** The items that pass the test, as an array. Not in the standards. */
  filter(test: (item: Item, index: number) => unknown): Item[];
  /** The position of the item, or -1. Not in the standards. */
  indexOf(item: Item): number;
}

declare module '../../dom/lists/node-list' {
  interface NodeList<Item> extends ListMethods<Item> {}
}

declare module '../../dom/lists/html-collection' {
  interface HTMLCollection<Item> extends ListMethods<Item> {}
}

for (const { prototype } of [NodeList, HTMLCollection]) {
  for (const name of ['filter', 'indexOf'] as const) {
    Object.defineProperty(prototype, name, {
      value: Array.prototype[name],
      writable: true,
      configurable: true,
    });
  }
}
