import {
  defineInterface,
  illegalConstructor,
  nullToEmptyString,
  requireArguments,
  toDomString,
  toUnsignedLong,
} from '../../dom/web-idl';
import { DeclarationBlock, type Declaration, toPropertyName } from './declaration-block';
import { propertyNames } from './property-names';
import type { CSSRule } from './rules';
import { tokenize } from './syntax';
import { parseValue } from './values';

/** What a style object reads. */
export interface Declarations {
  get(property: string): Declaration | null;
  properties(): string[];
  toString(): string;
}

/** Where a style object keeps its declarations: in an attribute, in a rule, or nowhere as they are computed. */
export interface StyleStore {
  readonly parentRule: CSSRule | null;
  read(): Declarations;
  /** The block to change and then hand to `write`. It throws if the style is read-only. */
  edit(): DeclarationBlock;
  write(block: DeclarationBlock): void;
}

const kStyleStore = Symbol('styleStore');

/** https://drafts.csswg.org/cssom/#the-cssstyledeclaration-interface */
export class CSSStyleDeclaration {
  readonly [index: number]: string;
  readonly [kStyleStore]: StyleStore;

  /** @internal */
  constructor(store: StyleStore) {
    if (store === undefined) illegalConstructor();
    if (!hasProperties) defineProperties();
    this[kStyleStore] = store;
  }

  get cssText(): string {
    return this[kStyleStore].read().toString();
  }

  set cssText(text: string) {
    this[kStyleStore].write(DeclarationBlock.parse(tokenize(nullToEmptyString(text))));
  }

  get length(): number {
    return propertiesOf(this).length;
  }

  get parentRule(): CSSRule | null {
    return this[kStyleStore].parentRule;
  }

  item(index: number): string {
    requireArguments(arguments.length, 1, 'item');
    return propertiesOf(this)[toUnsignedLong(index)] ?? '';
  }

  getPropertyValue(property: string): string {
    requireArguments(arguments.length, 1, 'getPropertyValue');
    return declarationOf(this, property)?.value ?? '';
  }

  getPropertyPriority(property: string): string {
    requireArguments(arguments.length, 1, 'getPropertyPriority');
    return declarationOf(this, property)?.important ? 'important' : '';
  }

  /** A value that is not valid is ignored, as is one that would reach beyond its own declaration. */
  setProperty(property: string, value: string | null, priority: string | null = ''): void {
    requireArguments(arguments.length, 2, 'setProperty');
    const name = toPropertyName(toDomString(property));
    const text = nullToEmptyString(value);
    const flag = nullToEmptyString(priority).toLowerCase();
    if (name !== null && (flag === '' || flag === 'important' || text === ''))
      assign(this, name, text, flag !== '');
  }

  removeProperty(property: string): string {
    requireArguments(arguments.length, 1, 'removeProperty');
    const old = declarationOf(this, property)?.value ?? '';
    assign(this, toPropertyName(toDomString(property)) ?? '', '', false);
    return old;
  }

  [Symbol.iterator](): IterableIterator<string> {
    return propertiesOf(this).values();
  }
}
defineInterface(CSSStyleDeclaration, 'CSSStyleDeclaration');

/** A style object with a member for each property, such as `fontSize` and `'font-size'`. */
export type Style = CSSStyleDeclaration & { [property: string]: string };

export function createStyle(store: StyleStore): Style {
  return new CSSStyleDeclaration(store) as Style;
}

function declarationOf(style: CSSStyleDeclaration, property: unknown): Declaration | null {
  const name = toPropertyName(toDomString(property));
  return name === null ? null : style[kStyleStore].read().get(name);
}

function assign(style: CSSStyleDeclaration, property: string, text: string, important: boolean): void {
  const store = style[kStyleStore];
  const block = store.edit();
  if (text === '') {
    if (block.remove(property)) store.write(block);
    return;
  }
  const value = parseValue(property, text);
  const old = block.size === 0 ? null : block.get(property);
  if (value === null || (old?.value === value && old.important === important)) return;
  block.set(property, { value, important });
  store.write(block);
}

// Indices are getters on the prototype, since a Proxy would slow down every assignment.

const INDICES_AT_FIRST = 64;
let indexCount = 0;

function propertiesOf(style: CSSStyleDeclaration): string[] {
  const properties = style[kStyleStore].read().properties();
  defineIndices(Math.min(properties.length, propertyNames.size));
  return properties;
}

function defineIndices(count: number): void {
  while (indexCount < count) {
    const index = indexCount++;
    Object.defineProperty(CSSStyleDeclaration.prototype, index, {
      get(this: CSSStyleDeclaration) {
        return propertiesOf(this)[index];
      },
      configurable: true,
    });
  }
}

let hasProperties = false;

/** A thousand accessors take a few milliseconds to define, so they wait for the first style object. */
function defineProperties(): void {
  hasProperties = true;
  defineIndices(INDICES_AT_FIRST);
  for (const property of propertyNames) {
    const accessor = {
      get(this: CSSStyleDeclaration) {
        return this[kStyleStore].read().get(property)?.value ?? '';
      },
      set(this: CSSStyleDeclaration, value: unknown) {
        assign(this, property, nullToEmptyString(value), false);
      },
      enumerable: true,
      configurable: true,
    };
    for (const member of membersFor(property))
      Object.defineProperty(CSSStyleDeclaration.prototype, member, accessor);
  }
}

function membersFor(property: string): string[] {
  const camelCase = property.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return [property, camelCase, property === 'float' ? 'cssFloat' : camelCase.replace(/^W/, 'w')];
}
