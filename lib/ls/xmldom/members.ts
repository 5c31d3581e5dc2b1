// The members that xmldom's types promise and no standard has. They are not enumerable.
import { Document } from '../../dom/document';
import { Element } from '../../dom/element';
import { kIsHtml, kName } from '../../dom/internals';
import { HTMLCollection } from '../../dom/lists/html-collection';
import { NodeList } from '../../dom/lists/node-list';

export interface ListMethods<Item> {
  /** The items that pass the test, as an array. Not in the standards. */
  filter(test: (item: Item, index: number) => unknown): Item[];
  /** The position of the item, or -1. Not in the standards. */
  indexOf(item: Item): number;
}

declare module '../../dom/lists/node-list' {
  interface NodeList<Item> extends ListMethods<Item> {}
}

declare module '../../dom/lists/html-collection' {
  interface HTMLCollection<Item> extends ListMethods<Item> {}
}

declare module '../../dom/element' {
  interface Element {
    /** The name with its prefix, which unlike `tagName` is never put in upper case. Not in the standards. */
    getQualifiedName(): string;
  }
}

declare module '../../dom/document' {
  interface Document {
    /** Not in the standards. */
    readonly type: 'html' | 'xml';
  }
}

function addMethod(prototype: object, name: string, value: unknown): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

for (const { prototype } of [NodeList, HTMLCollection]) {
  for (const name of ['filter', 'indexOf'] as const) addMethod(prototype, name, Array.prototype[name]);
}

addMethod(Element.prototype, 'getQualifiedName', function (this: Element): string {
  return this[kName].qualifiedName;
});

Object.defineProperty(Document.prototype, 'type', {
  get(this: Document): string {
    return this[kIsHtml] ? 'html' : 'xml';
  },
  configurable: true,
});
