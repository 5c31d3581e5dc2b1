import type { DocumentFragment } from '../../dom/document-fragment';
import type { Element } from '../../dom/element';
import { kName } from '../../dom/internals';
import type { ParentNode } from '../../dom/parent-node';
import type { ShadowRoot } from '../../dom/shadow/shadow-root';
import { HTML_NAMESPACE } from '../../xml/namespaces';

/** Chooses the shadow roots that `getHTML` writes. */
export interface GetHTMLOptions {
  /** All that were made with `serializable: true`. */
  readonly serializableShadowRoots?: boolean;
  /** These as well, open or closed. */
  readonly shadowRoots?: Iterable<ShadowRoot>;
}

/** @internal */
export interface Syntax {
  parseFragment(markup: string, context: Element, shadowRoots: boolean): DocumentFragment;
  writeChildren(parent: ParentNode, options?: GetHTMLOptions): string;
  writeElement(element: Element): string;
}

declare module '../../dom/features' {
  interface Features {
    /** @internal */
    htmlSyntax: Syntax;
    /** @internal */
    xmlSyntax: Syntax;
  }
}

/** The content of a template, or else the node itself. A document without the HTML classes has no templates. */
export function contentHolderOf(node: ParentNode): ParentNode {
  const name = node[kName];
  const isTemplate = name !== null && name.localName === 'template' && name.namespaceURI === HTML_NAMESPACE;
  return (isTemplate && (node as { content?: DocumentFragment }).content) || node;
}
