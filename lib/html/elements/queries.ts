// Finding HTML elements by name, whatever classes their document has given them.
import { attributeByNamespace } from '../../dom/attribute-list';
import type { Element } from '../../dom/element';
import { kName, kNextSibling, kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { firstChildOf, following, isElement, isText, parentOf } from '../../dom/tree';
import { HTML_NAMESPACE } from '../../xml/namespaces';

/** The local name of an HTML element, or '' for anything else. */
export function htmlNameOf(node: NodeImpl | null): string {
  if (node === null || !isElement(node)) return '';
  const name = node[kName];
  return name.namespaceURI === HTML_NAMESPACE ? name.localName : '';
}

export function hasAttribute(element: Element, localName: string): boolean {
  return attributeByNamespace(element, null, localName) !== null;
}

export function ancestorNamed<Found extends Element>(node: NodeImpl, localName: string): Found | null {
  let ancestor = parentOf(node);
  while (ancestor !== null && htmlNameOf(ancestor) !== localName) ancestor = parentOf(ancestor);
  return ancestor as Found | null;
}

export function childNamed<Found extends Element>(parent: NodeImpl, ...localNames: string[]): Found | null {
  let child = firstChildOf(parent);
  while (child !== null && !localNames.includes(htmlNameOf(child))) child = child[kNextSibling];
  return child as Found | null;
}

export function childrenNamed<Found extends Element>(parent: NodeImpl, ...localNames: string[]): Found[] {
  const found: Found[] = [];
  for (let child = firstChildOf(parent); child !== null; child = child[kNextSibling]) {
    if (localNames.includes(htmlNameOf(child))) found.push(child as Found);
  }
  return found;
}

export function firstDescendant(root: NodeImpl, test: (element: Element) => boolean): Element | null {
  for (let node = following(root, root); node !== null; node = following(node, root)) {
    if (isElement(node) && test(node)) return node;
  }
  return null;
}

/** https://dom.spec.whatwg.org/#concept-child-text-content */
export function childTextOf(parent: NodeImpl): string {
  let text = '';
  for (let child = firstChildOf(parent); child !== null; child = child[kNextSibling]) {
    if (isText(child)) text += child[kValue];
  }
  return text;
}
