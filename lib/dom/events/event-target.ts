import { fail } from '../dom-exception';
import type { Document } from '../document';
import { documentOf, isNode, rulesOf } from '../tree';
import { defineInterface, requireArguments, toDomString, wrongType } from '../web-idl';
import { dispatch } from './dispatch';
import { type Event, isEvent, kState } from './event';
import { EventException } from './event-exception';
import { isWindow, type TargetHooks } from './hooks';
import { addListener, removeListener } from './listeners';

export interface EventListenerObject<Heard extends Event = Event> {
  handleEvent(event: Heard): void;
}

export type EventListener<Heard extends Event = Event> = (event: Heard) => void;

export type EventListenerOrEventListenerObject<Heard extends Event = Event> =
  EventListener<Heard> | EventListenerObject<Heard>;

export interface EventListenerOptions {
  capture?: boolean;
}

export interface AddEventListenerOptions extends EventListenerOptions {
  once?: boolean;
  passive?: boolean;
  /** An AbortSignal, which removes the listener. */
  signal?: { readonly aborted: boolean };
}

/**
 * https://dom.spec.whatwg.org/#interface-eventtarget
 *
 * It is the base of every node, so it has no fields.
 */
export class EventTarget {
  addEventListener<Heard extends Event = Event>(
    type: string,
    callback: EventListenerOrEventListenerObject<Heard> | null,
    options: AddEventListenerOptions | boolean = false,
  ): void {
    requireArguments(arguments.length, 2, 'addEventListener');
    const name = toDomString(type);
    const listener = toListener(callback, 'addEventListener');
    const { capture, once, passive, signal } = toOptions(options);
    if (signal !== undefined && typeof signal?.aborted !== 'boolean') {
      wrongType(signal, 'an AbortSignal', 'The option "signal"');
    }
    if (listener === null || signal?.aborted) return;
    addListener(this, name, Boolean(capture), {
      callback: listener,
      once: Boolean(once),
      passive: passive === undefined ? isPassiveByDefault(this, name) : Boolean(passive),
      signal,
    });
  }

  removeEventListener<Heard extends Event = Event>(
    type: string,
    callback: EventListenerOrEventListenerObject<Heard> | null,
    options: EventListenerOptions | boolean = false,
  ): void {
    requireArguments(arguments.length, 2, 'removeEventListener');
    const name = toDomString(type);
    const listener = toListener(callback, 'removeEventListener');
    const { capture } = toOptions(options);
    if (listener !== null) removeListener(this, name, Boolean(capture), listener);
  }

  /** Returns false if a listener cancelled the event. */
  dispatchEvent(event: Event): boolean {
    if (!isEvent(event)) wrongType(event, "an Event made by tridom's own classes", 'dispatchEvent');
    const state = event[kState];
    if (state.type === '' && isNode(this) && rulesOf(this).hasLevel2Exceptions) {
      throw new EventException(
        EventException.UNSPECIFIED_EVENT_TYPE_ERR,
        'The event has no type: call initEvent',
      );
    }
    if (!state.isInitialized) fail('InvalidStateError', 'The event has no type: call initEvent');
    if (state.isDispatching)
      fail('InvalidStateError', `The "${state.type}" event is already being dispatched`);
    state.isTrusted = false;
    return dispatch(this, event);
  }
}

export interface EventTarget extends TargetHooks {}

defineInterface(EventTarget, 'EventTarget');

function toListener(callback: unknown, method: string): EventListenerOrEventListenerObject | null {
  if (callback == null) return null;
  if (Object(callback) !== callback) wrongType(callback, 'a function or an object with handleEvent', method);
  return callback as EventListenerOrEventListenerObject;
}

function toOptions(options: unknown): AddEventListenerOptions {
  return Object(options) === options ? (options as AddEventListenerOptions) : { capture: Boolean(options) };
}

const scrollingTypes = new Set(['touchstart', 'touchmove', 'wheel', 'mousewheel']);

/** https://dom.spec.whatwg.org/#default-passive-value */
function isPassiveByDefault(target: EventTarget, type: string): boolean {
  if (!scrollingTypes.has(type)) return false;
  if (!isNode(target)) return isWindow(target);
  const document: Document & { body?: unknown } = documentOf(target);
  return target === document || target === document.documentElement || target === document.body;
}
