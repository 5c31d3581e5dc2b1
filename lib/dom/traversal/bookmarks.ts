// What keeps ranges and iterators live. The tree knows nothing of them, only of their bookmarks: places that
// are filed by node and that edits move. So a dropped range is collected like any object, an edit looks only at
// the bookmarks in its way, and any number of ranges that come to one place cost as much as one.
import { kFirstChild, kFlags, kNextSibling } from '../internals';
import type { NodeImpl } from '../node';
import { parentOf } from '../tree';

export abstract class Bookmark {
  private holders = 1;
  private successor: this | null = null;

  /** The bookmark that is filed at the same place, if any. */
  protected abstract findTwin(): this | undefined;
  protected abstract file(): void;
  abstract unfile(): void;
  /** Lets go of the nodes of its place, which edits no longer move it away from. */
  protected abstract vacate(): void;

  /** A bookmark that has met another lives on in it. */
  get current(): this {
    return this.successor === null ? this : (this.successor = this.successor.current);
  }

  /** Files a new bookmark, or one that has been unfiled and moved. */
  settle(): void {
    const twin = this.findTwin();
    if (twin === undefined) return this.file();
    // The one with more holders survives, which keeps the chains of successors logarithmic.
    if (twin.holders >= this.holders) return twin.absorb(this);
    twin.unfile();
    this.absorb(twin);
    this.file();
  }

  /** Takes up a new bookmark in place of an old one. */
  replace(old: this | null): this {
    this.settle();
    old?.release();
    return this.current;
  }

  release(): void {
    const { current } = this;
    if (--current.holders === 0) current.unfile();
  }

  private absorb(other: this): void {
    this.holders += other.holders;
    other.successor = this;
    other.vacate();
  }
}

/** Sets a flag on a node and its ancestors, which leaves a trail to it from the root. */
export function layTrail(node: NodeImpl | null, flag: number): void {
  for (; node !== null && !(node[kFlags] & flag); node = parentOf(node)) node[kFlags] |= flag;
}

/** Clears a flag throughout a subtree, and returns the nodes that had it. */
export function takeTrail(root: NodeImpl, flag: number): NodeImpl[] {
  const nodes = root[kFlags] & flag ? [root] : [];
  for (const node of nodes) {
    node[kFlags] &= ~flag;
    for (let child = node[kFirstChild]; child !== null; child = child[kNextSibling]) {
      if (child[kFlags] & flag) nodes.push(child);
    }
  }
  return nodes;
}
