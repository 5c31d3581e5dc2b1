import { kNextSibling } from '../dom/internals';
import type { NodeImpl } from '../dom/node';
import { firstChildOf, parentOf } from '../dom/tree';

interface Level {
  readonly node: NodeImpl;
  /** The node's parent and next sibling when it was reached, for going on after it has been taken away. */
  readonly parent: NodeImpl | null;
  readonly next: NodeImpl | null;
}

const levelOf = (node: NodeImpl): Level => ({ node, parent: parentOf(node), next: node[kNextSibling] });

/** Enters and leaves each node of a subtree. Between steps the current node may be removed or replaced. */
export class Walk {
  isLeaving = false;
  private level: Level;
  private readonly above: Level[] = [];

  /** It starts by entering the root. */
  constructor(root: NodeImpl) {
    this.level = levelOf(root);
  }

  get node(): NodeImpl {
    return this.level.node;
  }

  /** False once the root has been left. */
  step(entersChildren = true): boolean {
    const { level, above } = this;
    const isInPlace = above.length === 0 || parentOf(level.node) === level.parent;
    if (!this.isLeaving) {
      const child = entersChildren && isInPlace ? firstChildOf(level.node) : null;
      this.isLeaving = child === null;
      if (child !== null) {
        above.push(level);
        this.level = levelOf(child);
      }
      return true;
    }
    if (above.length === 0) return false;
    const next = isInPlace ? level.node[kNextSibling] : level.next;
    this.isLeaving = next === null || parentOf(next) !== level.parent;
    this.level = this.isLeaving ? above.pop()! : levelOf(next!);
    return true;
  }
}
