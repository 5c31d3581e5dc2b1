// https://html.spec.whatwg.org/multipage/dom.html#dom-dataset
import { attributesOf, attributeValue } from '../../dom/attribute-list';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kName } from '../../dom/internals';
import { setAttributeValue } from '../../dom/mutation/attributes';
import { defineInterface, illegalConstructor, toDomString } from '../../dom/web-idl';

const kElement = Symbol('element');

export class DOMStringMap {
  [name: string]: string | undefined;
  readonly [kElement]: Element;

  /** @internal */
  constructor(element: Element) {
    if (element === undefined) illegalConstructor();
    this[kElement] = element;
  }
}
defineInterface(DOMStringMap, 'DOMStringMap');

/** Null for a key that no attribute stands for. */
function attributeFor(key: string): string | null {
  if (!/[A-Z-]/.test(key)) return `data-${key}`;
  return /-[a-z]/.test(key) ? null : `data-${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function keysOf(element: Element): string[] {
  return attributesOf(element)
    .map((attribute) => attribute[kName])
    .filter((name) => name.namespaceURI === null && /^data-[^A-Z]*$/.test(name.localName))
    .map((name) => name.localName.slice(5).replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()));
}

function read(map: DOMStringMap, key: string | symbol): string | null {
  const attribute = typeof key === 'string' ? attributeFor(key) : null;
  return attribute === null ? null : attributeValue(map[kElement], attribute);
}

function write(map: DOMStringMap, key: string, value: unknown): true {
  const attribute =
    attributeFor(key) ?? fail('SyntaxError', `The key "${key}" has a hyphen before a small letter`);
  setAttributeValue(map[kElement], attribute, toDomString(value));
  return true;
}

const traps: ProxyHandler<DOMStringMap> = {
  get: (map, key, receiver) => read(map, key) ?? Reflect.get(map, key, receiver),
  has: (map, key) => read(map, key) !== null || key in map,
  set: (map, key, value) => (typeof key === 'string' ? write(map, key, value) : Reflect.set(map, key, value)),
  defineProperty: (map, key, descriptor) =>
    typeof key === 'string'
      ? 'value' in descriptor && write(map, key, descriptor.value)
      : Reflect.defineProperty(map, key, descriptor),
  ownKeys: (map) => keysOf(map[kElement]),
  preventExtensions: () => false,

  deleteProperty(map, key) {
    if (read(map, key) === null) return Reflect.deleteProperty(map, key);
    setAttributeValue(map[kElement], attributeFor(key as string)!, null);
    return true;
  },

  getOwnPropertyDescriptor(map, key) {
    const value = read(map, key);
    if (value === null) return Reflect.getOwnPropertyDescriptor(map, key);
    return { value, writable: true, enumerable: true, configurable: true };
  },
};

export function createDataset(element: Element): DOMStringMap {
  return new Proxy(new DOMStringMap(element), traps);
}
