// https://html.spec.whatwg.org/multipage/forms.html#the-label-element
import type { Element } from '../../../dom/element';
import type { Event } from '../../../dom/events/event';
import { kActivate } from '../../../dom/events/hooks';
import type { NodeImpl } from '../../../dom/node';
import { isNode, parentOf } from '../../../dom/tree';
import { click } from '../click';
import { HTMLElement } from '../html-element';
import { ancestorNamed, hasAttribute, htmlNameOf } from '../queries';
import * as reflect from '../reflection';
import { controlOf, formOwnerOf } from './association';
import type { HTMLFormElement } from './form';

function isInteractive(node: NodeImpl): boolean {
  const name = htmlNameOf(node);
  if (name === 'a') return hasAttribute(node as Element, 'href');
  if (name === 'audio' || name === 'video') return hasAttribute(node as Element, 'controls');
  return /^(?:button|details|embed|iframe|input|label|select|textarea)$/.test(name);
}

export class HTMLLabelElement extends HTMLElement {
  declare htmlFor: string;

  get control(): HTMLElement | null {
    return controlOf(this) as HTMLElement | null;
  }

  get form(): HTMLFormElement | null {
    if (reflect.followsLevel2(this)) return ancestorNamed(this, 'form');
    const control = controlOf(this);
    return control && formOwnerOf(control);
  }

  override [kActivate]({ target }: Event): void {
    const control = controlOf(this);
    for (let node = isNode(target) ? target : null; node !== null && node !== this; node = parentOf(node)) {
      if (node === control || isInteractive(node)) return;
    }
    if (control !== null) click(control);
  }
}
reflect.defineElement(HTMLLabelElement, 'HTMLLabelElement', {
  htmlFor: reflect.named('for', reflect.string),
});
