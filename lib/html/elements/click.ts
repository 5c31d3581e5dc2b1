// https://html.spec.whatwg.org/multipage/interaction.html#dom-click
import type { Element } from '../../dom/element';
import { dispatch } from '../../dom/events/dispatch';
import { windowOf } from '../../dom/events/hooks';
import { PointerEvent } from '../../dom/events/window-events';
import { isDisabledControl } from './forms/disabled';

const beingClicked = new Set<Element>();

export function click(element: Element): void {
  if (isDisabledControl(element) || beingClicked.has(element)) return;
  const init = { bubbles: true, cancelable: true, composed: true, pointerId: -1, view: windowOf(element) };
  beingClicked.add(element);
  try {
    dispatch(element, new PointerEvent('click', init));
  } finally {
    beingClicked.delete(element);
  }
}
