import { kItemSource } from '../internals';
import type { NodeImpl } from '../node';
import { defineInterface, illegalConstructor, inheritDirectly } from '../web-idl';
import { IndexedList, type ItemSource, ownItemsOf } from './indexed-list';
import { blankList } from './own-items';

/** https://dom.spec.whatwg.org/#interface-nodelist */
export class NodeList<Item extends NodeImpl = NodeImpl> extends IndexedList<Item> {
  declare forEach: (callback: (node: Item, index: number, list: this) => void, thisArg?: unknown) => void;
  declare entries: () => IterableIterator<[number, Item]>;
  declare keys: () => IterableIterator<number>;
  declare values: () => IterableIterator<Item>;

  /** @internal */
  constructor(source: ItemSource<Item>) {
    super();
    this[kItemSource] = source ?? illegalConstructor();
  }
}

const { forEach, entries, keys, values } = Array.prototype;
Object.assign(NodeList.prototype, { forEach, entries, keys, values });
inheritDirectly(NodeList, null);
defineInterface(NodeList, 'NodeList');

export function createStaticList<Item extends NodeImpl>(nodes: readonly Item[]): NodeList<Item> {
  const list = blankList<NodeList<Item>>(nodes.length);
  for (let i = 0; i < nodes.length; i++) ownItemsOf(list)[i] = nodes[i];
  return Object.setPrototypeOf(list, NodeList.prototype);
}
