// https://dom.spec.whatwg.org/#dom-htmlcollection-nameditem
import { HTML_NAMESPACE } from '../../xml/namespaces';
import { attributeValue } from '../attribute-list';
import type { Element } from '../element';
import { kName } from '../internals';
import type { ItemSource } from './indexed-list';

/** The names that an element has in a collection. */
export function namesOf(element: Element): string[] {
  const name = element[kName].namespaceURI === HTML_NAMESPACE ? attributeValue(element, 'name') : null;
  return [attributeValue(element, 'id'), name].filter((value): value is string => Boolean(value));
}

/** Finds items by name. It reads each item once and no more items than it must, so it is good until the next edit. */
export class ItemNames<Item extends Element = Element> {
  private readonly firstByName = new Map<string, Item>();
  private itemsRead = 0;

  constructor(private readonly items: ItemSource<Item>) {}

  find(wanted: string): Item | null {
    const { firstByName, items } = this;
    while (!firstByName.has(wanted)) {
      const item = items.item(this.itemsRead);
      if (item === null) return null;
      this.itemsRead++;
      for (const name of namesOf(item)) if (!firstByName.has(name)) firstByName.set(name, item);
    }
    return firstByName.get(wanted)!;
  }
}
