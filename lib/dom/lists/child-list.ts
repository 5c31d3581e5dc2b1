// `childNodes`: a view that its parent tells of each child linked or unlinked.
import type { ChildNode } from '../child-node';
import { kChildList, kFirstChild, kItemSource, kLength, kNextSibling, kPreviousSibling } from '../internals';
import type { NodeImpl } from '../node';
import { firstChildOf, isCharacterData, previousSiblingOf } from '../tree';
import { ownItemsOf } from './indexed-list';
import { createStaticList, NodeList } from './node-list';
import { blankList, Fallback, insertOwnItem, MOST_TO_SHIFT, removeOwnItem } from './own-items';

/** Character data never has children, and is too common to have a list each. */
const noChildren = createStaticList<ChildNode>([]);

export function createChildList(parent: NodeImpl): NodeList<ChildNode> {
  if (isCharacterData(parent)) return noChildren;
  let length = 0;
  for (let child = firstChildOf(parent); child !== null; child = child[kNextSibling]) length++;
  const list = blankList<NodeList<ChildNode>>(length);
  for (let i = 0, child = parent[kFirstChild]; child !== null; child = child[kNextSibling])
    ownItemsOf(list)[i++] = child;
  return (parent[kChildList] = Object.setPrototypeOf(list, NodeList.prototype));
}

export function childLinked(parent: NodeImpl, child: ChildNode): void {
  const list = parent[kChildList]!;
  const followers = list[kItemSource] === null ? countFollowers(child) : Infinity;
  if (followers <= MOST_TO_SHIFT) insertOwnItem(list, list[kLength] - followers, child);
  else cursorOf(parent).linked(child);
}

export function childUnlinking(parent: NodeImpl, child: ChildNode): void {
  const list = parent[kChildList]!;
  const followers = list[kItemSource] === null ? countFollowers(child) : Infinity;
  if (followers <= MOST_TO_SHIFT) removeOwnItem(list, list[kLength] - 1 - followers);
  else cursorOf(parent).unlinking(child);
}

/** Stops counting once there are too many to shift. */
function countFollowers(child: ChildNode): number {
  let count = 0;
  for (let next = child[kNextSibling]; next !== null && count <= MOST_TO_SHIFT; next = next[kNextSibling])
    count++;
  return count;
}

function cursorOf(parent: NodeImpl): ChildCursor {
  return (parent[kChildList]![kItemSource] as ChildCursor | null) ?? new ChildCursor(parent);
}

/** How far from an edit the cursor is looked for. */
const NEARBY = 16;

/** Finds a child from the nearest end or from the one found last, as Xerces does, and outlives nearby edits. */
class ChildCursor extends Fallback<ChildNode> {
  length: number;
  private node: ChildNode | null = null;
  private index = 0;

  constructor(private readonly parent: NodeImpl) {
    super(parent[kChildList]!);
    this.length = parent[kChildList]![kLength];
  }

  linked(child: ChildNode): void {
    this.length++;
    this.shiftIfAfter(child, 1);
    this.edited();
  }

  unlinking(child: ChildNode): void {
    this.length--;
    if (child === this.node) this.node = child[kNextSibling];
    else this.shiftIfAfter(child, -1);
    this.edited();
  }

  protected itemAt(index: number): ChildNode {
    const fromLast = this.length - 1 - index;
    let node = this.node;
    let at = this.index;
    if (node === null || Math.abs(index - at) > Math.min(index, fromLast)) {
      const first = this.parent[kFirstChild]!;
      [node, at] = index <= fromLast ? [first, 0] : [first[kPreviousSibling]!, this.length - 1];
    }
    for (; at < index; at++) node = node[kNextSibling]!;
    for (; at > index; at--) node = node[kPreviousSibling]!;
    this.index = index;
    return (this.node = node);
  }

  private shiftIfAfter(child: ChildNode, shift: number): void {
    let [ahead, behind]: (ChildNode | null)[] = [child, child];
    for (let steps = 0; this.node !== null && steps < NEARBY; steps++) {
      ahead = ahead![kNextSibling];
      behind = previousSiblingOf(behind!);
      if (behind === this.node || ahead === null) return;
      if (ahead === this.node || behind === null) {
        this.index += shift;
        return;
      }
    }
    this.node = null;
  }
}
