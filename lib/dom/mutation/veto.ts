// Lets a document refuse an edit before it begins, as continuous validity checking does.
import type { XmlName } from '../../xml/xml-name';
import type { Attr } from '../attr';
import type { CharacterData } from '../character-data';
import type { Document } from '../document';
import type { Element } from '../element';
import type { NodeImpl } from '../node';
import { childrenOf, documentOf, isFragment, parentOf } from '../tree';
import { isInBatch } from './reactions';

/** `added` go before `before`, or at the end. Any of them may be a child already. */
export interface ChildEdit {
  readonly parent: NodeImpl;
  readonly added: readonly NodeImpl[];
  readonly before: NodeImpl | null;
  readonly removed: readonly NodeImpl[];
}

/** Each method throws to refuse. */
export interface Veto {
  children(edit: ChildEdit): void;
  /** A null value removes the attribute. */
  attribute(element: Element, name: XmlName, value: string | null): void;
  data(node: CharacterData, data: string): void;
  rename(node: Element | Attr, name: XmlName): void;
}

/** Null until some document has a veto, so that other programs pay one test per edit. */
let vetoes: WeakMap<Document, Veto> | null = null;

/** The document must also have a watcher, or the short paths for edits that nobody hears would pass the veto by. */
export function setVeto(document: Document, veto: Veto | null): void {
  if (veto === null) vetoes?.delete(document);
  else (vetoes ??= new WeakMap()).set(document, veto);
}

export function hasVeto(document: Document): boolean {
  return vetoes !== null && vetoes.has(document);
}

/** For names and values. Within a batch they pass through states that do not last, as when text is split. */
export function vetoOver(node: NodeImpl): Veto | undefined {
  return vetoes === null || isInBatch() ? undefined : vetoes.get(documentOf(node));
}

/** What an insertion does to its parent, and to each parent that it takes nodes from. */
export function editsOf(
  parent: NodeImpl,
  nodes: readonly NodeImpl[],
  before: NodeImpl | null,
  removed: readonly NodeImpl[],
): ChildEdit[] {
  const added = nodes.flatMap((node) => (isFragment(node) ? childrenOf(node) : node));
  return [{ parent, added, before, removed }, ...removalsOf(nodes).filter((edit) => edit.parent !== parent)];
}

/** One edit for each parent that the nodes would leave. */
export function removalsOf(nodes: readonly NodeImpl[]): ChildEdit[] {
  const byParent = new Map<NodeImpl, NodeImpl[]>();
  for (const node of nodes) {
    const parent = parentOf(node);
    if (parent === null) continue;
    if (!byParent.has(parent)) byParent.set(parent, []);
    byParent.get(parent)!.push(node);
  }
  return Array.from(byParent, ([parent, removed]) => ({ parent, added: [], before: null, removed }));
}

type Nodes = NodeImpl | readonly NodeImpl[] | null;

/** `removed` may be 'all', for all the children. */
export function submitChildEdit(
  parent: NodeImpl,
  nodes: Nodes,
  before: NodeImpl | null,
  removed: Nodes | 'all',
): void {
  if (vetoes === null) return;
  const listOf = (some: Nodes): NodeImpl[] => [some ?? []].flat();
  for (const edit of editsOf(
    parent,
    listOf(nodes),
    before,
    removed === 'all' ? childrenOf(parent) : listOf(removed),
  )) {
    vetoes.get(documentOf(edit.parent))?.children(edit);
  }
}

/** A null value removes the attribute. */
export function submitAttributeEdit(element: Element | null, name: XmlName, value: string | null): void {
  if (element !== null) vetoOver(element)?.attribute(element, name, value);
}
