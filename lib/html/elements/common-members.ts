// What HTML, SVG and MathML elements have in common. https://html.spec.whatwg.org/multipage/dom.html#htmlorsvgelement
import type { Element } from '../../dom/element';
import { defineEventHandlers } from '../../dom/events/event-handlers';
import { rareDataOf } from '../../dom/rare-data';
import { include } from '../../dom/web-idl';
import { styleOf } from '../style/inline-style';
import type { Style } from '../style/style-declaration';
import { createDataset, type DOMStringMap } from './dataset';
import { blur, defaultTabIndexOf, focus } from './focus';
import { type EventHandlers, globalEventTypes } from './handlers';
import * as reflect from './reflection';

declare module '../../dom/rare-data' {
  interface RareData {
    dataset?: DOMStringMap;
  }
}

const attributes = {
  autofocus: reflect.boolean,
  nonce: reflect.string,
  tabIndex: reflect.long(defaultTabIndexOf),
};

const asElement = (mixin: object): Element => mixin as Element;

export abstract class CommonMembers {
  get style(): Style {
    return styleOf(asElement(this));
  }

  set style(text: string | Style) {
    styleOf(asElement(this)).cssText = text as string;
  }

  get dataset(): DOMStringMap {
    return (rareDataOf(asElement(this)).dataset ??= createDataset(asElement(this)));
  }

  focus(_options?: object): void {
    focus(asElement(this));
  }

  blur(): void {
    blur(asElement(this));
  }
}
export interface CommonMembers extends reflect.Reflected<typeof attributes>, EventHandlers {}

export function includeCommonMembers(target: { prototype: Element }): void {
  include(target, CommonMembers);
  reflect.defineProperties(target, attributes);
  defineEventHandlers(target, globalEventTypes);
}
