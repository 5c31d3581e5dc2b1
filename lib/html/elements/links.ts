// https://html.spec.whatwg.org/multipage/links.html
import { attributeValue } from '../../dom/attribute-list';
import type { Element } from '../../dom/element';
import { kActivate, windowOf } from '../../dom/events/hooks';
import type { HTMLCollection } from '../../dom/lists/html-collection';
import { setAttributeValue } from '../../dom/mutation/attributes';
import { descendantTextOf } from '../../dom/text-content';
import { include, toDomString } from '../../dom/web-idl';
import { HTMLElement } from './html-element';
import { collectionOf, searchFor } from './lists';
import { hasAttribute } from './queries';
import * as reflect from './reflection';
import { resolveUrl } from './urls';

const { boolean, named, string } = reflect;
const urlParts = [
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const;

function urlOf(link: object): URL | null {
  const href = attributeValue(link as Element, 'href');
  return href === null ? null : resolveUrl(link as Element, href);
}

const linkAttributes = {
  coords: string,
  download: string,
  href: reflect.url,
  ping: string,
  referrerPolicy: reflect.referrerPolicy,
  rel: string,
  relList: named('rel', reflect.tokens('noreferrer noopener opener')),
  shape: reflect.legacyKeyword,
  target: string,
};

/** https://html.spec.whatwg.org/multipage/links.html#htmlhyperlinkelementutils */
export abstract class Hyperlink {
  get origin(): string {
    return urlOf(this)?.origin ?? '';
  }

  toString(): string {
    return this.href;
  }

  /** A link is followed only to a fragment of its own document. */
  [kActivate](): void {
    const link = this as unknown as HTMLAnchorElement;
    const window = windowOf(link) as { document: object; location: { href: string } } | null;
    const href = urlOf(link)?.href ?? '';
    if (window?.document !== link.ownerDocument || !/^(?:_self|_top|_parent|)$/i.test(link.target)) return;
    if (!hasAttribute(link, 'download') && href.startsWith(`${window.location.href.split('#')[0]}#`)) {
      window.location.href = href;
    }
  }
}
export interface Hyperlink
  extends reflect.Reflected<typeof linkAttributes>, Record<(typeof urlParts)[number], string> {}

reflect.defineProperties(Hyperlink, linkAttributes);
for (const part of urlParts) {
  Object.defineProperty(Hyperlink.prototype, part, {
    get(this: Element) {
      return urlOf(this)?.[part] ?? (part === 'protocol' ? ':' : '');
    },
    set(this: Element, value: unknown) {
      const url = urlOf(this);
      if (url === null) return;
      url[part] = toDomString(value);
      setAttributeValue(this, 'href', url.href);
    },
    configurable: true,
  });
}

type UrlMembers = Pick<Hyperlink, Exclude<keyof Hyperlink, symbol | 'toString'>>;

const anchorAttributes = { charset: string, hreflang: string, name: string, rev: string, type: string };

/** https://html.spec.whatwg.org/multipage/text-level-semantics.html#the-a-element */
export class HTMLAnchorElement extends HTMLElement {
  get text(): string {
    return descendantTextOf(this);
  }

  set text(text: string) {
    this.textContent = toDomString(text);
  }
}
export interface HTMLAnchorElement extends UrlMembers, reflect.Reflected<typeof anchorAttributes> {}
include(HTMLAnchorElement, Hyperlink);
reflect.defineElement(HTMLAnchorElement, 'HTMLAnchorElement', anchorAttributes);

const areaAttributes = { alt: string, noHref: boolean };

/** https://html.spec.whatwg.org/multipage/image-maps.html#the-area-element */
export class HTMLAreaElement extends HTMLElement {}
export interface HTMLAreaElement extends UrlMembers, reflect.Reflected<typeof areaAttributes> {}
include(HTMLAreaElement, Hyperlink);
reflect.defineElement(HTMLAreaElement, 'HTMLAreaElement', areaAttributes);

/** https://html.spec.whatwg.org/multipage/image-maps.html#the-map-element */
export class HTMLMapElement extends HTMLElement {
  declare name: string;

  get areas(): HTMLCollection<HTMLAreaElement> {
    return collectionOf(this, 'areas', searchFor(['area']));
  }
}
reflect.defineElement(HTMLMapElement, 'HTMLMapElement', { name: string });
