// What HTML adds to Document. https://html.spec.whatwg.org/multipage/dom.html#the-document-object
import { attributeValue } from '../../dom/attribute-list';
import { describe } from '../../dom/describe';
import { Document } from '../../dom/document';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { defineEventHandlers } from '../../dom/events/event-handlers';
import { retarget } from '../../dom/events/event-path';
import { kName } from '../../dom/internals';
import { HTMLCollection } from '../../dom/lists/html-collection';
import { withLiveProperties } from '../../dom/lists/live-proxy';
import type { NodeList } from '../../dom/lists/node-list';
import { LiveSearch } from '../../dom/lists/search-result';
import { createLiveList } from '../../dom/lists/searches';
import type { NodeImpl } from '../../dom/node';
import { ShadowRoot } from '../../dom/shadow/shadow-root';
import { childrenOf, documentOf, isDocument, isElement, rootOf, rulesOf } from '../../dom/tree';
import { include, requireArguments, toDomString, wrongType } from '../../dom/web-idl';
import { HTML_NAMESPACE, SVG_NAMESPACE } from '../../xml/namespaces';
import { type StyleSheetList, styleSheetListOf } from '../style/sheets';
import { defaultViewOf } from '../window/window';
import type * as classes from './classes';
import { CookieJar } from './cookies';
import './document-obsolete';
import { DocumentWriting } from './document-writing';
import { focusedElementOf } from './focus';
import { type EventHandlers, globalEventTypes } from './handlers';
import { HTMLElement } from './html-element';
import { collectionOf, membersOf, RecomputedItems, sameObject, searchFor } from './lists';
import { stripAndCollapse } from './microsyntax';
import { childNamed, childTextOf, firstDescendant, htmlNameOf } from './queries';
import { defineFixed } from './reflection';
import { Selection } from './selection';

const asDocument = (mixin: object): Document => mixin as Document;

function childOfHtml<Found extends Element>(document: Document, ...localNames: string[]): Found | null {
  const html = childNamed(document, 'html');
  return html && childNamed(html, ...localNames);
}

function isSvg(node: NodeImpl | null, localName: string): node is Element {
  return (
    node !== null &&
    isElement(node) &&
    node[kName].namespaceURI === SVG_NAMESPACE &&
    node[kName].localName === localName
  );
}

function titleOf(document: Document): Element | null {
  const root: NodeImpl | null = document.documentElement;
  if (isSvg(root, 'svg')) return childrenOf(root).find((child) => isSvg(child, 'title')) ?? null;
  return firstDescendant(document, (element) => htmlNameOf(element) === 'title');
}

function addTitle(document: Document): Element | undefined {
  const root: NodeImpl | null = document.documentElement;
  if (isSvg(root, 'svg'))
    return root.insertBefore(document.createElementNS(SVG_NAMESPACE, 'title'), root.firstChild);
  return document.head?.appendChild(document.createElementNS(HTML_NAMESPACE, 'title'));
}

function cookiesOf(document: Document): CookieJar {
  return sameObject(document, 'cookies', () => new CookieJar());
}

export abstract class HtmlDocumentMembers {
  /** Typed as present, as in TypeScript's own DOM. It is null in a document without one. */
  get head(): classes.HTMLHeadElement {
    return childOfHtml(asDocument(this), 'head')!;
  }

  /** Typed as present, as in TypeScript's own DOM. It is null in a document without one. */
  get body(): HTMLElement {
    return childOfHtml(asDocument(this), 'body', 'frameset')!;
  }

  set body(body: HTMLElement) {
    if (body !== null && !(body instanceof HTMLElement)) wrongType(body, 'an HTMLElement', 'body');
    const root = asDocument(this).documentElement;
    if (root === null || !/^(?:body|frameset)$/.test(htmlNameOf(body))) {
      fail('HierarchyRequestError', `Cannot make ${body && describe(body)} the body of this document`);
    }
    if (this.body === null) root.appendChild(body);
    else if (this.body !== body) root.replaceChild(body, this.body);
  }

  get title(): string {
    const title = titleOf(asDocument(this));
    return title === null ? '' : stripAndCollapse(childTextOf(title));
  }

  set title(text: string) {
    const document = asDocument(this);
    const root = document.documentElement;
    if (htmlNameOf(root) === '' && !isSvg(root, 'svg')) return;
    const title = titleOf(document) ?? addTitle(document);
    if (title !== undefined) title.textContent = toDomString(text);
  }

  get dir(): string {
    return childNamed<HTMLElement>(asDocument(this), 'html')?.dir ?? '';
  }

  set dir(dir: string) {
    childNamed(asDocument(this), 'html')?.setAttribute('dir', dir);
  }

  get anchors(): HTMLCollection<classes.HTMLAnchorElement> {
    return collectionOf(asDocument(this), 'anchors', searchFor(['a'], 'name'));
  }

