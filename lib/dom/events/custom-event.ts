import { Event, type EventInit, initialize } from './event';
import { anything, defineEvent } from './members';

export interface CustomEventInit<Detail = unknown> extends EventInit {
  detail?: Detail;
}

/** https://dom.spec.whatwg.org/#interface-customevent */
export class CustomEvent<Detail = unknown> extends Event<CustomEventInit<Detail>> {
  declare readonly detail: Detail;

  initCustomEvent(type: string, bubbles = false, cancelable = false, detail?: Detail): void {
    initialize(this, arguments.length, type, bubbles, cancelable, { detail });
  }
}
defineEvent(CustomEvent, 'CustomEvent', { detail: anything });
