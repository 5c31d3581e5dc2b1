// https://dom.spec.whatwg.org/#dispatching-events
import { isNode, rulesOf } from '../tree';
import { wrongType } from '../web-idl';
import { ErrorEvent } from './error-event';
import {
  AT_TARGET,
  BUBBLING_PHASE,
  CAPTURING_PHASE,
  Event,
  type EventInit,
  kState,
  kValues,
  NONE,
} from './event';
import { endsInShadow, type EventPath, pathFrom, type PathStep } from './event-path';
import type { EventListenerOrEventListenerObject, EventTarget } from './event-target';
import {
  kActivate,
  kCancelActivation,
  kCurrentEvent,
  kPreActivate,
  windowOf,
  type WindowTarget,
} from './hooks';
import { listenersOf, removeListener, upcomingSerial } from './listeners';

/** Dispatches a trusted event. False if it was cancelled. https://dom.spec.whatwg.org/#concept-event-fire */
export function fire(
  target: EventTarget,
  event: Event | string,
  init?: EventInit,
  shownTarget = target,
): boolean {
  const fired = typeof event === 'string' ? new Event(event, init) : event;
  fired[kState].isTrusted = true;
  return dispatch(target, fired, shownTarget);
}

/** `shownTarget` is for a window's load event, whose `target` is the document. */
export function dispatch(target: EventTarget, event: Event, shownTarget = target): boolean {
  const state = event[kState];
  const values = event[kValues];
  const related = (values.relatedTarget ?? null) as EventTarget | null;
  const path = pathFrom(target, related, state.type, state.composed);
  const clearsTargets = path.length > 0 && endsInShadow(path);
  const activated = activationTargetOf(event, path);
  const capturesAtTarget = !isNode(target) || rulesOf(target).capturesAtTarget;

  const visit = (step: PathStep, capture: boolean): void => {
    const { currentTarget, scope } = step;
    const isAtTarget = currentTarget === scope.target;
    if (isAtTarget ? capture && !capturesAtTarget : !capture && !state.bubbles) return;
    state.phase = isAtTarget ? AT_TARGET : capture ? CAPTURING_PHASE : BUBBLING_PHASE;
    state.target = scope.target === target ? shownTarget : scope.target;
    if (related !== null) values.relatedTarget = scope.relatedTarget;
    if (!state.stopsPropagation) invokeListeners(event, step, capture);
  };

  state.isDispatching = true;
  state.path = path;
  activated?.[kPreActivate]?.(event);
  for (let index = path.length - 1; index >= 0; index--) visit(path[index], true);
  for (const step of path) visit(step, false);

  state.phase = NONE;
  state.currentTarget = state.path = null;
  state.isDispatching = state.stopsPropagation = state.stopsImmediately = false;
  if (clearsTargets) {
    state.target = null;
    if (related !== null) values.relatedTarget = null;
  }
  activated?.[state.isCanceled ? kCancelActivation : kActivate]?.(event);
  return !state.isCanceled;
}

function activationTargetOf(event: Event, path: EventPath): EventTarget | undefined {
  const { type, bubbles } = event[kState];
  const isMouseEvent = 'button' in event[kValues];
  if (type !== 'click' || !isMouseEvent) return undefined;
  return path.find(
    ({ currentTarget, scope }) =>
      currentTarget[kActivate] !== undefined && (bubbles || currentTarget === scope.target),
  )?.currentTarget;
}

/** https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke */
function invokeListeners(event: Event, { currentTarget, scope }: PathStep, capture: boolean): void {
  const state = event[kState];
  const listeners = listenersOf(currentTarget, state.type, capture);
  if (listeners === undefined) return;
  const window = windowOf(currentTarget);
  const outerEvent = window?.[kCurrentEvent];
  const firstNewSerial = upcomingSerial();
  state.currentTarget = currentTarget;
  if (window !== null && scope.shadowRoot === null) window[kCurrentEvent] = event;

  for (const { callback, once, passive, signal, serial } of listeners.values()) {
    if (serial >= firstNewSerial || state.stopsImmediately) break;
    const isAborted = signal?.aborted;
    if (once || isAborted) removeListener(currentTarget, state.type, capture, callback);
    if (isAborted) continue;
    state.isInPassiveListener = passive;
    try {
      call(callback, currentTarget, event);
    } catch (error) {
      reportException(error, window);
    }
    state.isInPassiveListener = false;
  }
  if (window !== null) window[kCurrentEvent] = outerEvent;
}

function call(callback: EventListenerOrEventListenerObject, target: EventTarget, event: Event): void {
  if (typeof callback === 'function') return callback.call(target, event);
  const { handleEvent } = callback;
  if (typeof handleEvent !== 'function') wrongType(handleEvent, 'a handleEvent method', 'A listener object');
  handleEvent.call(callback, event);
}

const reportingWindows = new Set<WindowTarget>();

/**
 * For an error in a callback that has no caller to throw to. It goes to the window's `error` event, and unless
 * that is cancelled to the console. https://html.spec.whatwg.org/multipage/webappapis.html#report-an-exception
 */
export function reportException(error: unknown, window: WindowTarget | null): void {
  if (window !== null && !reportingWindows.has(window)) {
    reportingWindows.add(window);
    try {
      if (!fire(window, new ErrorEvent('error', { cancelable: true, error, message: messageOf(error) })))
        return;
    } finally {
      reportingWindows.delete(window);
    }
  }
  // eslint-disable-next-line no-console -- a browser does the same, and throwing would end the process
  console.error(error);
}

/** Anything can be thrown, also what refuses to become a string. */
function messageOf(error: unknown): string {
  try {
    return String((error as Error | null)?.message ?? error);
  } catch {
    return 'Uncaught exception';
  }
}
