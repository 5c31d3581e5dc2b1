import type { Element } from '../dom/element';
import { kValue } from '../dom/internals';
import type { NodeImpl } from '../dom/node';
import { ENTITY_REFERENCE_NODE } from '../dom/node-type';
import { enclosingElementOf, isElement, isNode, toNode, typeOf } from '../dom/tree';
import { findAttribute, isNamed, parseName } from './names';
import { Walk } from './walk';

/** The nodes under a node, in document order. The loop may remove or replace the node that it is given. */
export function descendants(node: NodeImpl): IterableIterator<NodeImpl> {
  return below(toNode(node, 'descendants'), isNode, always);
}

/** The elements under a node, or those with a name such as `p:item` or `{urn:shop}item`. */
export function descendantElements(node: NodeImpl, name?: string): IterableIterator<Element> {
  return below(toNode(node, 'descendantElements'), elementTest(name, 'descendantElements'), always);
}

/** The child elements, or those of one name. Entity references are seen through. */
export function childElements(node: NodeImpl, name?: string): IterableIterator<Element> {
  const isReference = (child: NodeImpl): boolean => typeOf(child) === ENTITY_REFERENCE_NODE;
  return below(toNode(node, 'childElements'), elementTest(name, 'childElements'), isReference);
}

/** The elements around a node or an attribute, or those of one name, from the nearest outwards. */
export function* ancestors(node: NodeImpl, name?: string): IterableIterator<Element> {
  const accepts = elementTest(name, 'ancestors');
  for (let at = enclosingElementOf(toNode(node, 'ancestors')); at !== null; at = enclosingElementOf(at)) {
    if (accepts(at)) yield at;
  }
}

/** The value of an attribute such as `xml:lang` on the node or the nearest element around it that has one. */
export function inheritedAttribute(node: NodeImpl, name: string): string | null {
  const wanted = parseName(name, 'inheritedAttribute');
  let at: NodeImpl | null = toNode(node, 'inheritedAttribute');
  for (; at !== null; at = enclosingElementOf(at)) {
    const attribute = isElement(at) ? findAttribute(at, wanted) : null;
    if (attribute !== null) return attribute[kValue];
  }
  return null;
}

const always = (): boolean => true;

function elementTest(name: string | undefined, caller: string): (node: NodeImpl) => node is Element {
  if (name === undefined) return isElement;
  const wanted = parseName(name, caller);
  return (node): node is Element => isElement(node) && isNamed(node, wanted);
}

function* below<Found extends NodeImpl>(
  root: NodeImpl,
  accepts: (node: NodeImpl) => node is Found,
  enters: (node: NodeImpl) => boolean,
): IterableIterator<Found> {
  const walk = new Walk(root);
  while (walk.step(walk.node === root || enters(walk.node))) {
    if (!walk.isLeaving && accepts(walk.node)) yield walk.node;
  }
}
