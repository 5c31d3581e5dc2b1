// https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-history-interface
import { fail } from '../../dom/dom-exception';
import { fire } from '../../dom/events/dispatch';
import { kWindow } from '../../dom/events/hooks';
import { HashChangeEvent, PopStateEvent } from '../../dom/events/window-events';
import { kOrigin } from '../../dom/internals';
import { defineInterface, illegalConstructor, toDomString } from '../../dom/web-idl';
import { documentBaseUrl, parseUrl } from '../elements/urls';
import type { Window } from './window';

const kEntries = Symbol('entries');
const kIndex = Symbol('index');

interface Entry {
  readonly url: string;
  readonly state: unknown;
}

/** The URLs that a window has had. They all show the same document. */
export class History {
  readonly [kWindow]: Window;
  readonly [kEntries]: Entry[];
  [kIndex] = 0;
  scrollRestoration: 'auto' | 'manual' = 'auto';

  /** @internal */
  constructor(window: Window) {
    this[kWindow] = window ?? illegalConstructor();
    this[kEntries] = [{ url: window.document.URL, state: null }];
  }

  get length(): number {
    return this[kEntries].length;
  }

  get state(): unknown {
    return this[kEntries][this[kIndex]].state;
  }

  pushState(data: unknown, _unused: string, url: string | URL | null = null): void {
    record(this, { url: sameOriginUrl(this[kWindow], url), state: structuredClone(data) }, 'push');
  }

  replaceState(data: unknown, _unused: string, url: string | URL | null = null): void {
    record(this, { url: sameOriginUrl(this[kWindow], url), state: structuredClone(data) }, 'replace');
  }

  go(delta = 0): void {
    const window = this[kWindow];
    window.setTimeout(() => {
      const index = this[kIndex] + (delta | 0);
      const entry = this[kEntries][index];
      if (entry === undefined || index === this[kIndex]) return;
      const oldUrl = window.document.URL;
      this[kIndex] = index;
      window.document[kOrigin].uri = entry.url;
      announce(window, oldUrl, entry);
    });
  }

  back(): void {
    this.go(-1);
  }

  forward(): void {
    this.go(1);
  }
}
defineInterface(History, 'History');

/** Changes the window's URL. Nothing is loaded. */
export function navigate(window: Window, url: string, how: 'push' | 'replace'): void {
  const oldUrl = window.document.URL;
  if (url === oldUrl) return;
  const entry = { url, state: null };
  record(window.history, entry, how);
  if (differOnlyInFragment(url, oldUrl)) announce(window, oldUrl, entry);
}

export function resolveIn(window: Window, url: string | URL): URL | null {
  return parseUrl(toDomString(url), documentBaseUrl(window.document));
}

function record(history: History, entry: Entry, how: 'push' | 'replace'): void {
  if (how === 'push') history[kEntries].length = ++history[kIndex];
  history[kEntries][history[kIndex]] = entry;
  history[kWindow].document[kOrigin].uri = entry.url;
}

function announce(window: Window, oldURL: string, { url: newURL, state }: Entry): void {
  fire(window, new PopStateEvent('popstate', { state }));
  if (!differOnlyInFragment(oldURL, newURL)) return;
  window.setTimeout(() => fire(window, new HashChangeEvent('hashchange', { oldURL, newURL })));
}

function differOnlyInFragment(one: string, other: string): boolean {
  return one !== other && one.split('#')[0] === other.split('#')[0];
}

function sameOriginUrl(window: Window, given: string | URL | null): string {
  const current = window.document.URL;
  if (given === null || given === '') return current;
  const url = resolveIn(window, given);
  if (
    url?.origin !== window.origin ||
    (url.origin === 'null' && url.pathname !== new URL(current).pathname)
  ) {
    fail(
      'SecurityError',
      `A window at ${current} cannot take the URL "${given}": give createWindow a url of that origin`,
    );
  }
  return url.href;
}
