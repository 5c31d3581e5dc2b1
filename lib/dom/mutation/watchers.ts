import type { XmlName } from '../../xml/xml-name';
import type { Attr } from '../attr';
import type { CharacterData } from '../character-data';
import type { ChildNode } from '../child-node';
import type { Document } from '../document';
import type { Element } from '../element';
import { kWatchers } from '../internals';
import type { NodeImpl } from '../node';
import type { ParentNode } from '../parent-node';
import type { Text } from '../text';

export interface ChildListChange {
  readonly added: readonly ChildNode[];
  readonly removed: readonly ChildNode[];
  readonly previousSibling: ChildNode | null;
  readonly nextSibling: ChildNode | null;
}

/**
 * Hears of every edit to a document's nodes, connected or not. Ranges, iterators, observers, mutation events
 * and indexes are watchers, so a document with none of them pays one test per edit.
 *
 * The tree is in mid-edit when a watcher is called, so client code goes through `enqueueReaction`.
 */
export interface Watcher {
  /** The one call that may run client code: the edit has not begun, and is checked again afterwards. */
  beforeRemoval?(node: ChildNode): void;
  /** `node` is still in place. `isMove` is set by `moveBefore`. */
  removing?(node: ChildNode, parent: ParentNode, isMove: boolean): void;
  removed?(node: ChildNode, parent: ParentNode, isMove: boolean): void;
  inserted?(node: ChildNode, parent: ParentNode, isMove: boolean): void;
  /** Sums up the calls above, once for each step of an edit. */
  childListChanged?(parent: ParentNode, change: ChildListChange): void;
  /** Null stands for an absent attribute. */
  attributeChanged?(element: Element, attribute: Attr, oldValue: string | null, value: string | null): void;
  /** `count` units at `offset` have given way to `length` new ones. */
  dataReplaced?(node: CharacterData, offset: number, count: number, length: number, oldData: string): void;
  /** `tail` has been inserted after `node`, which has yet to lose its data from `offset` on. */
  textSplit?(node: Text, tail: Text, offset: number): void;
  /** The data of `next` now stands in `node` from `offset` on, and `next` is about to be removed. */
  textMerged?(node: Text, next: Text, offset: number): void;
  /** A whole subtree has changed documents. The watchers of both are told. */
  adopted?(root: NodeImpl, oldDocument: Document, document: Document): void;
  renamed?(node: Element | Attr, oldName: XmlName): void;
}

type Hooks = Required<Watcher>;

/** Passes each call on to all of a document's watchers. */
export class Watchers implements Hooks {
  /** Whether any of them has `beforeRemoval`. */
  readonly runsClientCode: boolean;

  constructor(readonly all: readonly Watcher[]) {
    this.runsClientCode = all.some((watcher) => watcher.beforeRemoval !== undefined);
  }

  beforeRemoval(node: ChildNode): void {
    for (const watcher of this.all) watcher.beforeRemoval?.(node);
  }

  removing(node: ChildNode, parent: ParentNode, isMove: boolean): void {
    for (const watcher of this.all) watcher.removing?.(node, parent, isMove);
  }

  removed(node: ChildNode, parent: ParentNode, isMove: boolean): void {
    for (const watcher of this.all) watcher.removed?.(node, parent, isMove);
  }

  inserted(node: ChildNode, parent: ParentNode, isMove: boolean): void {
    for (const watcher of this.all) watcher.inserted?.(node, parent, isMove);
  }

  childListChanged(parent: ParentNode, change: ChildListChange): void {
    for (const watcher of this.all) watcher.childListChanged?.(parent, change);
  }

  attributeChanged(element: Element, attribute: Attr, oldValue: string | null, value: string | null): void {
    for (const watcher of this.all) watcher.attributeChanged?.(element, attribute, oldValue, value);
  }

  dataReplaced(node: CharacterData, offset: number, count: number, length: number, oldData: string): void {
    for (const watcher of this.all) watcher.dataReplaced?.(node, offset, count, length, oldData);
  }

  textSplit(node: Text, tail: Text, offset: number): void {
    for (const watcher of this.all) watcher.textSplit?.(node, tail, offset);
  }

  textMerged(node: Text, next: Text, offset: number): void {
    for (const watcher of this.all) watcher.textMerged?.(node, next, offset);
  }

  adopted(root: NodeImpl, oldDocument: Document, document: Document): void {
    for (const watcher of this.all) watcher.adopted?.(root, oldDocument, document);
  }

  renamed(node: Element | Attr, oldName: XmlName): void {
    for (const watcher of this.all) watcher.renamed?.(node, oldName);
  }
}

export function watch(document: Document, watcher: Watcher): void {
  const all = document[kWatchers]?.all ?? [];
  if (!all.includes(watcher)) document[kWatchers] = new Watchers([...all, watcher]);
}

export function unwatch(document: Document, watcher: Watcher): void {
  const rest = document[kWatchers]?.all.filter((other) => other !== watcher) ?? [];
  document[kWatchers] = rest.length === 0 ? null : new Watchers(rest);
}

/** The document's watcher of a class that it has at most one of. */
export function watcherOf<Kind extends Watcher>(
  document: Document,
  kind: abstract new (...args: never) => Kind,
): Kind | undefined {
  return document[kWatchers]?.all.find((watcher) => watcher instanceof kind) as Kind | undefined;
}
