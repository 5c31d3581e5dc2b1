import type { Document } from '../../dom/document';
import { DOMException, fail } from '../../dom/dom-exception';
import { features } from '../../dom/features';
import { kOwnerDocument } from '../../dom/internals';
import { batch } from '../../dom/mutation/reactions';
import { watch } from '../../dom/mutation/watchers';
import type { NodeImpl } from '../../dom/node';
import { isValidCustomElementName } from '../../dom/shadow/host-names';
import { toNode } from '../../dom/tree';
import { defineInterface, requireArguments, toDomString, wrongType } from '../../dom/web-idl';
import { htmlClassFor } from '../elements/factory';
import { HTMLUnknownElement } from '../elements/html-element';
import { registerClass } from './construction';
import { forEachElementIn, lifecycleWatcher, tryToUpgrade } from './lifecycle';
import {
  type Callback,
  type CustomElementConstructor,
  type Definition,
  definitionFor,
  kDefinitions,
} from './state';

const LIFECYCLE = ['connected', 'disconnected', 'connectedMove', 'adopted', 'attributeChanged'];
const FORM_LIFECYCLE = ['formAssociated', 'formReset', 'formDisabled', 'formStateRestore'];

interface Wait {
  readonly promise: Promise<CustomElementConstructor>;
  readonly resolve: (elementClass: CustomElementConstructor) => void;
}

const kWaits = Symbol('waits');
const kNames = Symbol('names');
const kIsDefining = Symbol('isDefining');

/** https://html.spec.whatwg.org/multipage/custom-elements.html#custom-elements-api */
export class CustomElementRegistry {
  readonly [kOwnerDocument]: Document;
  readonly [kWaits] = new Map<string, Wait>();
  readonly [kNames] = new Map<CustomElementConstructor, string>();
  [kIsDefining] = false;

  /** @internal */
  constructor(document: Document) {
    if (document === undefined) throw new TypeError('Illegal constructor: use window.customElements');
    this[kOwnerDocument] = document;
  }

  define(
    name: string,
    constructor: CustomElementConstructor,
    options: { extends?: string } | null = {},
  ): void {
    requireArguments(arguments.length, 2, 'define');
    name = toDomString(name);
    if (!isConstructor(constructor)) wrongType(constructor, 'a class', 'define');
    if (!isValidCustomElementName(name)) throw invalidName(name);
    if (this.get(name) !== undefined) fail('NotSupportedError', `<${name}> is already defined`);
    if (this[kNames].has(constructor)) {
      fail('NotSupportedError', `This class is already defined as <${this[kNames].get(constructor)}>`);
    }
    const localName = options?.extends === undefined ? name : builtInName(toDomString(options.extends));
    if (this[kIsDefining])
      fail('NotSupportedError', `Cannot define <${name}> in the midst of another definition`);

    const document = this[kOwnerDocument];
    let definition: Definition;
    this[kIsDefining] = true;
    try {
      definition = { name, localName, elementClass: constructor, document, ...readClass(constructor) };
    } finally {
      this[kIsDefining] = false;
    }
    (document[kDefinitions] ??= new Map()).set(name, definition);
    this[kNames].set(constructor, name);
    registerClass(definition);
    watch(document, lifecycleWatcher);
    if (definition.isFormAssociated) features.customControls.defined(document);
    this[kWaits].get(name)?.resolve(constructor);
    this[kWaits].delete(name);
    batch(() =>
      forEachElementIn(document, (element) => definitionFor(element) === definition && tryToUpgrade(element)),
    );
  }

  get(name: string): CustomElementConstructor | undefined {
    return this[kOwnerDocument][kDefinitions]?.get(toDomString(name))?.elementClass;
  }

  getName(constructor: CustomElementConstructor): string | null {
    if (typeof constructor !== 'function') wrongType(constructor, 'a class', 'getName');
    return this[kNames].get(constructor) ?? null;
  }

  whenDefined(name: string): Promise<CustomElementConstructor> {
    name = toDomString(name);
    if (!isValidCustomElementName(name)) return Promise.reject(invalidName(name));
    const defined = this.get(name);
    if (defined !== undefined) return Promise.resolve(defined);
    if (!this[kWaits].has(name)) {
      let resolve!: Wait['resolve'];
      const promise = new Promise<CustomElementConstructor>((settle) => (resolve = settle));
      this[kWaits].set(name, { promise, resolve });
    }
    return this[kWaits].get(name)!.promise;
  }

  upgrade(root: NodeImpl): void {
    batch(() => forEachElementIn(toNode(root, 'upgrade'), tryToUpgrade));
  }
}
defineInterface(CustomElementRegistry, 'CustomElementRegistry');

function invalidName(name: string): DOMException {
  const rule = 'it must start with a small letter, hold a hyphen and have no capitals';
  return new DOMException(`"${name}" is not a valid custom element name: ${rule}`, 'SyntaxError');
}

/** Only a proxy can tell without calling the function or reading from it. */
function isConstructor(value: unknown): boolean {
  try {
    return Boolean(new new Proxy(value as new () => object, { construct: () => ({}) })());
  } catch {
    return false;
  }
}

function builtInName(name: string): string {
  if (isValidCustomElementName(name) || htmlClassFor(name) === HTMLUnknownElement) {
    fail('NotSupportedError', `Cannot extend <${name}>, which is no built-in element`);
  }
  return name;
}

/** Reads the properties in the standard's order, since each may be a getter. */
function readClass(
  elementClass: CustomElementConstructor,
): Omit<Definition, 'name' | 'localName' | 'elementClass' | 'document'> {
  const statics = elementClass as unknown as Record<string, unknown>;
  const { prototype } = elementClass;
  if (Object(prototype) !== prototype) wrongType(prototype, 'a class with a prototype', 'define');
  const callbacks = new Map<string, Callback>();
  const readCallback = (event: string): void => {
    const callback: unknown = prototype[`${event}Callback`];
    if (typeof callback === 'function') callbacks.set(`${event}Callback`, callback as Callback);
    else if (callback !== undefined) wrongType(callback, `a function as ${event}Callback`, 'define');
  };
  const readStrings = (property: string): string[] => {
    const { [property]: list = [] } = statics;
    if (Object(list) !== list) wrongType(list, `a list as ${property}`, 'define');
    return [...(list as Iterable<unknown>)].map(toDomString);
  };

  LIFECYCLE.forEach(readCallback);
  const observed = callbacks.has('attributeChangedCallback') ? readStrings('observedAttributes') : [];
  const disabledFeatures = readStrings('disabledFeatures');
  const isFormAssociated = Boolean(statics.formAssociated);
  if (isFormAssociated) FORM_LIFECYCLE.forEach(readCallback);
  return { callbacks, observedAttributes: new Set(observed), disabledFeatures, isFormAssociated };
}