  /** Empty, except under `w3c` rules. */
  get applets(): HTMLCollection {
    const document = asDocument(this);
    const create = (): HTMLCollection =>
      new HTMLCollection(new RecomputedItems(document, () => findApplets(document)));
    return sameObject(document, 'applets', () => withLiveProperties(create()));
  }

  get embeds(): HTMLCollection<classes.HTMLEmbedElement> {
    return collectionOf(asDocument(this), 'embeds', searchFor(['embed']));
  }

  get plugins(): HTMLCollection<classes.HTMLEmbedElement> {
    return this.embeds;
  }

  get forms(): HTMLCollection<classes.HTMLFormElement> {
    return collectionOf(asDocument(this), 'forms', searchFor(['form']));
  }

  get images(): HTMLCollection<classes.HTMLImageElement> {
    return collectionOf(asDocument(this), 'images', searchFor(['img']));
  }

  get links(): HTMLCollection<classes.HTMLAnchorElement | classes.HTMLAreaElement> {
    return collectionOf(asDocument(this), 'links', searchFor(['a', 'area'], 'href'));
  }

  get scripts(): HTMLCollection<classes.HTMLScriptElement> {
    return collectionOf(asDocument(this), 'scripts', searchFor(['script']));
  }

  get cookie(): string {
    return cookiesOf(asDocument(this)).read();
  }

  set cookie(cookie: string) {
    cookiesOf(asDocument(this)).write(toDomString(cookie));
  }

  get domain(): string {
    return URL.canParse(asDocument(this).URL) ? new URL(asDocument(this).URL).hostname : '';
  }

  /** The date is unknown, so this is the present, as `MM/DD/YYYY hh:mm:ss`. */
  get lastModified(): string {
    const local = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000);
    return local.toISOString().replace(/^(\d+)-(\d+)-(\d+)T(.{8}).*/, '$2/$3/$1 $4');
  }

  get scrollingElement(): Element | null {
    return asDocument(this).compatMode === 'BackCompat' ? this.body : asDocument(this).documentElement;
  }

  /** True of a document that has no window. */
  get hidden(): boolean {
    return defaultViewOf(asDocument(this)) === null;
  }

  get visibilityState(): 'hidden' | 'visible' {
    return this.hidden ? 'hidden' : 'visible';
  }

  getElementsByName(name: string): NodeList<HTMLElement> {
    requireArguments(arguments.length, 1, 'getElementsByName');
    const wanted = toDomString(name);
    const matches = (element: Element): boolean =>
      htmlNameOf(element) !== '' && attributeValue(element, 'name') === wanted;
    return createLiveList(asDocument(this), { key: `named ${wanted}`, matches });
  }

  /** Null in a document that has no window. */
  getSelection(): Selection | null {
    const document = asDocument(this);
    return defaultViewOf(document) && sameObject(document, 'selection', () => new Selection(document));
  }

  /** With no layout, no point hits anything. */
  elementFromPoint(_x: number, _y: number): Element | null {
    return null;
  }

  elementsFromPoint(_x: number, _y: number): Element[] {
    return [];
  }

  hasFocus(): boolean {
    return defaultViewOf(asDocument(this)) !== null;
  }
}

/** The applets, and the objects that include one. */
function findApplets(document: Document): Element[] {
  if (!rulesOf(document).followsLevel2Html) return [];
  return membersOf(new LiveSearch(document, searchFor(['applet', 'object']))).filter(
    (element) => htmlNameOf(element) === 'applet' || childNamed(element, 'applet') !== null,
  );
}

/** https://html.spec.whatwg.org/multipage/dom.html#documentorshadowroot */
export abstract class DocumentOrShadowRoot {
  get activeElement(): Element | null {
    const root = this as unknown as NodeImpl;
    const active = retarget(focusedElementOf(documentOf(root)), root);
    if (active !== null && rootOf(active) === root) return active as Element;
    return isDocument(root) ? (root.body ?? root.documentElement) : null;
  }

  get styleSheets(): StyleSheetList {
    return styleSheetListOf(this as unknown as NodeImpl);
  }
}

const fixed = { currentScript: null, referrer: '' };

declare module '../../dom/document' {
  interface Document
    extends
      HtmlDocumentMembers,
      DocumentOrShadowRoot,
      DocumentWriting,
      EventHandlers,
      Readonly<typeof fixed> {}
}
declare module '../../dom/shadow/shadow-root' {
  interface ShadowRoot extends DocumentOrShadowRoot {}
}

include(Document, HtmlDocumentMembers, DocumentOrShadowRoot, DocumentWriting);
include(ShadowRoot, DocumentOrShadowRoot);
defineFixed(Document, fixed);
defineEventHandlers(Document, [...globalEventTypes, 'readystatechange', 'visibilitychange']);
