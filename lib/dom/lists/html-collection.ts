import { HTML_NAMESPACE } from '../../xml/namespaces';
import { attributeValue } from '../attribute-list';
import type { Element } from '../element';
import { kItemSource, kName, kNamedItem, kSupportedNames } from '../internals';
import {
  defineInterface,
  illegalConstructor,
  inheritDirectly,
  requireArguments,
  toDomString,
} from '../web-idl';
import { IndexedList, type ItemSource } from './indexed-list';

/** https://dom.spec.whatwg.org/#interface-htmlcollection */
export class HTMLCollection<Item extends Element = Element> extends IndexedList<Item> {
  /** @internal */
  constructor(source: ItemSource<Item>) {
    super();
    this[kItemSource] = source ?? illegalConstructor();
  }

  namedItem(name: string): Item | null {
    requireArguments(arguments.length, 1, 'namedItem');
    return itemsOf(this).find((element) => namesOf(element).includes(toDomString(name))) ?? null;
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

function namesOf(element: Element): string[] {
  const name = element[kName].namespaceURI === HTML_NAMESPACE ? attributeValue(element, 'name') : null;
  return [attributeValue(element, 'id'), name].filter((value): value is string => Boolean(value));
}
