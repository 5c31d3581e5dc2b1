// https://html.spec.whatwg.org/multipage/urls-and-fetching.html#resolving-urls
import { attributeValue } from '../../dom/attribute-list';
import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { provide } from '../../dom/features';
import { kOwnerDocument } from '../../dom/internals';
import { LiveSearch } from '../../dom/lists/search-result';
import { searchFor } from './lists';

const bases = searchFor(['base'], 'href');

export function parseUrl(text: string, base?: string): URL | null {
  return URL.canParse(text, base) ? new URL(text, base) : base === undefined ? null : parseUrl(text);
}

export function documentBaseUrl(document: Document): string {
  const base = new LiveSearch(document, bases).item(0);
  const url = base && parseUrl(attributeValue(base, 'href')!, document.URL);
  return url === null || url.protocol === 'data:' || url.protocol === 'javascript:' ? document.URL : url.href;
}

/** Null if `text` is not a URL, as an element of this document would read it. */
export function resolveUrl(element: Element, text: string): URL | null {
  return parseUrl(text, documentBaseUrl(element[kOwnerDocument]));
}

provide('documentBaseUrl', documentBaseUrl);
