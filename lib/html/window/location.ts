// https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-location-interface
import { fail } from '../../dom/dom-exception';
import { kWindow } from '../../dom/events/hooks';
import { defineInterface, illegalConstructor, toDomString } from '../../dom/web-idl';
import { navigate, resolveIn } from './history';
import type { Window } from './window';

const PARTS = ['protocol', 'host', 'hostname', 'port', 'pathname', 'search', 'hash'] as const;

/** The URL of a window's document. Assigning to it changes the URL and loads nothing. */
export class Location {
  readonly [kWindow]: Window;

  /** @internal */
  constructor(window: Window) {
    this[kWindow] = window ?? illegalConstructor();
  }

  get href(): string {
    return this[kWindow].document.URL;
  }

  set href(url: string) {
    this.assign(url);
  }

  get origin(): string {
    return new URL(this.href).origin;
  }

  assign(url: string | URL): void {
    navigate(this[kWindow], resolved(this[kWindow], url), 'push');
  }

  replace(url: string | URL): void {
    navigate(this[kWindow], resolved(this[kWindow], url), 'replace');
  }

  /** There is no network, so the document stays. */
  reload(): void {}

  toString(): string {
    return this.href;
  }
}

export interface Location extends Record<(typeof PARTS)[number], string> {}

for (const part of PARTS) {
  Object.defineProperty(Location.prototype, part, {
    get(this: Location): string {
      return new URL(this.href)[part];
    },
    set(this: Location, value: unknown): void {
      this.assign(Object.assign(new URL(this.href), { [part]: toDomString(value) }));
    },
    configurable: true,
  });
}
defineInterface(Location, 'Location');

function resolved(window: Window, url: string | URL): string {
  return (
    resolveIn(window, url)?.href ??
    fail('SyntaxError', `"${url}" is not a valid URL from ${window.document.URL}`)
  );
}
