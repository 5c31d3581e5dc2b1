import type { Document } from '../../dom/document';
import { Element } from '../../dom/element';
import { features } from '../../dom/features';
import { XmlName } from '../../xml/xml-name';
import * as reflect from './reflection';

declare module '../../dom/features' {
  interface Features {
    /** Behind `super()` in the constructor of a custom element. It throws for any other class. */
    constructCustomElement?(constructor: typeof HTMLElement): HTMLElement;
  }
}

const attributes = {
  title: reflect.string,
  lang: reflect.string,
  dir: reflect.enumerated('ltr rtl auto'),
};

/** https://html.spec.whatwg.org/multipage/dom.html#htmlelement */
export class HTMLElement extends Element {
  constructor();
  /** @internal */
  constructor(name: XmlName, document: Document);
  constructor(name?: XmlName, document?: Document) {
    if (!(name instanceof XmlName)) return constructForClient(new.target);
    super(name, document!);
  }
}
export interface HTMLElement extends reflect.Reflected<typeof attributes> {}
reflect.defineElement(HTMLElement, 'HTMLElement', attributes);

function constructForClient(constructor: typeof HTMLElement): HTMLElement {
  if (features.constructCustomElement === undefined) throw new TypeError('Illegal constructor');
  return features.constructCustomElement(constructor);
}

/** https://html.spec.whatwg.org/multipage/dom.html#htmlunknownelement */
export class HTMLUnknownElement extends HTMLElement {}
reflect.defineElement(HTMLUnknownElement, 'HTMLUnknownElement');
