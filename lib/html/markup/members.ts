// The members that read and write markup. They load their document's syntax on first use.
// https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#dom-parsing-and-serialization
import type { Document } from '../../dom/document';
import type { DocumentFragment } from '../../dom/document-fragment';
import { fail } from '../../dom/dom-exception';
import { Element } from '../../dom/element';
import { features } from '../../dom/features';
import { HTML_NAME } from '../../dom/flags';
import { kCreateElement, kFlags, kHost, kIsHtml, kName, kOwnerDocument } from '../../dom/internals';
import { preInsert, replaceAll, replaceChild } from '../../dom/mutation/children';
import { adjacentPlace, type InsertPosition } from '../../dom/mutation/node-lists';
import { batch } from '../../dom/mutation/reactions';
import type { NodeImpl } from '../../dom/node';
import type { ParentNode } from '../../dom/parent-node';
import type { Range } from '../../dom/range/range';
import { ShadowRoot } from '../../dom/shadow/shadow-root';
import { documentOf, isCharacterData, isDocument, isElement, parentOf } from '../../dom/tree';
import { include, nullToEmptyString, requireArguments, toDomString } from '../../dom/web-idl';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import { XmlName } from '../../xml/xml-name';
import { contentHolderOf, type GetHTMLOptions, type Syntax } from './syntax';

type Container = Element | ShadowRoot;

const BODY = new XmlName(HTML_NAMESPACE, null, 'body');

/** For Element and ShadowRoot. */
export abstract class InnerMarkupMixin {
  get innerHTML(): string {
    const container = this as unknown as Container;
    return syntaxOf(container).writeChildren(container);
  }

  set innerHTML(markup: string | null) {
    const container = this as unknown as Container;
    setContent(container, syntaxOf(container), nullToEmptyString(markup), false);
  }

  /** The content as HTML, with the shadow roots that the options choose. */
  getHTML(options: GetHTMLOptions | null = {}): string {
    return features.htmlSyntax.writeChildren(this as unknown as Container, options ?? {});
  }

  /** Like setting `innerHTML`, but always HTML, and with declarative shadow roots. */
  setHTMLUnsafe(html: string): void {
    requireArguments(arguments.length, 1, 'setHTMLUnsafe');
    setContent(this as unknown as Container, features.htmlSyntax, toDomString(html), true);
  }
}

export abstract class OuterMarkupMixin {
  get outerHTML(): string {
    const element = this as unknown as Element;
    return syntaxOf(element).writeElement(element);
  }

  set outerHTML(value: string | null) {
    const element = this as unknown as Element;
    const markup = nullToEmptyString(value);
    const parent = parentOf(element);
    if (parent === null) return;
    if (isDocument(parent)) fail('NoModificationAllowedError', 'Cannot replace the root element with markup');
    const context = isElement(parent) ? parent : newBody(parent[kOwnerDocument]);
    batch(() => replaceChild(parent, syntaxOf(element).parseFragment(markup, context, false), element));
  }

  insertAdjacentHTML(position: InsertPosition, string: string): void {
    requireArguments(arguments.length, 2, 'insertAdjacentHTML');
    const [where, markup] = [toDomString(position), toDomString(string)];
    const place = adjacentPlace(this as unknown as Element, where);
    if (place === null || isDocument(place[0])) {
      fail('NoModificationAllowedError', `Cannot insert markup ${where}: the element has no parent element`);
    }
    batch(() => preInsert(place[0], parseWithin(place[0], markup), place[1]));
  }
}

export abstract class RangeMarkupMixin {
  /** Parses markup as if it stood where the range starts. */
  createContextualFragment(string: string): DocumentFragment {
    requireArguments(arguments.length, 1, 'createContextualFragment');
    const markup = toDomString(string);
    const node = (this as unknown as Range).startContainer;
    return batch(() => parseWithin(isCharacterData(node) ? (node.parentElement ?? node) : node, markup));
  }
}

declare module '../../dom/range/range' {
  interface Range extends RangeMarkupMixin {}
}

declare module '../../dom/element' {
  interface Element extends InnerMarkupMixin, OuterMarkupMixin {}
}

declare module '../../dom/shadow/shadow-root' {
  interface ShadowRoot extends InnerMarkupMixin {}
}

include(Element, InnerMarkupMixin, OuterMarkupMixin);
include(ShadowRoot, InnerMarkupMixin);

/** Parses markup as the content of a node. A new `body` stands in for a root or for what is no element. */
function parseWithin(node: NodeImpl, markup: string): DocumentFragment {
  const fits = isElement(node) && !(node[kFlags] & HTML_NAME && node[kName].localName === 'html');
  return syntaxOf(node).parseFragment(markup, fits ? node : newBody(documentOf(node)), false);
}

function syntaxOf(node: NodeImpl): Syntax {
  return documentOf(node)[kIsHtml] ? features.htmlSyntax : features.xmlSyntax;
}

function newBody(document: Document): Element {
  return document[kCreateElement](BODY);
}

function setContent(container: Container, syntax: Syntax, markup: string, shadowRoots: boolean): void {
  const context = isElement(container) ? container : container[kHost]!;
  const holder: ParentNode = contentHolderOf(container);
  batch(() => replaceAll(holder, syntax.parseFragment(markup, context, shadowRoots)));
}
