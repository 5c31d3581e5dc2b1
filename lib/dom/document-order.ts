import type { Document } from './document';
import { kAttributes, kFirstChild, kNextSibling, kOwnerNode, kTreeChanges } from './internals';
import type { NodeImpl } from './node';
import { isElement } from './tree';

const FIRST_BUDGET = 256;
/** Numbering a node costs about as much as this many steps of a walk. */
const STEPS_PER_NODE = 8;

/**
 * Numbers the nodes of one tree, so that comparing two takes constant time. It does so only once walking has
 * cost as much since children were last edited, so edits and comparisons in turn never renumber a large tree.
 */
export class DocumentOrder {
  private ordinals: WeakMap<NodeImpl, number> | null = null;
  /** By ordinal: the first ordinal past the node's attributes and descendants. */
  private ends: number[] = [];
  private changes = -1;
  private spent = 0;
  private budget = FIRST_BUDGET;

  constructor(private readonly document: Document) {}

  /** -1 for a node that has no number. */
  ordinalOf(node: NodeImpl): number {
    const changes = this.document[kTreeChanges];
    if (changes !== this.changes) {
      this.changes = changes;
      this.ordinals = null;
      this.spent = 0;
      this.budget = FIRST_BUDGET;
    }
    return this.ordinals?.get(node) ?? -1;
  }

  /** For an attribute that leaves its element. One that arrives has no number, so the rest stay good. */
  forget(attribute: NodeImpl): void {
    this.ordinals?.delete(attribute);
  }

  forgetTreeOf(node: NodeImpl): void {
    if (this.ordinals?.has(node)) this.ordinals = null;
  }

  endOf(ordinal: number): number {
    return this.ends[ordinal];
  }

  /** Accounts for a walk in the tree of `root`. */
  charge(steps: number, root: NodeImpl): void {
    this.spent += steps;
    if (this.spent < this.budget) return;
    this.number(root, this.spent / STEPS_PER_NODE);
    this.spent = 0;
    this.budget *= 2;
  }

  /** Gives up on a tree of more than `limit` nodes. Deferred nodes are left out, not made. */
  private number(root: NodeImpl, limit: number): void {
    const nodes: NodeImpl[] = [];
    const ends: number[] = [];
    const open: number[] = [];
    for (let node = root; nodes.length <= limit;) {
      open.push(nodes.length);
      ends.push(nodes.push(node));
      if (isElement(node)) for (const attribute of node[kAttributes]) ends.push(nodes.push(attribute));
      if (node[kFirstChild] !== null) {
        node = node[kFirstChild];
        continue;
      }
      for (; ; node = node[kOwnerNode]) {
        ends[open.pop()!] = nodes.length;
        if (node === root) return this.keep(nodes, ends);
        if (node[kNextSibling] !== null) break;
      }
      node = node[kNextSibling];
    }
  }

  private keep(nodes: readonly NodeImpl[], ends: number[]): void {
    const ordinals = new WeakMap<NodeImpl, number>();
    nodes.forEach((node, ordinal) => ordinals.set(node, ordinal));
    this.ordinals = ordinals;
    this.ends = ends;
  }
}
