import { forEachElementNamed } from '../dom/deferred/named-elements';
import type { Document } from '../dom/document';
import type { Element } from '../dom/element';
import { kTreeChanges, kValue } from '../dom/internals';
import { unwatch, watch, type Watcher } from '../dom/mutation/watchers';
import type { NodeImpl } from '../dom/node';
import { containerOf, documentOf, isElement, isInclusiveAncestor, toNode } from '../dom/tree';
import { BOOLEAN, checkOptions } from '../ls/arguments';
import { ElementTable } from './element-table';
import { findAttribute, parseName } from './names';

/** Gives an element's key, an array of its keys, or null or undefined to leave it out. */
export type KeyFunction<Key> = (element: Element) => Key | readonly Key[] | null | undefined;

export interface IndexOptions {
  /** Promises that a key depends only on its element and what is in it. An edit then updates only the keys around it. */
  readonly local?: boolean;
}

/** With more edits waiting than this and than it has entries, the index stops listening and is made anew when next asked. */
const FEW_EDITS = 1000;

/** Elements by key. Keys are compared as a Map compares them. */
export class ElementIndex<Key> {
  readonly #root: NodeImpl;
  readonly #keyOf: KeyFunction<Key>;
  readonly #isLocal: boolean;
  #table = new ElementTable<Key>();
  /** Null while the index is stale as a whole. */
  #watched: Document | null = null;
  #treeChanges = 0;
  #edited = new Set<NodeImpl>();
  #inserted = new Set<NodeImpl>();

  readonly #watcher: Watcher = {
    inserted: (node, parent) => {
      this.#inserted.add(node);
      this.#note(parent);
    },
    removed: (node, parent) => {
      if (!isInclusiveAncestor(node, this.#root))
        forEachElement(node, (element) => this.#table.set(element, []));
      this.#note(parent);
    },
    attributeChanged: (element) => this.#note(element),
    dataReplaced: (node) => this.#note(node),
    renamed: (node) => this.#note(node),
    adopted: (node) => {
      if (isInclusiveAncestor(node, this.#root)) this.#abandon();
    },
  };

  /** @internal */
  constructor(root: NodeImpl, keyOf: KeyFunction<Key>, isLocal: boolean) {
    this.#root = root;
    this.#keyOf = keyOf;
    this.#isLocal = isLocal;
  }

  /** How many keys there are. */
  get size(): number {
    return this.#current().keyCount;
  }

  has(key: Key): boolean {
    return this.#current().has(key);
  }

  /** The first element with this key, in document order. */
  get(key: Key): Element | null {
    return this.#current().firstWith(key);
  }

  /** In document order. */
  getAll(key: Key): Element[] {
    return this.#current().allWith(key);
  }

  /** In no set order. */
  keys(): Key[] {
    return this.#current().keys;
  }

  #current(): ElementTable<Key> {
    const document = documentOf(this.#root);
    // A parser that is still building the tree tells no watcher.
    const missedEdits = this.#edited.size === 0 && this.#treeChanges !== document[kTreeChanges];
    try {
      if (this.#watched !== document || missedEdits) this.#rebuild(document);
      else if (this.#edited.size > 0) this.#update();
    } catch (error) {
      this.#abandon();
      throw error;
    }
    this.#treeChanges = document[kTreeChanges];
    return this.#table;
  }

  #rebuild(document: Document): void {
    this.#abandon();
    forEachElement(this.#root, (element) => this.#table.set(element, this.#keysOf(element), true));
    watch((this.#watched = document), this.#watcher);
  }

  #update(): void {
    const due = new Set<NodeImpl>();
    for (const node of this.#edited) {
      const chain: NodeImpl[] = [];
      let at: NodeImpl | null = node;
      for (; at !== null && at !== this.#root && !due.has(at); at = containerOf(at)) chain.push(at);
      if (at !== null) for (const each of [at, ...chain]) due.add(each);
    }
    // Whatever was inserted under the root has made its parent due.
    const arrived = new Set<NodeImpl>();
    for (const node of this.#inserted) {
      if (due.has(containerOf(node)!) && !arrived.has(node))
        forEachElement(node, (element) => arrived.add(element));
    }
    for (const node of new Set([...due, ...arrived]))
      if (isElement(node)) this.#table.set(node, this.#keysOf(node));
    // New sets are far cheaper than clearing ones that have grown old.
    this.#edited = new Set();
    this.#inserted = new Set();
  }

  #keysOf(element: Element): Key[] {
    const found = this.#keyOf(element) ?? [];
    return (Array.isArray(found) ? [...new Set(found)] : [found]) as Key[];
  }

  #note(node: NodeImpl): void {
    const waiting = this.#edited.add(node).size + this.#inserted.size;
    if (!this.#isLocal || waiting > Math.max(this.#table.entryCount, FEW_EDITS)) this.#abandon();
  }

  #abandon(): void {
    if (this.#watched !== null) unwatch(this.#watched, this.#watcher);
    this.#watched = null;
    this.#table = new ElementTable();
    this.#edited.clear();
    this.#inserted.clear();
  }
}

/** Indexes a node and the elements under it, by an attribute's value or by any key. It stays right after edits. */
export function indexElements(root: NodeImpl, attribute: string): ElementIndex<string>;
export function indexElements<Key>(
  root: NodeImpl,
  keyOf: KeyFunction<Key>,
  options?: IndexOptions,
): ElementIndex<Key>;
export function indexElements(
  root: NodeImpl,
  key: string | KeyFunction<unknown>,
  options: IndexOptions = {},
): ElementIndex<unknown> {
  toNode(root, 'indexElements');
  checkOptions(options, { local: BOOLEAN }, 'indexElements');
  if (typeof key === 'function') return new ElementIndex(root, key, options.local ?? false);
  const name = parseName(key, 'indexElements');
  return new ElementIndex(root, (element) => findAttribute(element, name)?.[kValue], true);
}

function forEachElement(root: NodeImpl, action: (element: Element) => unknown): void {
  if (isElement(root)) action(root);
  forEachElementNamed(root, null, action);
}
