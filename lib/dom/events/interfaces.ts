// The events' part of the root entry point.
import './create-event';

export { CustomEvent, type CustomEventInit } from './custom-event';
export { Event, type EventInit } from './event';
export { EventException } from './event-exception';
export {
  type AddEventListenerOptions,
  type EventListener,
  type EventListenerObject,
  type EventListenerOptions,
  type EventListenerOrEventListenerObject,
  EventTarget,
} from './event-target';
export { MutationEvent, MutationNameEvent } from './mutation-event';
export {
  FocusEvent,
  type FocusEventInit,
  InputEvent,
  type InputEventInit,
  KeyboardEvent,
  type KeyboardEventInit,
  MouseEvent,
  type MouseEventInit,
  UIEvent,
  type UIEventInit,
} from './ui-events';
