// The edits that take any number of nodes and strings. The standard gathers them in a fragment and checks
// afterwards. Here all is checked first, so that a failed call has moved nothing.
import type { ChildNode } from '../child-node';
import { fail } from '../dom-exception';
import type { Element } from '../element';
import { kNextSibling, kOwnerDocument } from '../internals';
import type { NodeImpl } from '../node';
import type { ParentNode } from '../parent-node';
import { childrenOf, documentOf, firstChildOf, isDoctype, isDocument, isNode, parentOf } from '../tree';
import { asciiLowerCase, toDomString } from '../web-idl';
import {
  announceRemovals,
  hearsRemovals,
  insert,
  preInsert,
  replace,
  replaceChild,
  replaceChildren,
} from './children';
import { batch } from './reactions';
import { ensureDocumentShape, ensureInsertable, ensureWritable } from './validity';
import { submitChildEdit } from './veto';

export type InsertPosition = 'beforebegin' | 'afterbegin' | 'beforeend' | 'afterend';

/** Inserts before `child`, or before its first following sibling that is not among the items. */
export function insertNodes(parent: ParentNode, items: readonly unknown[], child: ChildNode | null): void {
  const nodes = toNodes(parent, items);
  const before = firstNotAmong(nodes, child);
  if (nodes.length === 1) return preInsert(parent, nodes[0], before);
  prepare(parent, nodes, before, []);
  batch(() => insert(parent, gather(parent, nodes), before));
}

export function replaceWithNodes(parent: ParentNode, items: readonly unknown[], child: ChildNode): void {
  const nodes = toNodes(parent, items);
  if (nodes.length === 1) return replaceChild(parent, nodes[0], child);
  if (nodes.includes(child)) return insertNodes(parent, nodes, child);
  prepare(parent, nodes, child, [child]);
  batch(() => replace(parent, gather(parent, nodes), child));
}

export function replaceAllWithNodes(parent: ParentNode, items: readonly unknown[]): void {
  const nodes = toNodes(parent, items);
  prepare(parent, nodes, null, childrenOf(parent));
  batch(() => replaceChildren(parent, nodes.length === 1 ? nodes[0] : gather(parent, nodes)));
}

/** Where a position lies, or null if it is outside an element that has no parent. */
export function adjacentPlace(
  element: Element,
  where: string,
): [parent: ParentNode, before: ChildNode | null] | null {
  const parent = parentOf(element);
  switch (asciiLowerCase(where)) {
    case 'beforebegin':
      return parent && [parent, element];
    case 'afterbegin':
      return [element, firstChildOf(element)];
    case 'beforeend':
      return [element, null];
    case 'afterend':
      return parent && [parent, element[kNextSibling]];
    default:
      fail('SyntaxError', `"${where}" is none of beforebegin, afterbegin, beforeend and afterend`);
  }
}

/** https://dom.spec.whatwg.org/#insert-adjacent */
export function insertAdjacent(element: Element, where: string, node: NodeImpl): boolean {
  const place = adjacentPlace(element, where);
  if (place !== null) preInsert(place[0], node, place[1]);
  return place !== null;
}

function toNodes(parent: NodeImpl, items: readonly unknown[]): NodeImpl[] {
  return items.map((item) => (isNode(item) ? item : documentOf(parent).createTextNode(toDomString(item))));
}

function firstNotAmong(nodes: readonly NodeImpl[], child: ChildNode | null): ChildNode | null {
  if (child === null || !nodes.includes(child)) return child;
  const set = new Set(nodes);
  while (child !== null && set.has(child)) child = child[kNextSibling];
  return child;
}

function prepare(parent: ParentNode, nodes: NodeImpl[], child: ChildNode | null, replaced: NodeImpl[]): void {
  const check = (): void => {
    ensureWritable(parent);
    for (const node of nodes) ensureInsertable(parent, node, child);
    if (!isDocument(parent)) return;
    if (nodes.length > 1 && nodes.some(isDoctype))
      fail('HierarchyRequestError', 'A doctype must be inserted alone');
    ensureDocumentShape(parent, [...new Set(nodes)], child, [...nodes, ...replaced]);
  };
  check();
  submitChildEdit(parent, nodes, child, replaced);
  if (announceRemovals(hearsRemovals(parent) ? [...new Set([...nodes, ...replaced])] : nodes)) check();
}

/** https://dom.spec.whatwg.org/#convert-nodes-into-a-node */
function gather(parent: ParentNode, nodes: readonly NodeImpl[]): NodeImpl {
  const fragment = parent[kOwnerDocument].createDocumentFragment();
  for (const node of nodes) insert(fragment, node, null);
  return fragment;
}
