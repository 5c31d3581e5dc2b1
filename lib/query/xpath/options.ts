import type { NodeImpl } from '../../dom/node';

/** What an expression gives. Nodes are in document order. */
export type XPathValue = string | number | boolean | NodeImpl[];

/** What a variable may hold and a function may return. Null is the empty node-set. */
export type XPathInput = string | number | boolean | NodeImpl | Iterable<NodeImpl> | null;

/** Where an extension function was called. */
export interface XPathFocus {
  readonly node: NodeImpl;
  readonly position: number;
  readonly size: number;
}

/** Written as a method, so that a function may declare the narrower parameter types that it expects. */
export type XPathFunction = { call(this: XPathFocus, ...values: XPathValue[]): XPathInput }['call'];

/** A plain object or a Map. */
export type XPathTable<Item> = Readonly<Record<string, Item>> | ReadonlyMap<string, Item>;

export interface XPathBindings {
  /** By name, as the expression writes it after the `$`. A variable's text is never read as XPath. */
  readonly variables?: XPathTable<XPathInput>;
  /** By name, as the expression writes it. The core functions cannot be replaced. */
  readonly functions?: XPathTable<XPathFunction>;
}

export interface XPathOptions extends XPathBindings {
  /** Namespace URIs by prefix, a function that gives them, or a node whose prefixes in scope are used. */
  readonly namespaces?: XPathTable<string> | ((prefix: string) => string | null | undefined) | NodeImpl;
  /** The namespace of element names that have no prefix. In plain XPath 1.0 they are in none. */
  readonly defaultNamespace?: string | null;
}

export interface XPathSorting {
  /** An expression that gives each node's key. Numbers sort as numbers; any other key sorts as a string. */
  readonly sortBy?: string;
  readonly descending?: boolean;
  /** Keeps only the first node with each key. Without `sortBy`, the key is the node's string value. */
  readonly distinct?: boolean;
  /** Compares string keys, as `Intl.Collator`'s `compare` does. By default they sort by UTF-16 units. */
  readonly collate?: (a: string, b: string) => number;
}
