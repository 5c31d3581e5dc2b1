import { attributesOf } from '../../dom/attribute-list';
import type { Element } from '../../dom/element';
import { READONLY } from '../../dom/flags';
import { kFirstChild, kFlags } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { ENTITY_REFERENCE_NODE } from '../../dom/node-type';
import {
  childrenOf,
  containerOf,
  enclosingElementOf,
  following,
  isAttr,
  isElement,
  isWritable,
  typeOf,
} from '../../dom/tree';

/** A node, its descendants and their attributes. A list is safe from the edits of a pass, and of an error handler. */
export function nodesIn(root: NodeImpl): NodeImpl[] {
  const nodes: NodeImpl[] = [];
  for (let node: NodeImpl | null = root; node !== null; node = following(node, root)) {
    nodes.push(node);
    if (isElement(node)) for (const attribute of attributesOf(node)) nodes.push(attribute);
  }
  return nodes;
}

/** Outermost first. */
export function elementsAbove(node: NodeImpl): Element[] {
  const elements: Element[] = [];
  for (let above = enclosingElementOf(node); above !== null; above = enclosingElementOf(above))
    elements.push(above);
  return elements.reverse();
}

/** For content that leaves an entity reference: all becomes writable but the references within it. */
export function unlock(root: NodeImpl): void {
  for (const node of nodesIn(root)) {
    const isFree = node === root || isWritable(containerOf(node)!);
    if (!isFree || typeOf(node) === ENTITY_REFERENCE_NODE) continue;
    node[kFlags] &= ~READONLY;
    if (isAttr(node) && node[kFirstChild] !== null) childrenOf(node).forEach(unlock);
  }
}
