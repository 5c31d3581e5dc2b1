import type { Element } from '../element';
import { kItemSource, kNamedItem, kSupportedNames } from '../internals';
import {
  defineInterface,
  illegalConstructor,
  inheritDirectly,
  requireArguments,
  toDomString,
} from '../web-idl';
import { IndexedList, type ItemSource } from './indexed-list';
import { ItemNames, namesOf } from './item-names';
import { LiveSearch } from './search-result';

/** https://dom.spec.whatwg.org/#interface-htmlcollection */
export class HTMLCollection<Item extends Element = Element> extends IndexedList<Item> {
  /** @internal */
  constructor(source: ItemSource<Item>) {
    super();
    this[kItemSource] = source ?? illegalConstructor();
  }

  namedItem(name: string): Item | null {
    requireArguments(arguments.length, 1, 'namedItem');
    const key = toDomString(name);
    const source = this[kItemSource]!;
    return (source instanceof LiveSearch ? source.names : new ItemNames(source)).find(key) as Item | null;
  }

  [kNamedItem](name: string): unknown {
    return this.namedItem(name);
  }

  [kSupportedNames](): string[] {
    return itemsOf(this).flatMap(namesOf);
  }
}
inheritDirectly(HTMLCollection, null);
defineInterface(HTMLCollection, 'HTMLCollection');

export function itemsOf<Item>(list: IndexedList<Item>): Item[] {
  const source = list[kItemSource]!;
  return Array.from({ length: source.length }, (_, index) => source.item(index)!);
}
