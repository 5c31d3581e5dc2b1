// Fills in Window's prototype, and gives documents their way to the window.
import { Document } from '../../dom/document';
import { EventTarget } from '../../dom/events/event-target';
import { include, toDomString } from '../../dom/web-idl';
import { CustomElementRegistry } from '../custom-elements/registry';
import { parseHtml } from '../parsing/parse';
import './constructors';
import { History } from './history';
import { HOST_GLOBALS } from './host-globals';
import * as interfaces from './interfaces';
import { Location } from './location';
import { MediaQueryList } from './media-query-list';
import './named-access';
import { Navigator } from './navigator';
import { Storage } from './storage';
import { defaultViewOf, definePerWindow, timersOf, Window } from './window';

type Interfaces = typeof interfaces;
type HostGlobals = Pick<
  typeof globalThis,
  keyof typeof globalThis & ('console' | 'performance' | 'queueMicrotask' | 'structuredClone' | 'URL')
>;

declare module './window' {
  interface Window extends Interfaces, HostGlobals {
    matchMedia(query: string): MediaQueryList;
  }
}

for (const [name, value] of Object.entries(interfaces)) {
  if (Object.hasOwn(Window.prototype, name)) continue;
  Object.defineProperty(Window.prototype, name, { value, writable: true, configurable: true });
}

for (const name of HOST_GLOBALS) definePerWindow(name, () => Reflect.get(globalThis, name));

definePerWindow('history', (window) => new History(window));
definePerWindow('navigator', () => new Navigator());
definePerWindow('customElements', (window) => new CustomElementRegistry(window.document));
definePerWindow('localStorage', () => new Storage());
definePerWindow('sessionStorage', () => new Storage());
definePerWindow('matchMedia', () => (query: unknown) => new MediaQueryList(toDomString(query)));
definePerWindow('clearInterval', (window) => timersOf(window).clearTimeout);
for (const name of [
  'setTimeout',
  'setInterval',
  'clearTimeout',
  'requestAnimationFrame',
  'cancelAnimationFrame',
] as const) {
  definePerWindow(name, (window) => timersOf(window)[name]);
}

// Taken off the window and called without `this`, these still act on it.
for (const name of ['addEventListener', 'removeEventListener', 'dispatchEvent'] as const) {
  definePerWindow(
    name,
    (window) =>
      function (this: unknown, ...parameters: unknown[]): unknown {
        return Reflect.apply(EventTarget.prototype[name], this ?? window, parameters);
      },
  );
}

const locations = new WeakMap<Window, Location>();

Object.defineProperty(Window.prototype, 'location', {
  get(this: Window): Location {
    return locations.get(this) ?? locations.set(this, new Location(this)).get(this)!;
  },
  set(this: Window, url: string): void {
    this.location.assign(url);
  },
  enumerable: true,
  configurable: true,
});

export abstract class WindowDocumentMixin {
  get defaultView(): Window | null {
    return defaultViewOf(this as unknown as Document);
  }

  get location(): Location | null {
    return this.defaultView?.location ?? null;
  }

  set location(url: string) {
    this.defaultView?.location.assign(url);
  }

  /** Parsing ends before a document is handed out, and nothing is ever loaded. */
  get readyState(): 'complete' {
    return 'complete';
  }
}

declare module '../../dom/document' {
  interface Document extends WindowDocumentMixin {}
}

include(Document, WindowDocumentMixin);
Object.assign(Document, { parseHTMLUnsafe: (html: string): Document => parseHtml(toDomString(html)) });
