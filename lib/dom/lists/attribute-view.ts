// Keeps an element's NamedNodeMap in step with its attributes.
import type { Attr } from '../attr';
import type { Element } from '../element';
import { kAttributeMap, kAttributes, kItemSource } from '../internals';
import { Fallback, insertOwnItem, MOST_TO_SHIFT, removeOwnItem } from './own-items';

export function itemInserted(element: Element, index: number): void {
  if (canShift(element, index)) insertOwnItem(element[kAttributeMap]!, index, element[kAttributes][index]);
}

export function itemRemoved(element: Element, index: number): void {
  if (canShift(element, index)) removeOwnItem(element[kAttributeMap]!, index);
}

function canShift(element: Element, index: number): boolean {
  const source = element[kAttributeMap]![kItemSource] as AttributeSource | null;
  if (source === null && element[kAttributes].length - index <= MOST_TO_SHIFT) return true;
  (source ?? new AttributeSource(element)).edited();
  return false;
}

class AttributeSource extends Fallback<Attr> {
  constructor(private readonly element: Element) {
    super(element[kAttributeMap]!);
  }

  get length(): number {
    return this.element[kAttributes].length;
  }

  protected itemAt(index: number): Attr {
    return this.element[kAttributes][index];
  }
}
