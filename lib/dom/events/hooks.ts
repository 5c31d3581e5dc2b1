// What dispatch asks of the layers that know windows, shadow roots and HTML elements.
import type { Document } from '../document';
import type { NodeImpl } from '../node';
import { documentOf, isNode } from '../tree';
import type { Event } from './event';
import type { EventTarget } from './event-target';

/** On a window: itself. On a document, or on a target that is no node: the window that it was made in. */
export const kWindow = Symbol('window');
/** On a window: what `window.event` gives. */
export const kCurrentEvent = Symbol('currentEvent');
/** On a shadow root: whether its mode is closed. */
export const kIsClosed = Symbol('isClosed');
/** On the host of a shadow root. */
export const kSlotFor = Symbol('slotFor');
// https://dom.spec.whatwg.org/#eventtarget-activation-behavior
export const kActivate = Symbol('activate');
export const kPreActivate = Symbol('preActivate');
export const kCancelActivation = Symbol('cancelActivation');

export interface TargetHooks {
  [kWindow]?: WindowTarget | null;
  [kIsClosed]?: boolean;
  /** The slot that a child of this host is assigned to, be the shadow root open or closed. */
  [kSlotFor]?(child: NodeImpl): NodeImpl | null;
  [kActivate]?(event: Event): void;
  [kPreActivate]?(event: Event): void;
  [kCancelActivation]?(event: Event): void;
}

export interface WindowTarget extends EventTarget {
  /** The one document whose events go on to the window. */
  readonly document: Document;
  [kCurrentEvent]: Event | undefined;
}

export function windowOf(target: EventTarget): WindowTarget | null {
  return (isNode(target) ? documentOf(target) : target)[kWindow] ?? null;
}

export function isWindow(target: EventTarget): target is WindowTarget {
  return target[kWindow] === target;
}
