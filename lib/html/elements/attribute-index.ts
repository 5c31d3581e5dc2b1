// Finds elements by an attribute's value without a walk, for radio groups, labels and named controls.
import { attributeValue } from '../../dom/attribute-list';
import type { Element } from '../../dom/element';
import { kFirstChild } from '../../dom/internals';
import { bearersOf, type KeysOf, NO_KEYS } from '../../dom/lists/key-index';
import type { NodeImpl } from '../../dom/node';
import { htmlNameOf } from './queries';

/** The HTML elements under `root` with this name (or any, for `*`) and this value of the attribute, in no order. */
export function elementsWith<Found extends Element>(
  root: NodeImpl,
  localName: string,
  attribute: string,
  value: string,
): Found[] {
  if (root[kFirstChild] === null) return [];
  const keysOf: KeysOf = (element) => {
    const isWanted = localName === '*' || htmlNameOf(element) === localName;
    const key = isWanted ? attributeValue(element, attribute) : null;
    return key === null ? NO_KEYS : [key];
  };
  return [...(bearersOf(root, value, `${localName}[${attribute}]`, keysOf)?.all ?? [])] as Found[];
}
