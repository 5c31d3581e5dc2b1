// The events of details, dialogs and popovers. https://html.spec.whatwg.org/multipage/interaction.html#toggleevent
import type { Element } from '../../dom/element';
import { fire } from '../../dom/events/dispatch';
import { ToggleEvent } from '../../dom/events/window-events';
import { rareDataOf } from '../../dom/rare-data';
import { queueTask } from './tasks';

declare module '../../dom/rare-data' {
  interface RareData {
    /** The event that a task is waiting to fire. */
    pendingToggle?: Toggle;
  }
}

interface Toggle {
  oldState: string;
  newState: string;
}

function toggleTo(isOpen: boolean): Toggle {
  return isOpen ? { oldState: 'closed', newState: 'open' } : { oldState: 'open', newState: 'closed' };
}

/** Changes that follow one another before the task runs make one event. */
export function queueToggleEvent(element: Element, isOpen: boolean): void {
  const data = rareDataOf(element);
  if (data.pendingToggle !== undefined) {
    data.pendingToggle.newState = toggleTo(isOpen).newState;
    return;
  }
  const toggle = (data.pendingToggle = toggleTo(isOpen));
  queueTask(element, () => {
    data.pendingToggle = undefined;
    fire(element, new ToggleEvent('toggle', toggle));
  });
}

/** False if it was cancelled, which only an opening can be. */
export function fireBeforeToggle(element: Element, isOpen: boolean): boolean {
  return fire(element, new ToggleEvent('beforetoggle', { ...toggleTo(isOpen), cancelable: isOpen }));
}
