import type { Document } from '../../dom/document';
import { fail } from '../../dom/dom-exception';
import { fire, reportException } from '../../dom/events/dispatch';
import type { Event } from '../../dom/events/event';
import { EventTarget } from '../../dom/events/event-target';
import { kCurrentEvent, kWindow } from '../../dom/events/hooks';
import { MessageEvent } from '../../dom/events/window-events';
import { defineInterface, toDomString } from '../../dom/web-idl';
import type { CustomElementRegistry } from '../custom-elements/registry';
import type { History } from './history';
import type { Location } from './location';
import type { Navigator } from './navigator';
import type { Storage } from './storage';
import { Timers } from './timers';

const kTimers = Symbol('timers');
const kIsClosedWindow = Symbol('isClosedWindow');

/**
 * https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-window-object
 *
 * A new window is a handful of fields. The rest stands on this prototype, or is made when first asked for.
 */
export class Window extends EventTarget {
  declare [kWindow]: Window;
  [kCurrentEvent]: Event | undefined = undefined;
  [kTimers]: Timers | null = null;
  [kIsClosedWindow] = false;

  readonly document: Document;
  readonly window: this = this;
  readonly self: this = this;
  readonly top: this = this;
  readonly parent: this = this;
  readonly frames: this = this;

  declare readonly location: Location;
  declare readonly history: History;
  declare readonly navigator: Navigator;
  declare readonly customElements: CustomElementRegistry;
  declare readonly localStorage: Storage;
  declare readonly sessionStorage: Storage;
  declare setTimeout: Timers['setTimeout'];
  declare setInterval: Timers['setInterval'];
  declare clearTimeout: Timers['clearTimeout'];
  declare clearInterval: Timers['clearTimeout'];
  declare requestAnimationFrame: Timers['requestAnimationFrame'];
  declare cancelAnimationFrame: Timers['cancelAnimationFrame'];

  /** @internal */
  constructor(document: Document) {
    super();
    if (document === undefined) throw new TypeError('Illegal constructor: use createWindow');
    this.document = document;
    this[kWindow] = document[kWindow] = this;
  }

  get origin(): string {
    return new URL(this.document.URL).origin;
  }

  /** The event whose listener is running. */
  get event(): Event | undefined {
    return this[kCurrentEvent];
  }

  get closed(): boolean {
    return this[kIsClosedWindow];
  }

  /** Stops the timers and animation frames for good. The document stays as it is. */
  close(): void {
    this[kIsClosedWindow] = true;
    this[kTimers]?.stop();
  }

  reportError(error: unknown): void {
    reportException(error, this);
  }

  /** A window can reach only itself. The message arrives in a later task. */
  postMessage(message: unknown, target: string | { targetOrigin?: string } = '/'): void {
    const wanted = typeof target === 'object' ? (target?.targetOrigin ?? '/') : toDomString(target);
    const isOwn = wanted === '*' || wanted === '/';
    if (!isOwn && !URL.canParse(wanted)) fail('SyntaxError', `"${wanted}" is not a valid target origin`);
    const init = { data: structuredClone(message), origin: this.origin, source: this };
    if (!isOwn && new URL(wanted).origin !== init.origin) return;
    timersOf(this).setTimeout(() => fire(this, new MessageEvent('message', init)));
  }

  // There is no user, so each dialog is dismissed.
  alert(_message?: string): void {}
  confirm(_message?: string): boolean {
    return false;
  }
  prompt(_message?: string, _default?: string): string | null {
    return null;
  }

  // There is no screen, so these have nothing to do.
  focus(): void {}
  blur(): void {}
  scroll(..._position: unknown[]): void {}
  scrollTo(..._position: unknown[]): void {}
  scrollBy(..._distance: unknown[]): void {}
}

/** A page may assign to these. */
const defaults = {
  name: '',
  opener: null as Window | null,
  frameElement: null,
  length: 0,
  innerWidth: 1024,
  innerHeight: 768,
  outerWidth: 1024,
  outerHeight: 768,
  devicePixelRatio: 1,
  scrollX: 0,
  scrollY: 0,
  pageXOffset: 0,
  pageYOffset: 0,
};

type Defaults = typeof defaults;
export interface Window extends Defaults {}

Object.assign(Window.prototype, defaults);
defineInterface(Window, 'Window');

export function timersOf(window: Window): Timers {
  if (window[kTimers] === null) {
    window[kTimers] = new Timers(window);
    if (window.closed) window[kTimers].stop();
  }
  return window[kTimers];
}

/** The window that shows a document. Another document made in that window has none. */
export function defaultViewOf(document: Document): Window | null {
  const window = document[kWindow] as Window | null | undefined;
  return window?.document === document ? window : null;
}

/** Gives every window a property whose value is made for it on first use. */
export function definePerWindow(name: string, make: (window: Window) => unknown): void {
  function set(this: Window, value: unknown): void {
    Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
  }
  function get(this: Window): unknown {
    const window = this[kWindow];
    if (window === undefined) return undefined;
    if (!Object.hasOwn(window, name)) set.call(window, make(window));
    return Reflect.get(window, name);
  }
  Object.defineProperty(Window.prototype, name, { get, set, enumerable: true, configurable: true });
}
