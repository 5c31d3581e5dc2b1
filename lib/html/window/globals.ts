import { isWindow } from '../../dom/events/hooks';
import { wrongType } from '../../dom/web-idl';
import { HOST_GLOBALS } from './host-globals';
import type { Window } from './window';

/** The host's own serve as well, and its other users depend on them. */
const LEFT_TO_HOST = new Set([
  ...HOST_GLOBALS,
  ...['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval', 'DOMException', 'constructor'],
]);

let installed: Window | null = null;

export function installedWindow(): Window | null {
  return installed;
}

/**
 * Makes `window`, `document`, the DOM's classes and the rest of a window global, for libraries that expect them
 * so. Returns the function that puts back what was there. It serves one window at a time.
 */
export function installGlobals(window: Window): () => void {
  if (window == null || !isWindow(window)) wrongType(window, 'a window from createWindow', 'installGlobals');
  if (installed !== null) {
    throw new Error(
      'installGlobals serves one window at a time: first call the function that it last returned',
    );
  }
  const replaced = new Map<string, PropertyDescriptor | undefined>();
  for (const name of memberNamesOf(window)) {
    const descriptor = Object.getOwnPropertyDescriptor(globalThis, name);
    if (LEFT_TO_HOST.has(name) || descriptor?.configurable === false) continue;
    replaced.set(name, descriptor);
    Object.defineProperty(globalThis, name, forwarding(window, name));
  }
  installed = window;

  return () => {
    if (replaced.size === 0) return;
    for (const [name, descriptor] of replaced) {
      if (descriptor === undefined) Reflect.deleteProperty(globalThis, name);
      else Object.defineProperty(globalThis, name, descriptor);
    }
    replaced.clear();
    installed = null;
  };
}

function memberNamesOf(window: Window): Set<string> {
  const names = new Set<string>();
  for (let holder = window; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    for (const name of Object.getOwnPropertyNames(holder)) names.add(name);
  }
  return names;
}

function forwarding(window: Window, name: string): PropertyDescriptor {
  // A global function is called without `this`. Classes and event handlers must stay the objects that they are.
  const mayNeedThis = /^(?!on)[a-z]/.test(name);
  const get = (): unknown => {
    const value: unknown = Reflect.get(window, name);
    return mayNeedThis && typeof value === 'function' && !Object.hasOwn(window, name)
      ? value.bind(window)
      : value;
  };
  return { get, set: (value: unknown) => void Reflect.set(window, name, value), configurable: true };
}
