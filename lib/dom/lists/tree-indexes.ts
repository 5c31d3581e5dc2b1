import type { Attr } from '../attr';
import type { ChildNode } from '../child-node';
import type { Document } from '../document';
import type { Element } from '../element';
import { kFirstChild, kIndexes, kValue } from '../internals';
import { unwatch, watch, type Watcher } from '../mutation/watchers';
import type { NodeImpl } from '../node';
import type { ParentNode } from '../parent-node';
import { followingSubtree, isElement, parentOf } from '../tree';

/** Something worked out from the elements under a root. Each method returns the number of steps that it took. */
export interface TreeIndex {
  build(): number;
  inserted(node: ChildNode): number;
  removing(node: ChildNode): number;
  /** The element's name or attributes have changed. */
  changed(element: Element): number;
}

const MOST_PER_ROOT = 64;
const CREDIT_PER_INDEX = 32;

/**
 * Keeps a document's search results and ID tables up to date through edits, so that a loop that edits as it
 * reads stays linear. Upkeep is paid for out of what the indexes cost to build. When that is spent they are all
 * dropped, so one that nobody reads any more soon costs nothing.
 */
export class TreeIndexes implements Watcher {
  /** Changes whenever an index is dropped. */
  epoch = 0;
  private byRoot = new WeakMap<NodeImpl, Map<string, TreeIndex>>();
  private credit = 0;

  constructor(private readonly document: Document) {}

  static of(document: Document): TreeIndexes {
    return (document[kIndexes] ??= new TreeIndexes(document));
  }

  get<Index extends TreeIndex>(root: NodeImpl, key: string, create: () => Index): Index {
    let indexes = this.byRoot.get(root);
    const known = indexes?.get(key);
    if (known !== undefined) return known as Index;

    const index = create();
    const cost = index.build();
    if (this.credit === 0) watch(this.document, this);
    this.credit += cost + CREDIT_PER_INDEX;
    if (indexes === undefined) this.byRoot.set(root, (indexes = new Map()));
    if (indexes.size === MOST_PER_ROOT) {
      indexes.delete(indexes.keys().next().value!);
      this.epoch++;
    }
    indexes.set(key, index);
    return index;
  }

  dropAll(): void {
    if (this.credit === 0) return;
    this.byRoot = new WeakMap();
    this.credit = 0;
    this.epoch++;
    unwatch(this.document, this);
  }

  inserted(node: ChildNode, parent: ParentNode): void {
    if (mayHoldElements(node)) this.update(parent, 'inserted', node);
  }

  removing(node: ChildNode, parent: ParentNode): void {
    if (mayHoldElements(node)) this.update(parent, 'removing', node);
  }

  attributeChanged(element: Element): void {
    this.update(parentOf(element), 'changed', element);
  }

  renamed(node: Element | Attr): void {
    const element = isElement(node) ? node : node.ownerElement;
    if (element !== null) this.attributeChanged(element);
  }

  /** Indexes that are rooted inside the subtree would miss the edits made in its other document. */
  adopted(root: NodeImpl, oldDocument: Document): void {
    if (oldDocument !== this.document) return;
    for (
      let node: NodeImpl | null = root;
      node !== null;
      node = node[kFirstChild] ?? followingSubtree(node, root)
    ) {
      if (this.byRoot.delete(node)) this.epoch++;
    }
  }

  private update(parent: NodeImpl | null, hook: 'inserted' | 'removing' | 'changed', node: ChildNode): void {
    let cost = 0;
    for (let root = parent; root !== null; root = parentOf(root), cost++) {
      const indexes = this.byRoot.get(root);
      if (indexes !== undefined) for (const index of indexes.values()) cost += index[hook](node as Element);
    }
    if (cost < this.credit) this.credit -= cost;
    else this.dropAll();
  }
}

function mayHoldElements(node: NodeImpl): boolean {
  return node[kValue] === null;
}
