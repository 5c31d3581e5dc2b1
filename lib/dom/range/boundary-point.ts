// https://dom.spec.whatwg.org/#boundary-points
import type { ChildNode } from '../child-node';
import { describe } from '../describe';
import { byDocumentOrder, compareDocumentPosition, documentPositions } from '../document-position';
import { fail } from '../dom-exception';
import { kChildList, kNextSibling, kValue } from '../internals';
import { createChildList } from '../lists/child-list';
import type { NodeList } from '../lists/node-list';
import { checkOffset } from '../mutation/data';
import type { NodeImpl } from '../node';
import { firstChildOf, isCharacterData, lastChildOf, parentOf, previousSiblingOf } from '../tree';

const { DOCUMENT_POSITION_CONTAINED_BY, DOCUMENT_POSITION_CONTAINS, DOCUMENT_POSITION_FOLLOWING } =
  documentPositions;

/**
 * In character data, an offset. In any other node, the child that the point comes after, or null before the
 * first: unlike an index, that takes no counting to find and does not change when a sibling comes or goes.
 */
export type Anchor = number | ChildNode | null;

export interface BoundaryPoint {
  readonly node: NodeImpl;
  readonly anchor: Anchor;
}

export function startOf(node: NodeImpl): BoundaryPoint {
  return { node, anchor: isCharacterData(node) ? 0 : null };
}

export function endOf(node: NodeImpl): BoundaryPoint {
  return { node, anchor: isCharacterData(node) ? node[kValue].length : lastChildOf(node) };
}

export function pointBefore(child: NodeImpl): BoundaryPoint {
  return { node: parentOf(child)!, anchor: previousSiblingOf(child) };
}

export function pointAfter(child: NodeImpl): BoundaryPoint {
  return { node: parentOf(child)!, anchor: child };
}

export function childAfter({ node, anchor }: BoundaryPoint): ChildNode | null {
  if (typeof anchor === 'number') return null;
  return anchor === null ? firstChildOf(node) : anchor[kNextSibling];
}

/** Up to this many siblings are counted one by one. Past that the parent's list is asked, which keeps its place. */
const FEW_SIBLINGS = 32;

function childListOf(parent: NodeImpl): NodeList<ChildNode> {
  return parent[kChildList] ?? createChildList(parent);
}

export function pointAt(node: NodeImpl, offset: number): BoundaryPoint {
  if (isCharacterData(node)) return { node, anchor: checkOffset(node, offset) };
  if (offset === 0) return startOf(node);
  let anchor = offset > FEW_SIBLINGS ? childListOf(node).item(offset - 1) : firstChildOf(node);
  if (offset <= FEW_SIBLINGS) for (let at = 1; at < offset; at++) anchor &&= anchor[kNextSibling];
  if (anchor !== null) return { node, anchor };
  const { length } = childListOf(node);
  fail(
    'IndexSizeError',
    `The offset ${offset | 0} is outside ${describe(node)}, which has ${length} children`,
  );
}

const lastIndexes = new WeakMap<NodeImpl, number>();

export function offsetOf({ node, anchor }: BoundaryPoint): number {
  if (typeof anchor === 'number') return anchor;
  let offset = 0;
  for (let child = anchor; child !== null; child = previousSiblingOf(child)) {
    if (++offset > FEW_SIBLINGS) return indexAmongMany(anchor!, node) + 1;
  }
  return offset;
}

/** Looks both ways for an end of the list, or for the index found last. */
function indexAmongMany(child: ChildNode, parent: NodeImpl): number {
  const list = childListOf(parent);
  const known = Math.min(lastIndexes.get(parent) ?? 0, list.length - 1);
  const landmark = list.item(known);
  let index = -1;
  let [ahead, behind]: (ChildNode | null)[] = [child, child];
  for (let steps = 0; index < 0; steps++) {
    if (ahead === landmark) index = known - steps;
    else if (behind === landmark) index = known + steps;
    else if ((behind = previousSiblingOf(behind!)) === null) index = steps;
    else if ((ahead = ahead![kNextSibling]) === null) index = list.length - 1 - steps;
  }
  lastIndexes.set(parent, index);
  return index;
}

/** -1, 0 or 1, for two points of one tree. https://dom.spec.whatwg.org/#concept-range-bp-position */
export function comparePoints(point: BoundaryPoint, other: BoundaryPoint): number {
  if (point.node === other.node) return compareAnchors(point.anchor, other.anchor);
  const position = compareDocumentPosition(point.node, other.node);
  if (position & DOCUMENT_POSITION_CONTAINED_BY) return isPast(point, other.node) ? 1 : -1;
  if (position & DOCUMENT_POSITION_CONTAINS) return isPast(other, point.node) ? -1 : 1;
  return position & DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

function compareAnchors(anchor: Anchor, other: Anchor): number {
  if (anchor === other) return 0;
  if (anchor === null || other === null) return anchor === null ? -1 : 1;
  if (typeof anchor === 'number') return anchor < (other as number) ? -1 : 1;
  return byDocumentOrder(anchor, other as ChildNode);
}

/** Whether a point comes after a descendant of its node. */
function isPast({ anchor }: BoundaryPoint, descendant: NodeImpl): boolean {
  return (
    anchor !== null &&
    compareDocumentPosition(anchor as ChildNode, descendant) !== DOCUMENT_POSITION_FOLLOWING
  );
}
