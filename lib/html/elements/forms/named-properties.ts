// `form[0]`, `form.email` and `select[0]`. Unlike in a browser, a control's name never hides a member of its form.
import type { Element } from '../../../dom/element';
import { indexFromKey } from '../../../dom/lists/indexed-list';

export interface ItemAccess<Owner> {
  length(owner: Owner): number;
  item(owner: Owner, index: number): unknown;
  namedItem?(owner: Owner, name: string): unknown;
  setItem?(owner: Owner, index: number, value: unknown): void;
}

/** The proxy is the node from then on: nothing else may keep `element` itself. */
export function withItems<Owner extends Element>(element: Owner, access: ItemAccess<Owner>): Owner {
  const itemFor = (key: string | symbol): unknown => {
    if (typeof key !== 'string') return null;
    const index = indexFromKey(key);
    if (index >= 0) return access.item(proxy, index);
    return key in element ? null : (access.namedItem?.(proxy, key) ?? null);
  };
  const proxy: Owner = new Proxy(element, {
    get: (target, key, receiver) => itemFor(key) ?? Reflect.get(target, key, receiver),
    has: (target, key) => key in target || itemFor(key) !== null,
    set(target, key, value, receiver) {
      if (typeof key === 'symbol' && receiver === proxy && Object.hasOwn(target, key))
        return Reflect.set(target, key, value);
      const index = indexFromKey(key);
      if (index < 0) return Reflect.set(target, key, value, receiver);
      access.setItem?.(proxy, index, value);
      return access.setItem !== undefined;
    },
    getOwnPropertyDescriptor(target, key) {
      const value = indexFromKey(key) < 0 ? null : itemFor(key);
      if (value === null) return Reflect.getOwnPropertyDescriptor(target, key);
      return { value, writable: access.setItem !== undefined, enumerable: true, configurable: true };
    },
    ownKeys: (target) => [
      ...Array.from({ length: access.length(proxy) }, (_, index) => String(index)),
      ...Reflect.ownKeys(target),
    ],
  });
  return proxy;
}
