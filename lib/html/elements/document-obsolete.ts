// https://html.spec.whatwg.org/multipage/obsolete.html#other-elements,-attributes-and-apis
import { attributeValue } from '../../dom/attribute-list';
import { Document } from '../../dom/document';
import { setAttributeValue } from '../../dom/mutation/attributes';
import { include, nullToEmptyString } from '../../dom/web-idl';
import { htmlNameOf } from './queries';

/** The standard has these do nothing. */
export abstract class ObsoleteMethods {
  captureEvents(): void {}
  clear(): void {}
  releaseEvents(): void {}
}

const bodyAttributes = {
  alinkColor: 'alink',
  bgColor: 'bgcolor',
  fgColor: 'text',
  linkColor: 'link',
  vlinkColor: 'vlink',
};

declare module '../../dom/document' {
  interface Document extends ObsoleteMethods, Record<keyof typeof bodyAttributes, string> {}
}

include(Document, ObsoleteMethods);
for (const [property, attribute] of Object.entries(bodyAttributes)) {
  Object.defineProperty(Document.prototype, property, {
    get(this: Document): string {
      return htmlNameOf(this.body) === 'body' ? (attributeValue(this.body, attribute) ?? '') : '';
    },
    set(this: Document, color: unknown): void {
      if (htmlNameOf(this.body) === 'body') setAttributeValue(this.body, attribute, nullToEmptyString(color));
    },
    enumerable: true,
    configurable: true,
  });
}
