// The elements that have nothing but reflected attributes.
import { plainElement } from './html-element';
import {
  boolean,
  enumerated,
  legacyKeyword,
  legacyUrl,
  lenientString,
  long,
  named,
  string,
  unsigned,
  url,
} from './reflection';

export const HTMLAppletElement = plainElement('HTMLAppletElement', {
  align: legacyKeyword,
  alt: string,
  archive: string,
  code: string,
  codeBase: legacyUrl,
  height: string,
  hspace: unsigned(),
  name: string,
  object: string,
  vspace: unsigned(),
  width: string,
});
export interface HTMLAppletElement extends InstanceType<typeof HTMLAppletElement> {}

export const HTMLBaseFontElement = plainElement('HTMLBaseFontElement', {
  color: string,
  face: string,
  size: long(),
});
export interface HTMLBaseFontElement extends InstanceType<typeof HTMLBaseFontElement> {}

export const HTMLBRElement = plainElement('HTMLBRElement', { clear: legacyKeyword });
export interface HTMLBRElement extends InstanceType<typeof HTMLBRElement> {}

export const HTMLDataElement = plainElement('HTMLDataElement', { value: string });
export interface HTMLDataElement extends InstanceType<typeof HTMLDataElement> {}

export const HTMLDirectoryElement = plainElement('HTMLDirectoryElement', { compact: boolean });
export interface HTMLDirectoryElement extends InstanceType<typeof HTMLDirectoryElement> {}

export const HTMLDivElement = plainElement('HTMLDivElement', { align: legacyKeyword });
export interface HTMLDivElement extends InstanceType<typeof HTMLDivElement> {}

export const HTMLDListElement = plainElement('HTMLDListElement', { compact: boolean });
export interface HTMLDListElement extends InstanceType<typeof HTMLDListElement> {}

export const HTMLEmbedElement = plainElement('HTMLEmbedElement', {
  align: string,
  height: string,
  name: string,
  src: url,
  type: string,
  width: string,
});
export interface HTMLEmbedElement extends InstanceType<typeof HTMLEmbedElement> {}

export const HTMLFontElement = plainElement('HTMLFontElement', {
  color: lenientString,
  face: string,
  size: string,
});
export interface HTMLFontElement extends InstanceType<typeof HTMLFontElement> {}

export const HTMLHeadElement = plainElement('HTMLHeadElement', { profile: string });
export interface HTMLHeadElement extends InstanceType<typeof HTMLHeadElement> {}

export const HTMLHeadingElement = plainElement('HTMLHeadingElement', { align: legacyKeyword });
export interface HTMLHeadingElement extends InstanceType<typeof HTMLHeadingElement> {}

export const HTMLHRElement = plainElement('HTMLHRElement', {
  align: legacyKeyword,
  color: string,
  noShade: boolean,
  size: string,
  width: string,
});
export interface HTMLHRElement extends InstanceType<typeof HTMLHRElement> {}

export const HTMLHtmlElement = plainElement('HTMLHtmlElement', { version: string });
export interface HTMLHtmlElement extends InstanceType<typeof HTMLHtmlElement> {}

export const HTMLLIElement = plainElement('HTMLLIElement', { type: string, value: long() });
export interface HTMLLIElement extends InstanceType<typeof HTMLLIElement> {}

export const HTMLMarqueeElement = plainElement('HTMLMarqueeElement', {
  behavior: string,
  bgColor: string,
  direction: string,
  height: string,
  hspace: unsigned(),
  scrollAmount: unsigned(6),
  scrollDelay: unsigned(85),
  trueSpeed: boolean,
  vspace: unsigned(),
  width: string,
});
export interface HTMLMarqueeElement extends InstanceType<typeof HTMLMarqueeElement> {}

export const HTMLMenuElement = plainElement('HTMLMenuElement', { compact: boolean });
export interface HTMLMenuElement extends InstanceType<typeof HTMLMenuElement> {}

export const HTMLMetaElement = plainElement('HTMLMetaElement', {
  content: string,
  httpEquiv: named('http-equiv', string),
  media: string,
  name: string,
  scheme: string,
});
export interface HTMLMetaElement extends InstanceType<typeof HTMLMetaElement> {}

export const HTMLModElement = plainElement('HTMLModElement', { cite: legacyUrl, dateTime: string });
export interface HTMLModElement extends InstanceType<typeof HTMLModElement> {}

export const HTMLOListElement = plainElement('HTMLOListElement', {
  compact: boolean,
  reversed: boolean,
  start: long(1),
  type: string,
});
export interface HTMLOListElement extends InstanceType<typeof HTMLOListElement> {}

export const HTMLParagraphElement = plainElement('HTMLParagraphElement', { align: legacyKeyword });
export interface HTMLParagraphElement extends InstanceType<typeof HTMLParagraphElement> {}

export const HTMLParamElement = plainElement('HTMLParamElement', {
  name: string,
  type: string,
  value: string,
  valueType: legacyKeyword,
});
export interface HTMLParamElement extends InstanceType<typeof HTMLParamElement> {}

export const HTMLPictureElement = plainElement('HTMLPictureElement', {});
export interface HTMLPictureElement extends InstanceType<typeof HTMLPictureElement> {}

export const HTMLPreElement = plainElement('HTMLPreElement', { width: long() });
export interface HTMLPreElement extends InstanceType<typeof HTMLPreElement> {}

export const HTMLQuoteElement = plainElement('HTMLQuoteElement', { cite: legacyUrl });
export interface HTMLQuoteElement extends InstanceType<typeof HTMLQuoteElement> {}

export const HTMLSlotElement = plainElement('HTMLSlotElement', { name: string });
export interface HTMLSlotElement extends InstanceType<typeof HTMLSlotElement> {}

export const HTMLSourceElement = plainElement('HTMLSourceElement', {
  height: unsigned(),
  media: string,
  sizes: string,
  src: url,
  srcset: string,
  type: string,
  width: unsigned(),
});
export interface HTMLSourceElement extends InstanceType<typeof HTMLSourceElement> {}

export const HTMLSpanElement = plainElement('HTMLSpanElement', {});
export interface HTMLSpanElement extends InstanceType<typeof HTMLSpanElement> {}

export const HTMLTableCaptionElement = plainElement('HTMLTableCaptionElement', { align: legacyKeyword });
export interface HTMLTableCaptionElement extends InstanceType<typeof HTMLTableCaptionElement> {}

export const HTMLTimeElement = plainElement('HTMLTimeElement', { dateTime: string });
export interface HTMLTimeElement extends InstanceType<typeof HTMLTimeElement> {}

export const HTMLTrackElement = plainElement('HTMLTrackElement', {
  default: boolean,
  kind: enumerated('subtitles captions descriptions chapters metadata', {
    missing: 'subtitles',
    invalid: 'metadata',
  }),
  label: string,
  src: url,
  srclang: string,
});
export interface HTMLTrackElement extends InstanceType<typeof HTMLTrackElement> {}

export const HTMLUListElement = plainElement('HTMLUListElement', { compact: boolean, type: string });
export interface HTMLUListElement extends InstanceType<typeof HTMLUListElement> {}
