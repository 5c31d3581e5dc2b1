// https://html.spec.whatwg.org/multipage/webstorage.html#the-storage-interface
import { defineInterface, toDomString } from '../../dom/web-idl';

const kItems = Symbol('items');

/** Lives in memory, and ends with its window. */
export class Storage {
  readonly [kItems] = new Map<string, string>();

  /** @internal */
  constructor() {
    return new Proxy(this, itemsAsProperties);
  }

  get length(): number {
    return this[kItems].size;
  }

  key(index: number): string | null {
    return [...this[kItems].keys()][index >>> 0] ?? null;
  }

  getItem(key: string): string | null {
    return this[kItems].get(toDomString(key)) ?? null;
  }

  setItem(key: string, value: string): void {
    this[kItems].set(toDomString(key), toDomString(value));
  }

  removeItem(key: string): void {
    this[kItems].delete(toDomString(key));
  }

  clear(): void {
    this[kItems].clear();
  }
}
defineInterface(Storage, 'Storage');

/** An item never hides a member. */
function visibleItem(storage: Storage, key: string | symbol): string | undefined {
  return key in storage ? undefined : storage[kItems].get(key as string);
}

const itemsAsProperties: ProxyHandler<Storage> = {
  get: (storage, key) => visibleItem(storage, key) ?? Reflect.get(storage, key),
  has: (storage, key) => key in storage || visibleItem(storage, key) !== undefined,
  ownKeys: (storage) => [...storage[kItems].keys()].filter((key) => !(key in storage)),
  deleteProperty: (storage, key) =>
    storage[kItems].delete(key as string) || Reflect.deleteProperty(storage, key),

  set(storage, key, value) {
    if (typeof key === 'symbol') return Reflect.set(storage, key, value);
    storage.setItem(key, value);
    return true;
  },

  getOwnPropertyDescriptor(storage, key) {
    const value = visibleItem(storage, key);
    if (value === undefined) return Reflect.getOwnPropertyDescriptor(storage, key);
    return { value, writable: true, enumerable: true, configurable: true };
  },
};
