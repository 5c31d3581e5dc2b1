// The makings of the live lists that HTML elements offer.
import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { kName, kTreeChanges, kValueChanges } from '../../dom/internals';
import type { HTMLCollection } from '../../dom/lists/html-collection';
import type { ItemSource } from '../../dom/lists/indexed-list';
import type { Search } from '../../dom/lists/search-result';
import { createCollection } from '../../dom/lists/searches';
import type { NodeImpl } from '../../dom/node';
import { rareDataOf } from '../../dom/rare-data';
import { documentOf } from '../../dom/tree';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import type { XmlName } from '../../xml/xml-name';
import { hasAttribute } from './queries';

/** For a live list of the HTML elements with one of these names and, if it is given, this attribute. */
export function searchFor(localNames: readonly string[], attribute?: string): Search {
  const acceptsName = (name: XmlName): boolean =>
    name.namespaceURI === HTML_NAMESPACE && localNames.includes(name.localName);
  return {
    key: `html ${localNames.join()} ${attribute}`,
    acceptsName,
    matches: (element) =>
      acceptsName(element[kName]) && (attribute === undefined || hasAttribute(element, attribute)),
  };
}

export function membersOf<Item>(source: ItemSource<Item>): Item[] {
  return Array.from({ length: source.length }, (_, index) => source.item(index)!);
}

declare module '../../dom/rare-data' {
  interface RareData {
    kept?: Record<string, unknown>;
  }
}

/** For a property that gives the same object each time. */
export function sameObject<Value>(node: NodeImpl, property: string, create: () => Value): Value {
  return ((rareDataOf(node).kept ??= {})[property] ??= create()) as Value;
}

export function collectionOf<Item extends Element>(
  node: NodeImpl,
  property: string,
  search: Search,
): HTMLCollection<Item> {
  return sameObject(node, property, () => createCollection<Item>(node, search));
}

/** For a list whose members depend on more than a Search can follow. It is found anew after any edit. */
export class RecomputedItems<Item> implements ItemSource<Item> {
  private items: readonly Item[] = [];
  private document: Document | null = null;
  private edits = 0;

  constructor(
    private readonly owner: NodeImpl,
    private readonly find: () => readonly Item[],
  ) {}

  get length(): number {
    return this.current().length;
  }

  item(index: number): Item | null {
    return this.current()[index] ?? null;
  }

  private current(): readonly Item[] {
    const document = documentOf(this.owner);
    const edits = editCountOf(document);
    if (document !== this.document || edits !== this.edits) this.items = this.find();
    this.document = document;
    this.edits = edits;
    return this.items;
  }
}

export function editCountOf(document: Document): number {
  return document[kTreeChanges] + document[kValueChanges];
}

/** Narrows a search. `test` may look only at the element and at which elements are its ancestors. */
export function where(search: Search, key: string, test: (element: Element) => boolean): Search {
  return { ...search, key, matches: (element) => search.matches(element) && test(element) };
}

export function childSearchFor(...localNames: string[]): Search {
  return { ...searchFor(localNames), key: `html children ${localNames.join()}`, childrenOnly: true };
}

export function indexIn<Item>(source: ItemSource<Item>, item: Item): number {
  const { length } = source;
  // An item that has just been added is most often the last.
  if (length > 0 && source.item(length - 1) === item) return length - 1;
  for (let index = 0; index < length; index++) if (source.item(index) === item) return index;
  return -1;
}
