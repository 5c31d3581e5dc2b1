// Web IDL's indexed and named properties, for lists whose items are worked out on demand.
// https://webidl.spec.whatwg.org/#js-legacy-platform-objects
import { kItemSource, kNamedItem, kSupportedNames } from '../internals';
import { type IndexedList, indexFromKey } from './indexed-list';

/** A list with named properties has these two members as well. */
type List = IndexedList<unknown> & {
  [kNamedItem]?(name: string): unknown;
  [kSupportedNames]?(): string[];
};

/** A name never hides a member. */
function namedValue(list: List, key: string | symbol): unknown {
  return typeof key === 'string' && !(key in list) ? (list[kNamedItem]?.(key) ?? null) : null;
}

/** The value of an indexed or named property, or null. */
function supportedValue(list: List, key: string | symbol): unknown {
  const index = indexFromKey(key);
  return index < 0 ? namedValue(list, key) : list[kItemSource]!.item(index);
}

function isReserved(list: List, key: string | symbol): boolean {
  return indexFromKey(key) >= 0 || namedValue(list, key) !== null;
}

export const liveListTraps: ProxyHandler<List> = {
  get: (list, key) =>
    key === 'length' ? list.length : (supportedValue(list, key) ?? Reflect.get(list, key)),
  has: (list, key) => key in list || supportedValue(list, key) !== null,
  set: (list, key, value, receiver) => indexFromKey(key) < 0 && Reflect.set(list, key, value, receiver),
  defineProperty: (list, key, descriptor) =>
    !isReserved(list, key) && Reflect.defineProperty(list, key, descriptor),
  deleteProperty: (list, key) => supportedValue(list, key) === null && Reflect.deleteProperty(list, key),
  preventExtensions: () => false,

  getOwnPropertyDescriptor(list, key) {
    const value = supportedValue(list, key);
    if (value === null) return Reflect.getOwnPropertyDescriptor(list, key);
    return { value, writable: false, enumerable: indexFromKey(key) >= 0, configurable: true };
  },

  ownKeys(list) {
    const indices = Array.from({ length: list[kItemSource]!.length }, (_, index) => String(index));
    const names = list[kSupportedNames]?.().filter((name) => !(name in list) && indexFromKey(name) < 0) ?? [];
    return [...indices, ...new Set(names), ...Object.getOwnPropertyNames(list)];
  },
};

/** `list` must have an item source. */
export function withLiveProperties<Wrapped extends IndexedList<unknown>>(list: Wrapped): Wrapped {
  return new Proxy<Wrapped>(list, liveListTraps);
}
