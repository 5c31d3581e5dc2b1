// Where listeners are kept: in a table on the document, which keeps no node alive.
import type { Document } from '../document';
import { HAS_LISTENERS } from '../flags';
import { kFlags } from '../internals';
import type { NodeImpl } from '../node';
import { documentOf, isNode } from '../tree';
import type { EventListenerOrEventListenerObject, EventTarget } from './event-target';
import { noteListenerType } from './mutation-event-source';

export interface Listener {
  readonly callback: EventListenerOrEventListenerObject;
  readonly once: boolean;
  readonly passive: boolean;
  readonly signal: { readonly aborted: boolean } | undefined;
  /** Listeners added during a dispatch are told from the earlier ones by this. */
  readonly serial: number;
}

let nextSerial = 0;

export function upcomingSerial(): number {
  return nextSerial;
}

/**
 * The listeners of one target, type and phase, in order. A signal is asked rather than listened to, so that it
 * keeps no listener alive. Aborted listeners are dropped at the next dispatch, or as the list grows.
 */
class ListenerList extends Map<EventListenerOrEventListenerObject, Listener> {
  private sweepAt = 8;

  add(listener: Listener): void {
    if (this.size >= this.sweepAt) this.sweep();
    const present = this.get(listener.callback);
    if (present !== undefined && !present.signal?.aborted) return;
    this.delete(listener.callback);
    this.set(listener.callback, listener);
  }

  private sweep(): void {
    for (const { callback, signal } of this.values()) if (signal?.aborted) this.delete(callback);
    this.sweepAt = 2 * this.size + 8;
  }
}

/** By type: first the listeners that do not capture, then those that do. */
type TargetListeners = [Map<string, ListenerList> | null, Map<string, ListenerList> | null];
type ListenerTable = WeakMap<EventTarget, TargetListeners>;

const kListeners = Symbol('listeners');

/** A target that is no node holds its own table. */
function holderOf(target: EventTarget): { [kListeners]?: ListenerTable } {
  return (isNode(target) ? documentOf(target) : target) as object;
}

function tableOf(target: EventTarget): ListenerTable {
  const holder = holderOf(target);
  if (holder[kListeners] === undefined) Object.defineProperty(holder, kListeners, { value: new WeakMap() });
  return holder[kListeners]!;
}

function listsOf(target: EventTarget, capture: boolean): Map<string, ListenerList> | null | undefined {
  if (isNode(target) && !(target[kFlags] & HAS_LISTENERS)) return null;
  return holderOf(target)[kListeners]?.get(target)?.[+capture];
}

export function listenersOf(target: EventTarget, type: string, capture: boolean): ListenerList | undefined {
  return listsOf(target, capture)?.get(type);
}

export function addListener(
  target: EventTarget,
  type: string,
  capture: boolean,
  { callback, once = false, passive = false, signal }: Pick<Listener, 'callback'> & Partial<Listener>,
): void {
  const table = tableOf(target);
  let listeners = table.get(target);
  if (listeners === undefined) table.set(target, (listeners = [null, null]));
  const lists = (listeners[+capture] ??= new Map<string, ListenerList>());
  let list = lists.get(type);
  if (list === undefined) lists.set(type, (list = new ListenerList()));
  list.add({ callback, once, passive, signal, serial: nextSerial++ });
  if (!isNode(target)) return;
  target[kFlags] |= HAS_LISTENERS;
  noteListenerType(documentOf(target), type);
}

export function removeListener(
  target: EventTarget,
  type: string,
  capture: boolean,
  callback: EventListenerOrEventListenerObject,
): void {
  const lists = listsOf(target, capture);
  const list = lists?.get(type);
  if (list?.delete(callback) && list.size === 0) lists!.delete(type);
}

/** https://dom.spec.whatwg.org/#remove-all-event-listeners */
export function removeAllListeners(target: EventTarget): void {
  for (const capture of [false, true]) {
    const lists = listsOf(target, capture);
    lists?.forEach((list) => list.clear());
    lists?.clear();
  }
}

/** A node that HAS_LISTENERS takes them along to its new document. */
export function moveListeners(node: NodeImpl, from: Document, to: Document): void {
  const listeners = tableOf(from).get(node);
  if (listeners === undefined) return;
  tableOf(from).delete(node);
  tableOf(to).set(node, listeners);
  for (const lists of listeners) lists?.forEach((_list, type) => noteListenerType(to, type));
}
