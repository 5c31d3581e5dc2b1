// The elements that tell of the document itself. Nothing that they link to is loaded, and no script is run.
import { defineEventHandlers } from '../../dom/events/event-handlers';
import { windowOf } from '../../dom/events/hooks';
import { toDomString } from '../../dom/web-idl';
import type { CSSStyleSheet } from '../style/rules';
import { sheetOf } from '../style/sheets';
import { bodyEventTypes } from './handlers';
import { HTMLElement, plainElement } from './html-element';
import { childTextOf } from './queries';
import * as reflect from './reflection';
import { parseUrl } from './urls';

const {
  boolean,
  crossOrigin,
  fetchPriority,
  legacyUrl,
  lenientString,
  named,
  referrerPolicy,
  string,
  tokens,
} = reflect;
const blocking = tokens('render');

/** https://html.spec.whatwg.org/multipage/semantics.html#the-title-element */
export class HTMLTitleElement extends HTMLElement {
  get text(): string {
    return childTextOf(this);
  }

  set text(text: string) {
    this.textContent = toDomString(text);
  }
}
reflect.defineElement(HTMLTitleElement, 'HTMLTitleElement');

const baseUrl: reflect.Reflection<string> = {
  ...string,
  read: (text, element) => parseUrl(text ?? '', element.ownerDocument.URL)?.href ?? text ?? '',
};

/** https://html.spec.whatwg.org/multipage/semantics.html#the-base-element */
export const HTMLBaseElement = plainElement('HTMLBaseElement', { href: baseUrl, target: string });
export interface HTMLBaseElement extends InstanceType<typeof HTMLBaseElement> {}

const linkAttributes = {
  as: reflect.enumerated(
    'audio document embed fetch font image json manifest object script style track video worker',
  ),
  blocking,
  charset: string,
  crossOrigin,
  disabled: boolean,
  fetchPriority,
  href: reflect.url,
  hreflang: string,
  imageSizes: string,
  imageSrcset: string,
  integrity: string,
  media: string,
  referrerPolicy,
  rel: string,
  relList: named('rel', tokens('stylesheet')),
  rev: string,
  sizes: tokens(),
  target: string,
  type: string,
};

/** https://html.spec.whatwg.org/multipage/semantics.html#the-link-element */
export class HTMLLinkElement extends HTMLElement {
  get sheet(): CSSStyleSheet | null {
    return null;
  }
}
export interface HTMLLinkElement extends reflect.Reflected<typeof linkAttributes> {}
reflect.defineElement(HTMLLinkElement, 'HTMLLinkElement', linkAttributes);

const styleAttributes = { blocking, media: string, type: string };

/** https://html.spec.whatwg.org/multipage/semantics.html#the-style-element */
export class HTMLStyleElement extends HTMLElement {
  get sheet(): CSSStyleSheet | null {
    return sheetOf(this);
  }

  get disabled(): boolean {
    return sheetOf(this)?.disabled ?? false;
  }

  set disabled(disabled: boolean) {
    const sheet = sheetOf(this);
    if (sheet !== null) sheet.disabled = Boolean(disabled);
  }
}
export interface HTMLStyleElement extends reflect.Reflected<typeof styleAttributes> {}
reflect.defineElement(HTMLStyleElement, 'HTMLStyleElement', styleAttributes);

const scriptAttributes = {
  async: boolean,
  blocking,
  charset: string,
  crossOrigin,
  defer: boolean,
  event: string,
  fetchPriority,
  htmlFor: named('for', string),
  integrity: string,
  noModule: boolean,
  referrerPolicy,
  src: legacyUrl,
  type: string,
};

/** https://html.spec.whatwg.org/multipage/scripting.html#the-script-element */
export class HTMLScriptElement extends HTMLElement {
  static supports(_type: string): boolean {
    return false;
  }

  get text(): string {
    return childTextOf(this);
  }

  set text(text: string) {
    this.textContent = toDomString(text);
  }
}
export interface HTMLScriptElement extends reflect.Reflected<typeof scriptAttributes> {}
reflect.defineElement(HTMLScriptElement, 'HTMLScriptElement', scriptAttributes);

/** https://html.spec.whatwg.org/multipage/sections.html#the-body-element */
export const HTMLBodyElement = plainElement('HTMLBodyElement', {
  aLink: lenientString,
  background: string,
  bgColor: lenientString,
  link: lenientString,
  text: lenientString,
  vLink: lenientString,
});
export interface HTMLBodyElement extends InstanceType<typeof HTMLBodyElement> {}
defineEventHandlers(HTMLBodyElement, bodyEventTypes, windowOf);

/** https://html.spec.whatwg.org/multipage/obsolete.html#frameset */
export const HTMLFrameSetElement = plainElement('HTMLFrameSetElement', { cols: string, rows: string });
export interface HTMLFrameSetElement extends InstanceType<typeof HTMLFrameSetElement> {}
defineEventHandlers(HTMLFrameSetElement, bodyEventTypes, windowOf);
