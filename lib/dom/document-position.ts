// https://dom.spec.whatwg.org/#dom-node-comparedocumentposition
import { DocumentOrder } from './document-order';
import type { Element } from './element';
import { ATTACHED } from './flags';
import { kAttributes, kFlags, kNextSibling, kOrder, kOwnerNode } from './internals';
import type { NodeImpl } from './node';
import { ATTRIBUTE_NODE, ENTITY_NODE, NOTATION_NODE } from './node-type';
import { containerOf, documentOf, isAttr, isDoctype, isNode, previousSiblingOf, typeOf } from './tree';
import { wrongType } from './web-idl';

const DISCONNECTED = 1;
const PRECEDING = 2;
const FOLLOWING = 4;
const CONTAINS = 8;
const CONTAINED_BY = 16;
const IMPLEMENTATION_SPECIFIC = 32;

export const documentPositions = {
  DOCUMENT_POSITION_DISCONNECTED: DISCONNECTED,
  DOCUMENT_POSITION_PRECEDING: PRECEDING,
  DOCUMENT_POSITION_FOLLOWING: FOLLOWING,
  DOCUMENT_POSITION_CONTAINS: CONTAINS,
  DOCUMENT_POSITION_CONTAINED_BY: CONTAINED_BY,
  DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: IMPLEMENTATION_SPECIFIC,
} as const;

/** A comparator for sorting. */
export function byDocumentOrder(node: NodeImpl, other: NodeImpl): number {
  return node === other ? 0 : compareDocumentPosition(node, other) & FOLLOWING ? -1 : 1;
}

/** Where `other` is, as seen from `node`. */
export function compareDocumentPosition(node: NodeImpl, other: NodeImpl): number {
  if (node === other) return 0;
  if (!isNode(other)) return compareWithStranger(node, other);
  const order = (documentOf(node)[kOrder] ??= new DocumentOrder(documentOf(node)));
  const start = order.ordinalOf(node);
  const otherStart = start < 0 ? -1 : order.ordinalOf(other);
  if (otherStart < 0) return compareByWalking(node, other, order);
  if (isAttr(node) && isAttr(other) && node[kOwnerNode] === other[kOwnerNode]) {
    return IMPLEMENTATION_SPECIFIC | (start < otherStart ? FOLLOWING : PRECEDING);
  }
  if (start < otherStart) return otherStart < order.endOf(start) ? CONTAINED_BY | FOLLOWING : FOLLOWING;
  return start < order.endOf(otherStart) ? CONTAINS | PRECEDING : PRECEDING;
}

/** The xpath package sorts its own namespace objects among the nodes. They come right after their element. */
function compareWithStranger(node: NodeImpl, stranger: unknown): number {
  const element = (stranger as { ownerElement?: unknown } | null)?.ownerElement;
  if (!isNode(element)) wrongType(stranger, 'a Node', 'compareDocumentPosition');
  return node === element ? CONTAINED_BY | FOLLOWING : compareDocumentPosition(node, element) & ~CONTAINS;
}

function pathOf(node: NodeImpl): NodeImpl[] {
  const path = [];
  for (let step: NodeImpl | null = node; step !== null; step = containerOf(step)) path.push(step);
  return path;
}

function compareByWalking(node: NodeImpl, other: NodeImpl, order: DocumentOrder): number {
  const path = pathOf(node);
  const otherPath = pathOf(other);
  const root = path.at(-1)!;
  if (root !== otherPath.at(-1)) {
    const follows = rankOf(root) < rankOf(otherPath.at(-1)!);
    return DISCONNECTED | IMPLEMENTATION_SPECIFIC | (follows ? FOLLOWING : PRECEDING);
  }
  order.charge(path.length + otherPath.length, root);
  let branch, otherBranch;
  do [branch, otherBranch] = [path.pop(), otherPath.pop()];
  while (branch === otherBranch);
  if (branch === undefined) return CONTAINED_BY | FOLLOWING;
  if (otherBranch === undefined) return CONTAINS | PRECEDING;
  if ((branch[kFlags] | otherBranch[kFlags]) & ATTACHED)
    return compareAttached(branch, otherBranch, order, root);

  let steps = 0;
  let [ahead, behind]: (NodeImpl | null)[] = [branch, branch];
  for (; ahead !== null && behind !== null && ahead !== otherBranch && behind !== otherBranch; steps++) {
    ahead = ahead[kNextSibling];
    behind = previousSiblingOf(behind);
  }
  order.charge(steps, root);
  return ahead === otherBranch || (behind === null && ahead !== null) ? FOLLOWING : PRECEDING;
}

/**
 * XPath's namespace nodes, which are not listed, come first. Level 3's text would put notations before entities,
 * but its test suite has them after.
 */
const ATTACHED_ORDER = [ATTRIBUTE_NODE, ENTITY_NODE, NOTATION_NODE];

/** Two nodes with one container, of which at least one is not its child. */
function compareAttached(node: NodeImpl, other: NodeImpl, order: DocumentOrder, root: NodeImpl): number {
  if (!(other[kFlags] & ATTACHED)) return FOLLOWING;
  if (!(node[kFlags] & ATTACHED)) return PRECEDING;
  if (typeOf(node) !== typeOf(other)) {
    return ATTACHED_ORDER.indexOf(typeOf(node)) < ATTACHED_ORDER.indexOf(typeOf(other))
      ? FOLLOWING
      : PRECEDING;
  }
  const list = attachedTo(node[kOwnerNode]);
  order.charge(list.length, root);
  const follows = list.includes(node)
    ? list.indexOf(node) < list.indexOf(other)
    : rankOf(node) < rankOf(other);
  return IMPLEMENTATION_SPECIFIC | (follows ? FOLLOWING : PRECEDING);
}

function attachedTo(container: NodeImpl): readonly NodeImpl[] {
  return isDoctype(container)
    ? [...container.entities, ...container.notations]
    : (container as Element)[kAttributes];
}

const ranks = new WeakMap<NodeImpl, number>();
let nextRank = 0;

/** An arbitrary but lasting order, for nodes that have no other. */
function rankOf(node: NodeImpl): number {
  if (!ranks.has(node)) ranks.set(node, nextRank++);
  return ranks.get(node)!;
}
