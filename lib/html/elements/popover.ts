// https://html.spec.whatwg.org/multipage/popover.html
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kOwnerDocument } from '../../dom/internals';
import { include } from '../../dom/web-idl';
import { definePseudoClass } from '../../query/selectors/pseudo-classes';
import { HTMLElement } from './html-element';
import { isModal } from './interactive';
import { sameObject } from './lists';
import * as reflect from './reflection';
import { fireBeforeToggle, queueToggleEvent } from './toggle-events';

const attributes = {
  popover: reflect.enumerated('auto manual hint', { missing: null, invalid: 'manual', empty: 'auto' }),
};

const asElement = (mixin: object): HTMLElement => mixin as HTMLElement;

function shownBeside(element: Element): Set<HTMLElement> {
  return sameObject(element[kOwnerDocument], 'popovers', () => new Set<HTMLElement>());
}

function isShown(element: Element): boolean {
  const popover = element as HTMLElement;
  return popover.popover != null && shownBeside(popover).has(popover) && popover.isConnected;
}

function setShown(element: HTMLElement, isWanted: boolean): void {
  if (element.popover === null) fail('NotSupportedError', 'The element has no popover attribute');
  if (isShown(element) === isWanted) return;
  if (!element.isConnected || isModal(element)) {
    fail('InvalidStateError', 'A popover must be in its document, and no modal dialog');
  }
  if (!fireBeforeToggle(element, isWanted)) return;
  const shown = shownBeside(element);
  // Of the automatic popovers, only those that enclose one another stay open together.
  for (const other of element.popover === 'auto' ? [...shown].reverse() : []) {
    const goes = isWanted ? !other.contains(element) : other !== element && element.contains(other);
    if (!isShown(other)) shown.delete(other);
    else if (goes && other.popover !== 'manual') setShown(other, false);
  }
  shown[isWanted ? 'add' : 'delete'](element);
  queueToggleEvent(element, isWanted);
}

export abstract class Popover {
  showPopover(): void {
    setShown(asElement(this), true);
  }

  hidePopover(): void {
    setShown(asElement(this), false);
  }

  togglePopover(options?: boolean | { force?: boolean }): boolean {
    const force = typeof options === 'object' ? options?.force : options;
    setShown(asElement(this), force === undefined ? !isShown(asElement(this)) : Boolean(force));
    return isShown(asElement(this));
  }
}

declare module './html-element' {
  interface HTMLElement extends Popover, reflect.Reflected<typeof attributes> {}
}

include(HTMLElement, Popover);
reflect.defineProperties(HTMLElement, attributes);
definePseudoClass('popover-open', isShown);
