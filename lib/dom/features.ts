// The one way from a node's method to a later layer, after the idea of DOM's own `getFeature`.
import type { Document } from './document';
import type { NodeImpl } from './node';
import type { RuleSet } from './rules';

/** A layer adds its entries by declaration merging, and an entry point provides them. */
export interface Features {
  /** Behind `node.toString()`. */
  nodeToString(node: NodeImpl, ...options: unknown[]): string;
  /** Behind `DOMImplementation.createHTMLDocument`. */
  createHtmlDocument(rules: RuleSet, title: string | undefined): Document;
  /** Behind `baseURI` in an HTML document, where a base element counts. */
  documentBaseUrl(document: Document): string;
}

export const features = {} as Readonly<Features>;

export function provide<Name extends keyof Features>(name: Name, feature: Features[Name]): void {
  Object.defineProperty(features, name, { value: feature, configurable: true });
}

/** Puts off a heavy layer until one of its features is asked for. `load` must `provide` them all. */
export function provideOnFirstUse(names: readonly (keyof Features)[], load: () => void): void {
  for (const name of names.filter((name) => !(name in features))) {
    const get = (): unknown => {
      load();
      return Object.getOwnPropertyDescriptor(features, name)!.value;
    };
    Object.defineProperty(features, name, { get, configurable: true });
  }
}
