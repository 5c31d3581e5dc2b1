import type { XmlName } from '../../xml/xml-name';
import type { ChildNode } from '../child-node';
import { forEachElementNamed } from '../deferred/named-elements';
import type { Element } from '../element';
import { kNextSibling } from '../internals';
import type { NodeImpl } from '../node';
import * as tree from '../tree';
import { GapBuffer } from './gap-buffer';
import type { ItemSource } from './indexed-list';
import { ItemNames } from './item-names';
import { type TreeIndex, TreeIndexes } from './tree-indexes';

/** Which elements under a root belong to a live list. */
export interface Search {
  /** Equal for equal searches. */
  readonly key: string;
  /** May depend only on the element's own name and attributes, and on which elements are its ancestors. */
  matches(element: Element): boolean;
  /** False for a name that `matches` can never accept. It lets the search pass over deferred subtrees. */
  readonly acceptsName?: (name: XmlName) => boolean;
  readonly childrenOnly?: boolean;
}

/** The source of a live list. It finds its result again whenever that has been dropped. */
export class LiveSearch<Item extends Element = Element> implements ItemSource<Item> {
  private result: SearchResult | null = null;
  private indexes: TreeIndexes | null = null;
  private epoch = 0;

  constructor(
    private readonly root: NodeImpl,
    private readonly search: Search,
  ) {}

  get length(): number {
    return this.current().members.length;
  }

  item(index: number): Item | null {
    return (this.current().members.at(index) as Item | undefined) ?? null;
  }

  get names(): ItemNames {
    return (this.current().names ??= new ItemNames<Element>(this));
  }

  private current(): SearchResult {
    if (this.indexes?.epoch !== this.epoch) {
      const { root, search } = this;
      this.indexes = TreeIndexes.of(tree.documentOf(root));
      this.result = this.indexes.get(root, search.key, () => new SearchResult(root, search));
      this.epoch = this.indexes.epoch;
    }
    return this.result!;
  }
}

class SearchResult implements TreeIndex {
  declare members: GapBuffer<Element>;
  /** Null again after each edit. */
  names: ItemNames | null = null;
  /** The members again, from the first edit on. */
  private memberSet: Set<NodeImpl> | null = null;
  private steps = 0;

  constructor(
    private readonly root: NodeImpl,
    private readonly search: Search,
  ) {}

  build(): number {
    const { root, search } = this;
    const found: Element[] = [];
    const consider = (element: Element): void => void (search.matches(element) && found.push(element));
    let steps = 0;
    if (search.childrenOnly) {
      for (let child = tree.firstChildOf(root); child !== null; child = child[kNextSibling], steps++) {
        if (tree.isElement(child)) consider(child);
      }
    } else {
      steps = forEachElementNamed(root, search.acceptsName ?? null, consider);
    }
    this.members = new GapBuffer(found);
    return steps;
  }

  inserted(node: ChildNode): number {
    this.beginEdit();
    this.add(this.candidatesIn(node).filter((element) => this.search.matches(element)));
    return this.steps;
  }

  removing(node: ChildNode): number {
    this.beginEdit();
    this.drop(this.candidatesIn(node).filter((element) => this.has(element)));
    return this.steps;
  }

  changed(element: Element): number {
    this.beginEdit();
    const belongs = this.reaches(element) && this.search.matches(element);
    if (belongs !== this.has(element)) this[belongs ? 'add' : 'drop']([element]);
    return this.steps;
  }

  private beginEdit(): void {
    this.steps = 1;
    this.names = null;
  }

  private reaches(node: NodeImpl): boolean {
    return !this.search.childrenOnly || tree.parentOf(node) === this.root;
  }

  private has(node: NodeImpl): boolean {
    const { members } = this;
    this.memberSet ??= new Set(Array.from({ length: members.length }, (_, index) => members.at(index)!));
    return this.memberSet.has(node);
  }

  private candidatesIn(node: NodeImpl): Element[] {
    const { childrenOnly, acceptsName = null } = this.search;
    const candidates = tree.isElement(node) && this.reaches(node) ? [node] : [];
    if (!childrenOnly)
      this.steps += forEachElementNamed(node, acceptsName, (element) => candidates.push(element));
    return candidates;
  }

  /** The elements follow one another, with no member between them. */
  private add(elements: readonly Element[]): void {
    if (elements.length === 0) return;
    const previous = this.memberBefore(elements[0]);
    this.steps += this.members.moveAfter(previous);
    this.members.insert(elements);
    for (const element of elements) this.memberSet?.add(element);
  }

  private drop(elements: readonly Element[]): void {
    if (elements.length === 0) return;
    this.steps += this.members.moveAfter(elements.at(-1)!);
    this.members.remove(elements.length);
    for (const element of elements) this.memberSet?.delete(element);
  }

  private memberBefore(element: Element): Element | null {
    const { root, search } = this;
    for (let node: NodeImpl | null = element; ; this.steps++) {
      node = search.childrenOnly ? tree.previousSiblingOf(node) : tree.preceding(node, root);
      if (node === null || this.has(node)) return node as Element | null;
    }
  }
}
