import { kItemSource, kLength } from '../internals';
import type { NodeImpl } from '../node';
import { defineInterface, inheritDirectly } from '../web-idl';
import { IndexedList, type ItemSource, ownItemsOf } from './indexed-list';

/** https://dom.spec.whatwg.org/#interface-nodelist */
export class NodeList<Item extends NodeImpl = NodeImpl> extends IndexedList<Item> {
  declare forEach: (callback: (node: Item, index: number, list: this) => void, thisArg?: unknown) => void;
  declare entries: () => IterableIterator<[number, Item]>;
  declare keys: () => IterableIterator<number>;
  declare values: () => IterableIterator<Item>;

  /** @internal */
  constructor(source: ItemSource<Item> | null) {
    super();
    this[kLength] = 0;
    this[kItemSource] = source;
  }
}

const { forEach, entries, keys, values } = Array.prototype;
Object.assign(NodeList.prototype, { forEach, entries, keys, values });
inheritDirectly(NodeList, null);
defineInterface(NodeList, 'NodeList');

export function createStaticList<Item extends NodeImpl>(nodes: readonly Item[]): NodeList<Item> {
  const list = new NodeList<Item>(null);
  const items = ownItemsOf(list);
  for (let i = 0; i < nodes.length; i++) items[i] = nodes[i];
  list[kLength] = nodes.length;
  return list;
}
