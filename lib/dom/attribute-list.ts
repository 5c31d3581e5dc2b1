// An element's attributes as it stores them. Like linking a child, nothing here checks or tells a watcher.
import type { XmlName } from '../xml/xml-name';
import type { Attr } from './attr';
import type { Element } from './element';
import { HTML_NAME, OWNED, SYNC_DATA } from './flags';
import {
  kAttributeMap,
  kAttributes,
  kFlags,
  kName,
  kOrder,
  kOwnerDocument,
  kOwnerNode,
  kStore,
  kValue,
} from './internals';
import { itemInserted, itemRemoved } from './lists/attribute-view';
import { asciiLowerCase } from './web-idl';

/** Shared by all elements without attributes, and never written to. */
export const NO_ATTRIBUTES: Attr[] = [];

export function attributesOf(element: Element): readonly Attr[] {
  if (element[kFlags] & SYNC_DATA) element[kOwnerDocument][kStore]!.makeAttributes(element);
  return element[kAttributes];
}

/** The first attribute with this qualified name, in exactly this case. */
export function attributeNamed(element: Element, qualifiedName: string): Attr | null {
  const attributes = attributesOf(element);
  if (attributes.length > MOST_TO_SCAN) return indexOf(attributes).get(qualifiedName)?.[0] ?? null;
  for (let i = 0; i < attributes.length; i++) {
    if (attributes[i][kName].qualifiedName === qualifiedName) return attributes[i];
  }
  return null;
}

/** https://dom.spec.whatwg.org/#concept-element-attributes-get-by-name */
export function attributeByName(element: Element, qualifiedName: string): Attr | null {
  return attributeNamed(element, inCaseOf(element, qualifiedName));
}

export function attributeByNamespace(
  element: Element,
  namespace: string | null,
  localName: string,
): Attr | null {
  const attributes = attributesOf(element);
  if (attributes.length > MOST_TO_SCAN) {
    const namesakes = indexOf(attributes).get(
      namespace === null ? localName : expandedName(namespace, localName),
    );
    return (
      namesakes?.find(
        ({ [kName]: name }) => name.localName === localName && name.namespaceURI === namespace,
      ) ?? null
    );
  }
  for (let i = 0; i < attributes.length; i++) {
    const name = attributes[i][kName];
    if (name.localName === localName && name.namespaceURI === namespace) return attributes[i];
  }
  return null;
}

/** The value of an attribute in no namespace, as HTML and selectors read them. */
export function attributeValue(element: Element, localName: string): string | null {
  const attribute = attributeByNamespace(element, null, localName);
  return attribute === null ? null : attribute[kValue];
}

/** An attribute's name as the element's methods take it. */
export function inCaseOf(element: Element, qualifiedName: string): string {
  return element[kFlags] & HTML_NAME ? asciiLowerCase(qualifiedName) : qualifiedName;
}

/** Gives a new element all its attributes at once, and keeps the array. */
export function initAttributes(element: Element, attributes: Attr[]): void {
  for (let i = 0; i < attributes.length; i++) own(element, attributes[i]);
  element[kAttributes] = attributes;
}

/** Adds an attribute at the end, or at `index`. */
export function attachAttribute(
  element: Element,
  attribute: Attr,
  index = attributesOf(element).length,
): void {
  const attributes = element[kAttributes];
  own(element, attribute);
  if (attributes === NO_ATTRIBUTES) element[kAttributes] = [attribute];
  else if (index === attributes.length) attributes.push(attribute);
  else attributes.splice(index, 0, attribute);
  if (attributes.length > MOST_TO_SCAN) addToIndex(indexes.get(attributes), attribute);
  if (element[kAttributeMap] !== null) itemInserted(element, index);
}

/** Returns the index that the attribute had. */
export function detachAttribute(element: Element, attribute: Attr): number {
  const attributes = element[kAttributes];
  const index = attributes.at(-1) === attribute ? attributes.length - 1 : attributes.indexOf(attribute);
  if (attributes.length > MOST_TO_SCAN) removeFromIndex(attributes, attribute);
  if (index === 0) attributes.shift();
  else attributes.splice(index, 1);
  attribute[kFlags] &= ~OWNED;
  attribute[kOwnerNode] = element[kOwnerDocument];
  element[kOwnerDocument][kOrder]?.forget(attribute);
  if (element[kAttributeMap] !== null) itemRemoved(element, index);
  return index;
}

function own(element: Element, attribute: Attr): void {
  attribute[kFlags] |= OWNED;
  attribute[kOwnerNode] = element;
}

// A long list gets a hash index on its first search, with each attribute under both forms of its name.

const MOST_TO_SCAN = 32;

type AttributeIndex = Map<string, Attr[]>;

const indexes = new WeakMap<readonly Attr[], AttributeIndex>();

/** No qualified name holds a space, so the two forms cannot clash. */
function expandedName(namespace: string, localName: string): string {
  return `${localName} ${namespace}`;
}

function keysOf({ qualifiedName, namespaceURI, localName }: XmlName): string[] {
  return namespaceURI === null ? [qualifiedName] : [qualifiedName, expandedName(namespaceURI, localName)];
}

function indexOf(attributes: readonly Attr[]): AttributeIndex {
  let index = indexes.get(attributes);
  if (index === undefined) {
    indexes.set(attributes, (index = new Map()));
    for (const attribute of attributes) addToIndex(index, attribute);
  }
  return index;
}

function addToIndex(index: AttributeIndex | undefined, attribute: Attr): void {
  if (index === undefined) return;
  for (const key of keysOf(attribute[kName])) {
    const namesakes = index.get(key);
    if (namesakes === undefined) index.set(key, [attribute]);
    else namesakes.push(attribute);
  }
}

function removeFromIndex(attributes: readonly Attr[], attribute: Attr): void {
  const index = indexes.get(attributes);
  if (index === undefined) return;
  for (const key of keysOf(attribute[kName])) {
    const namesakes = index.get(key)!;
    if (namesakes.length === 1) index.delete(key);
    else namesakes.splice(namesakes.indexOf(attribute), 1);
  }
  if (attributes.length === MOST_TO_SCAN + 1) indexes.delete(attributes);
}
