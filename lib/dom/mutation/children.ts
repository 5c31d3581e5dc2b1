// Inserting, replacing and removing children. https://dom.spec.whatwg.org/#mutation-algorithms
import type { ChildNode } from '../child-node';
import { NODE_TYPE, OWNED, REACTS, READONLY, SYNC_CHILDREN, UNCLAIMED } from '../flags';
import {
  kChildrenChanged,
  kFlags,
  kLink,
  kNextSibling,
  kOwnerDocument,
  kOwnerNode,
  kRules,
  kSyncChildren,
  kTreeChanges,
  kUnlink,
  kWatchers,
} from '../internals';
import type { NodeImpl } from '../node';
import { ELEMENT_NODE, TEXT_NODE } from '../node-type';
import type { ParentNode } from '../parent-node';
import {
  childrenOf,
  documentOf,
  isDoctype,
  isDocument,
  isFragment,
  lastChildOf,
  parentOf,
  previousSiblingOf,
  toNode,
} from '../tree';
import { adopt } from './adoption';
import { runReactions } from './reactions';
import {
  ensureChildOf,
  ensureDocumentShape,
  ensureInsertable,
  ensureNoCycle,
  ensureWritable,
} from './validity';
import { submitChildEdit } from './veto';

const NONE: readonly ChildNode[] = [];

// The edits that the public API offers: each checks, edits and then runs the reactions.

export function preInsert(parent: NodeImpl, node: NodeImpl, child: NodeImpl | null): void {
  if (child === null && appendUnheard(parent as ParentNode, node)) return;
  ensureValidInsertion(parent, node, child, null);
  submitChildEdit(parent, node, child, null);
  if (announceRemoval(node)) ensureValidInsertion(parent, node, child, null);
  insert(parent as ParentNode, node, child === node ? node[kNextSibling] : child);
  runReactions();
}

/**
 * Building a tree is mostly this: a loose element or text goes at the end of an element, and nobody listens.
 * With many classes of element each read of a field is a table look-up, so here each is read once.
 */
function appendUnheard(parent: ParentNode, node: NodeImpl): boolean {
  const flags = node[kFlags];
  const kind = flags & (NODE_TYPE | OWNED);
  if (kind !== ELEMENT_NODE && kind !== TEXT_NODE) return false;
  if ((parent[kFlags] & (NODE_TYPE | READONLY | SYNC_CHILDREN | REACTS)) !== ELEMENT_NODE) return false;
  const document = parent[kOwnerDocument];
  if (node[kOwnerNode] !== document || document[kWatchers] !== null) return false;
  if (kind === ELEMENT_NODE) ensureNoCycle(parent, node);
  parent[kLink](node, null);
  document[kTreeChanges]++;
  return true;
}

export function preRemove(parent: NodeImpl, child: NodeImpl): void {
  // Being read-only is not what stops a doctype, which has no children to remove.
  if (!isDoctype(parent)) ensureWritable(parent);
  ensureChildOf(parent, toNode(child, 'removeChild'));
  submitChildEdit(parent, null, null, child);
  if (announceRemoval(child)) ensureChildOf(parent, child);
  remove(child);
  runReactions();
}

export function replaceChild(parent: NodeImpl, node: NodeImpl, child: NodeImpl): void {
  ensureValidInsertion(parent, node, child, child);
  submitChildEdit(parent, node, child, child);
  const announced = node !== child && announceRemoval(node);
  if (announceRemoval(child) || announced) ensureValidInsertion(parent, node, child, child);
  replace(parent as ParentNode, node, child);
  runReactions();
}

/** `node` is known to fit. */
export function replaceAll(parent: ParentNode, node: NodeImpl | null): void {
  ensureWritable(parent);
  submitChildEdit(parent, node, null, 'all');
  if (hearsRemovals(parent) && announceRemovals(childrenOf(parent)) && node !== null) {
    ensureInsertable(parent, node, null);
  }
  replaceChildren(parent, node);
  runReactions();
}

function ensureValidInsertion(
  parent: NodeImpl,
  node: NodeImpl,
  child: NodeImpl | null,
  replaced: NodeImpl | null,
): void {
  ensureInsertable(parent, node, child);
  if (!isDocument(parent)) return;
  // The DOM Standard counts a root or doctype that only changes its place as a second one.
  const leaving = parent[kRules].ordersDoctype ? [] : [node];
  ensureDocumentShape(parent, [node], child, replaced === null ? leaving : [...leaving, replaced]);
}

