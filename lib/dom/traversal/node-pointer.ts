// Where iterators stand, and how removals move them. https://dom.spec.whatwg.org/#nodeiterator-pre-removing-steps
import type { Document } from '../document';
import { HOLDS_POINTER } from '../flags';
import { kFlags, kRules } from '../internals';
import { watch, type Watcher, watcherOf } from '../mutation/watchers';
import type { NodeImpl } from '../node';
import { documentOf, followingSubtree, isDocument, preceding, rootOf } from '../tree';
import { Bookmark, layTrail, takeTrail } from './bookmarks';

const pointersByNode = new WeakMap<NodeImpl, NodePointer[]>();

/** Just before or just after a node, for the iterators of one root. */
export class NodePointer extends Bookmark {
  /** It has not been filed, and will be before the next removal. */
  isRoaming = false;

  constructor(
    readonly root: NodeImpl,
    public node: NodeImpl,
    public isBefore: boolean,
  ) {
    super();
  }

  /** Returns the pointer to hold from now on. */
  moveTo(node: NodeImpl, isBefore: boolean): NodePointer {
    if (!this.isRoaming) {
      this.release();
      return pointerAt(this.root, node, isBefore);
    }
    this.node = node;
    this.isBefore = isBefore;
    return this;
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

  protected vacate(): void {
    this.node = this.root;
  }

  unfile(): void {
    const pointers = pointersByNode.get(this.node)!;
    if (pointers.length === 1) pointersByNode.delete(this.node);
    else pointers.splice(pointers.indexOf(this), 1);
  }
}

export function pointerAt(root: NodeImpl, node: NodeImpl, isBefore: boolean): NodePointer {
  const pointer = new NodePointer(root, node, isBefore);
  const keeper = keeperOf(documentOf(root));
  // The keeper may hold only what the document holds anyway.
  if (isDocument(rootOf(root))) keeper.letRoam(pointer);
  else pointer.settle();
  return pointer;
}

function keeperOf(document: Document): PointerKeeper {
  let keeper = watcherOf(document, PointerKeeper);
  if (keeper === undefined) watch(document, (keeper = new PointerKeeper()));
  return keeper;
}

const MOST_ROAMING = 16;

class PointerKeeper implements Watcher {
  /** Filing a pointer at each step would cost more than the step, so the latest few are only listed. */
  private readonly roaming: NodePointer[] = [];

  letRoam(pointer: NodePointer): void {
    if (this.roaming.length === MOST_ROAMING) this.fileRoaming();
    pointer.isRoaming = true;
    this.roaming.push(pointer);
  }

  removing(removed: NodeImpl): void {
    this.fileRoaming();
    if (!(removed[kFlags] & HOLDS_POINTER)) return;
    const trail = new Set(takeTrail(removed, HOLDS_POINTER));
    for (const pointer of [...trail].flatMap((node) => pointersByNode.get(node) ?? [])) {
      pointer.unfile();
      // An iterator whose root is leaving goes along with it.
      if (!trail.has(pointer.root)) stepOutOf(removed, pointer);
      pointer.settle();
    }
  }

  inserted(node: NodeImpl, parent: NodeImpl): void {
    if (node[kFlags] & HOLDS_POINTER) layTrail(parent, HOLDS_POINTER);
  }

  adopted(root: NodeImpl, oldDocument: Document, document: Document): void {
    // A trail does not lead from an element to its attributes.
    if (root[kFlags] & HOLDS_POINTER || oldDocument[kRules].attributesAreSubtrees) keeperOf(document);
  }

  private fileRoaming(): void {
    for (let pointer; (pointer = this.roaming.pop()) !== undefined; pointer.settle())
      pointer.isRoaming = false;
  }
}

function stepOutOf(removed: NodeImpl, pointer: NodePointer): void {
  const next = pointer.isBefore ? followingSubtree(removed, pointer.root) : null;
  pointer.isBefore = next !== null;
  pointer.node = next ?? preceding(removed, null)!;
}
