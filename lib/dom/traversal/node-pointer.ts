// Where iterators stand, and how removals move them. https://dom.spec.whatwg.org/#nodeiterator-pre-removing-steps
import { HOLDS_POINTER } from '../flags';
import { kFlags, kRules } from '../internals';
import { watch, type Watcher } from '../mutation/watchers';
import type { NodeImpl } from '../node';
import { documentOf, followingSubtree, preceding } from '../tree';
import { Bookmark, layTrail, takeTrail } from './bookmarks';

const pointersByNode = new WeakMap<NodeImpl, NodePointer[]>();

/** Just before or just after a node, for the iterators of one root. */
export class NodePointer extends Bookmark {
  constructor(
    readonly root: NodeImpl,
    public node: NodeImpl,
    public isBefore: boolean,
  ) {
    super();
  }

  protected findTwin(): this | undefined {
    const isTwin = (other: NodePointer): boolean =>
      other.root === this.root && other.isBefore === this.isBefore;
    return pointersByNode.get(this.node)?.find(isTwin) as this | undefined;
  }

  protected file(): void {
    const pointers = pointersByNode.get(this.node);
    if (pointers === undefined) pointersByNode.set(this.node, [this]);
    else pointers.push(this);
    layTrail(this.node, HOLDS_POINTER);
  }

  unfile(): void {
    const pointers = pointersByNode.get(this.node)!;
    if (pointers.length === 1) pointersByNode.delete(this.node);
    else pointers.splice(pointers.indexOf(this), 1);
  }
}

export function keepPointersLive(root: NodeImpl): void {
  watch(documentOf(root), pointerKeeper);
}

const pointerKeeper: Watcher = {
  removing(removed) {
    if (!(removed[kFlags] & HOLDS_POINTER)) return;
    const trail = new Set(takeTrail(removed, HOLDS_POINTER));
    for (const pointer of [...trail].flatMap((node) => pointersByNode.get(node) ?? [])) {
      pointer.unfile();
      // An iterator whose root is leaving goes along with it.
      if (!trail.has(pointer.root)) stepOutOf(removed, pointer);
      pointer.settle();
    }
  },

  inserted(node, parent) {
    if (node[kFlags] & HOLDS_POINTER) layTrail(parent, HOLDS_POINTER);
  },

  adopted(root, oldDocument) {
    // A trail does not lead from an element to its attributes.
    if (root[kFlags] & HOLDS_POINTER || oldDocument[kRules].attributesAreSubtrees) keepPointersLive(root);
  },
};

function stepOutOf(removed: NodeImpl, pointer: NodePointer): void {
  const next = pointer.isBefore ? followingSubtree(removed, pointer.root) : null;
  pointer.isBefore = next !== null;
  pointer.node = next ?? preceding(removed, null)!;
}