/** Whether listeners want to see the nodes of this one's document before they leave their parents. */
export function hearsRemovals(node: NodeImpl): boolean {
  return documentOf(node)[kWatchers]?.runsClientCode === true;
}

/**
 * Lets listeners see a node before it leaves its parent, or a fragment's children before they leave it.
 * True if they ran, and so may have changed anything.
 */
export function announceRemoval(node: NodeImpl): boolean {
  if (!hearsRemovals(node)) return false;
  if (parentOf(node) === null) return isFragment(node) && announceRemovals(childrenOf(node));
  documentOf(node)[kWatchers]!.beforeRemoval(node);
  return true;
}

export function announceRemovals(nodes: readonly NodeImpl[]): boolean {
  return nodes.filter(announceRemoval).length > 0;
}

// The steps of an edit. They check nothing, and leave the reactions waiting.

/** https://dom.spec.whatwg.org/#concept-node-insert */
export function insert(parent: ParentNode, node: NodeImpl, before: ChildNode | null): void {
  if (isFragment(node)) {
    const added = takeOut(node);
    if (added.length === 0) return;
    for (const child of added) attach(parent, child, before);
    reportChange(parent, added, NONE, before);
  } else {
    remove(node);
    attach(parent, node, before);
    if (isHeard(parent)) reportChange(parent, [node], NONE, before);
  }
}

/** Does nothing to a node without a parent. https://dom.spec.whatwg.org/#concept-node-remove */
export function remove(node: ChildNode): void {
  const parent = parentOf(node);
  if (parent === null) return;
  const next = node[kNextSibling];
  detach(parent, node);
  if (isHeard(parent)) reportChange(parent, NONE, [node], next);
}

/** https://dom.spec.whatwg.org/#concept-node-replace */
export function replace(parent: ParentNode, node: NodeImpl, child: ChildNode): void {
  const next = child[kNextSibling] === node ? node[kNextSibling] : child[kNextSibling];
  const added = takeOut(node);
  const removed = node === child ? NONE : [child];
  if (node !== child) detach(parent, child);
  for (const newChild of added) attach(parent, newChild, next);
  reportChange(parent, added, removed, next);
}

/** https://dom.spec.whatwg.org/#concept-node-replace-all */
export function replaceChildren(parent: ParentNode, node: NodeImpl | null): void {
  const added = node === null ? NONE : takeOut(node);
  const removed = childrenOf(parent);
  if (added.length === 0 && removed.length === 0) return;
  for (const child of removed) detach(parent, child);
  for (const child of added) attach(parent, child, null);
  reportChange(parent, added, removed, null);
}

/** Removes a node from its parent, or all the children from a fragment. */
function takeOut(node: NodeImpl): readonly ChildNode[] {
  if (!isFragment(node)) {
    remove(node);
    return [node];
  }
  const children = childrenOf(node);
  for (const child of children) detach(node, child);
  if (children.length > 0) reportChange(node, NONE, children, null);
  return children;
}

export function attach(parent: ParentNode, node: ChildNode, before: ChildNode | null, isMove = false): void {
  if (parent[kFlags] & SYNC_CHILDREN) parent[kSyncChildren]();
  const document = parent[kOwnerDocument];
  if (node[kOwnerNode] !== document || node[kFlags] & UNCLAIMED) adopt(node, document);
  parent[kLink](node, before);
  document[kTreeChanges]++;
  document[kWatchers]?.inserted(node, parent, isMove);
}

export function detach(parent: ParentNode, node: ChildNode, isMove = false): void {
  const document = parent[kOwnerDocument];
  document[kWatchers]?.removing(node, parent, isMove);
  parent[kUnlink](node);
  document[kTreeChanges]++;
  document[kWatchers]?.removed(node, parent, isMove);
}

function isHeard(parent: ParentNode): boolean {
  return parent[kOwnerDocument][kWatchers] !== null || (parent[kFlags] & REACTS) !== 0;
}

export function reportChange(
  parent: ParentNode,
  added: readonly ChildNode[],
  removed: readonly ChildNode[],
  nextSibling: ChildNode | null,
): void {
  const watchers = parent[kOwnerDocument][kWatchers];
  if (watchers !== null) {
    const start = added[0] ?? nextSibling;
    const previousSibling = start === null ? lastChildOf(parent) : previousSiblingOf(start);
    watchers.childListChanged(parent, { added, removed, previousSibling, nextSibling });
  }
  if (parent[kFlags] & REACTS) parent[kChildrenChanged]();
}
