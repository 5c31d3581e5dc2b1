// The `on…` properties. https://html.spec.whatwg.org/multipage/webappapis.html#event-handler-attributes
import { ErrorEvent } from './error-event';
import { type Event, kState } from './event';
import type { EventListener, EventTarget } from './event-target';
import { isWindow } from './hooks';
import { addListener, removeListener } from './listeners';

export type EventHandler = ((event: Event) => unknown) | null;

/** A handler keeps its place among the listeners when it is replaced. */
interface HandlerSlot {
  handler: object;
  readonly listener: EventListener;
}

const slotsByTarget = new WeakMap<EventTarget, Map<string, HandlerSlot>>();

function getEventHandler(target: EventTarget, type: string): EventHandler {
  return (slotsByTarget.get(target)?.get(type)?.handler ?? null) as EventHandler;
}

/** Anything but an object or a function removes the handler. */
function setEventHandler(target: EventTarget, type: string, handler: unknown): void {
  const slots = slotsByTarget.get(target) ?? new Map<string, HandlerSlot>();
  let slot = slots.get(type);
  if (Object(handler) !== handler) {
    if (slot !== undefined) removeListener(target, type, false, slot.listener);
    slots.delete(type);
    return;
  }
  slot ??= { handler: handler as object, listener: (event) => runHandler(slot!.handler, target, event) };
  slot.handler = handler as object;
  slotsByTarget.set(target, slots.set(type, slot));
  addListener(target, type, false, { callback: slot.listener });
}

/** Gives a class an `on…` property for each type. `targetOf` is for a body, whose handlers are its window's. */
export function defineEventHandlers<Owner extends EventTarget>(
  owner: { readonly prototype: Owner },
  types: Iterable<string>,
  targetOf: (owner: Owner) => EventTarget | null = (self) => self,
): void {
  for (const type of types) {
    Object.defineProperty(owner.prototype, `on${type}`, {
      get(this: Owner): EventHandler {
        const target = targetOf(this);
        return target && getEventHandler(target, type);
      },
      set(this: Owner, handler: unknown): void {
        const target = targetOf(this);
        if (target !== null) setEventHandler(target, type, handler);
      },
      enumerable: true,
      configurable: true,
    });
  }
}

/** https://html.spec.whatwg.org/multipage/webappapis.html#the-event-handler-processing-algorithm */
function runHandler(handler: object, target: EventTarget, event: Event): void {
  if (typeof handler !== 'function') return;
  const state = event[kState];
  if (event instanceof ErrorEvent && state.type === 'error' && isWindow(target)) {
    const { message, filename, lineno, colno, error } = event;
    if (handler.call(target, message, filename, lineno, colno, error) === true) state.cancel();
    return;
  }
  const result: unknown = handler.call(target, event);
  if (state.type !== 'beforeunload') {
    if (result === false) state.cancel();
  } else if (result != null && typeof event.returnValue === 'string') {
    state.cancel();
    event.returnValue ||= result as never;
  }
}
