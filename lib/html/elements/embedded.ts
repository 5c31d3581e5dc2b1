// Images, frames and objects. They reflect their attributes, and load nothing.
import type { Document } from '../../dom/document';
import { fail } from '../../dom/dom-exception';
import { include } from '../../dom/web-idl';
import { FormControl } from './forms/control';
import { HTMLElement } from './html-element';
import * as reflect from './reflection';

const { boolean, legacyKeyword, legacyUrl, lenientString, loading, referrerPolicy, string, unsigned, url } =
  reflect;

const imageAttributes = {
  align: legacyKeyword,
  alt: string,
  border: lenientString,
  crossOrigin: reflect.crossOrigin,
  decoding: reflect.enumerated('sync async auto', { missing: 'auto' }),
  fetchPriority: reflect.fetchPriority,
  height: unsigned(),
  hspace: unsigned(),
  isMap: boolean,
  loading,
  longDesc: legacyUrl,
  lowsrc: url,
  name: string,
  referrerPolicy,
  sizes: string,
  src: url,
  srcset: string,
  useMap: string,
  vspace: unsigned(),
  width: unsigned(),
};

/** https://html.spec.whatwg.org/multipage/embedded-content.html#the-img-element */
export class HTMLImageElement extends HTMLElement {
  declare readonly currentSrc: string;
  declare readonly naturalHeight: number;
  declare readonly naturalWidth: number;

  /** An image that has a source is never done loading. */
  get complete(): boolean {
    return this.src === '' && this.srcset === '';
  }
}
export interface HTMLImageElement extends reflect.Reflected<typeof imageAttributes> {}
reflect.defineElement(HTMLImageElement, 'HTMLImageElement', imageAttributes);
reflect.defineFixed(HTMLImageElement, { currentSrc: '', naturalHeight: 0, naturalWidth: 0 });

export abstract class FrameContent {
  get contentDocument(): Document | null {
    return null;
  }

  get contentWindow(): object | null {
    return null;
  }
}

const sharedByFrames = {
  frameBorder: string,
  longDesc: legacyUrl,
  marginHeight: lenientString,
  marginWidth: lenientString,
  name: string,
  scrolling: legacyKeyword,
  src: url,
};
const frameAttributes = { ...sharedByFrames, noResize: boolean };

/** https://html.spec.whatwg.org/multipage/obsolete.html#frame */
export class HTMLFrameElement extends HTMLElement {}
export interface HTMLFrameElement extends FrameContent, reflect.Reflected<typeof frameAttributes> {}
include(HTMLFrameElement, FrameContent);
reflect.defineElement(HTMLFrameElement, 'HTMLFrameElement', frameAttributes);

const iframeAttributes = {
  ...sharedByFrames,
  align: legacyKeyword,
  allow: string,
  allowFullscreen: boolean,
  height: string,
  loading,
  referrerPolicy,
  sandbox: reflect.tokens(
    'allow-downloads allow-forms allow-modals allow-orientation-lock allow-pointer-lock allow-popups ' +
      'allow-popups-to-escape-sandbox allow-presentation allow-same-origin allow-scripts allow-top-navigation ' +
      'allow-top-navigation-by-user-activation',
  ),
  srcdoc: string,
  width: string,
};

/** https://html.spec.whatwg.org/multipage/iframe-embed-object.html#the-iframe-element */
export class HTMLIFrameElement extends HTMLElement {}
export interface HTMLIFrameElement extends FrameContent, reflect.Reflected<typeof iframeAttributes> {}
include(HTMLIFrameElement, FrameContent);
reflect.defineElement(HTMLIFrameElement, 'HTMLIFrameElement', iframeAttributes);

const objectAttributes = {
  align: legacyKeyword,
  archive: string,
  border: lenientString,
  code: string,
  codeBase: legacyUrl,
  codeType: string,
  data: legacyUrl,
  declare: boolean,
  height: string,
  hspace: unsigned(),
  standby: string,
  type: string,
  useMap: string,
  vspace: unsigned(),
  width: string,
};

/** https://html.spec.whatwg.org/multipage/iframe-embed-object.html#the-object-element */
export class HTMLObjectElement extends HTMLElement {}
export interface HTMLObjectElement
  extends FormControl, FrameContent, reflect.Reflected<typeof objectAttributes> {}
include(HTMLObjectElement, FormControl, FrameContent);
reflect.defineElement(HTMLObjectElement, 'HTMLObjectElement', objectAttributes);

const canvasAttributes = { height: unsigned(150), width: unsigned(300) };

/** https://html.spec.whatwg.org/multipage/canvas.html#the-canvas-element */
export class HTMLCanvasElement extends HTMLElement {
  /** No kind of context is supported. */
  getContext(_kind: string): null {
    return null;
  }

  toDataURL(): never {
    fail('NotSupportedError', 'A canvas has no pixels: nothing is rendered');
  }
}
export interface HTMLCanvasElement extends reflect.Reflected<typeof canvasAttributes> {}
reflect.defineElement(HTMLCanvasElement, 'HTMLCanvasElement', canvasAttributes);
