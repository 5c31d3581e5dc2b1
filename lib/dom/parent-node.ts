import { ChildNode } from './child-node';
import type { Document } from './document';
import { FIRST_CHILD, OWNED, SYNC_CHILDREN } from './flags';
import {
  kChildList,
  kChildrenChanged,
  kFirstChild,
  kFlags,
  kLink,
  kNextSibling,
  kOwnerDocument,
  kOwnerNode,
  kPreviousSibling,
  kSyncChildren,
  kUnlink,
  kUnlinkAll,
} from './internals';
import { childLinked, childUnlinking } from './lists/child-list';
import type { ParentNodeMixin } from './mixins';

/** A node that is the parent of another, as the public API shows it. */
export type Parent = ParentNode & ParentNodeMixin;

/**
 * A node that can have children. Linking and unlinking are written here once. They check nothing and tell no
 * watcher: builders call them directly, and everything else goes through `mutation/`.
 */
export abstract class ParentNode extends ChildNode {
  declare [kOwnerDocument]: Document;

  /** Makes the children that SYNC_CHILDREN stands for, and clears it. */
  [kSyncChildren](): void {
    this[kFlags] &= ~SYNC_CHILDREN;
  }

  /** Is called after each edit of the children or of their data, if the node REACTS. It must run no client code. */
  [kChildrenChanged](): void {}

  /** `child` has no parent, and belongs to the same document. This node's own children have been made. */
  [kLink](child: ChildNode, before: ChildNode | null): void {
    const first = this[kFirstChild];
    child[kOwnerNode] = this;
    child[kNextSibling] = before;
    if (first === null || before === first) {
      child[kFlags] |= OWNED | FIRST_CHILD;
      child[kPreviousSibling] = first === null ? child : first[kPreviousSibling];
      this[kFirstChild] = child;
      if (first !== null) {
        first[kFlags] &= ~FIRST_CHILD;
        first[kPreviousSibling] = child;
      }
    } else {
      const successor = before ?? first;
      const previous = successor[kPreviousSibling]!;
      child[kFlags] |= OWNED;
      child[kPreviousSibling] = previous;
      previous[kNextSibling] = child;
      successor[kPreviousSibling] = child;
    }
    if (this[kChildList] !== null) childLinked(this, child);
  }

  [kUnlinkAll](): void {
    while (this[kFirstChild] !== null) this[kUnlink](this[kFirstChild]);
  }

  [kUnlink](child: ChildNode): void {
    if (this[kChildList] !== null) childUnlinking(this, child);
    const first = this[kFirstChild]!;
    const previous = child[kPreviousSibling]!;
    const next = child[kNextSibling];
    if (child === first) {
      this[kFirstChild] = next;
      if (next !== null) next[kFlags] |= FIRST_CHILD;
    } else {
      previous[kNextSibling] = next;
    }
    (next ?? first)[kPreviousSibling] = previous;
    child[kFlags] &= ~(OWNED | FIRST_CHILD);
    child[kOwnerNode] = this[kOwnerDocument];
    child[kPreviousSibling] = child[kNextSibling] = null;
  }
}

/** Assigns a parent's fields, for the kinds of node too rare to need a constructor tuned to them. */
export function initParent(node: ParentNode, flags: number, document: Document): void {
  node[kFlags] = flags;
  node[kOwnerNode] = document;
  node[kPreviousSibling] = null;
  node[kNextSibling] = null;
  node[kOwnerDocument] = document;
  node[kFirstChild] = null;
  node[kChildList] = null;
}
