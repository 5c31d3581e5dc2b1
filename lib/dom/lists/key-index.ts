// Finds elements by a key, such as an ID or the value of an attribute, without a walk.
import type { ChildNode } from '../child-node';
import { forEachElementNamed } from '../deferred/named-elements';
import { byDocumentOrder } from '../document-position';
import type { Element } from '../element';
import { kAttributes } from '../internals';
import type { NodeImpl } from '../node';
import { documentOf, isElement } from '../tree';
import { type TreeIndex, TreeIndexes } from './tree-indexes';

/** May depend only on the element's own name and attributes. */
export type KeysOf = (element: Element) => readonly string[];

export const NO_KEYS: readonly string[] = [];

/** The descendants of `root` that have a key, if any do. `kind` is equal for equal `keysOf`. */
export function bearersOf(root: NodeImpl, key: string, kind: string, keysOf: KeysOf): Bearers | undefined {
  const index = TreeIndexes.of(documentOf(root)).get(root, kind, () => new KeyIndex(root, keysOf));
  return index.bearersByKey.get(key);
}

/** The elements that have one key. They are put in order only when the first is asked for. */
export class Bearers {
  readonly all = new Set<Element>();
  /** The first element, at the end, and before it as many of the next as are known. */
  private earliest: Element[] = [];
  /** Those that have come since `earliest` was made. */
  private newcomers: Set<Element> | null = null;

  get first(): Element {
    const { all, earliest, newcomers } = this;
    if (earliest.length === 0) this.earliest = [...all].sort(byDocumentOrder).reverse();
    else if (newcomers !== null) this.earliest = [[...newcomers].reduce(earlier, earliest.at(-1)!)];
    this.newcomers = null;
    return this.earliest.at(-1)!;
  }

  add(element: Element): void {
    this.all.add(element);
    if (this.earliest.length > 0) (this.newcomers ??= new Set()).add(element);
  }

  delete(element: Element): void {
    this.all.delete(element);
    this.newcomers?.delete(element);
    if (element === this.earliest.at(-1)) this.earliest.pop();
    else this.earliest = this.earliest.slice(-1);
  }
}

function earlier(element: Element, other: Element): Element {
  return byDocumentOrder(other, element) < 0 ? other : element;
}

class KeyIndex implements TreeIndex {
  readonly bearersByKey = new Map<string, Bearers>();
  private readonly keysByElement = new Map<Element, readonly string[]>();

  constructor(
    private readonly root: NodeImpl,
    private readonly keysOf: KeysOf,
  ) {}

  build(): number {
    return forEachElementNamed(this.root, null, (element) => this.add(element));
  }

  inserted(node: ChildNode): number {
    if (isElement(node)) this.add(node);
    return 1 + forEachElementNamed(node, null, (element) => this.add(element));
  }

  removing(node: ChildNode): number {
    if (isElement(node)) this.drop(node);
    return 1 + forEachElementNamed(node, null, (element) => this.drop(element));
  }

  changed(element: Element): number {
    const oldKeys = this.keysByElement.get(element) ?? NO_KEYS;
    const keys = this.keysOf(element);
    if (keys.length !== oldKeys.length || keys.some((key, index) => key !== oldKeys[index])) {
      this.drop(element);
      this.add(element, keys);
    }
    return 1 + element[kAttributes].length;
  }

  private add(element: Element, keys = this.keysOf(element)): void {
    if (keys.length === 0) return;
    this.keysByElement.set(element, keys);
    for (const key of keys) {
      let bearers = this.bearersByKey.get(key);
      if (bearers === undefined) this.bearersByKey.set(key, (bearers = new Bearers()));
      bearers.add(element);
    }
  }

  private drop(element: Element): void {
    for (const key of this.keysByElement.get(element) ?? NO_KEYS) {
      const bearers = this.bearersByKey.get(key);
      bearers?.delete(element);
      if (bearers?.all.size === 0) this.bearersByKey.delete(key);
    }
    this.keysByElement.delete(element);
  }
}
