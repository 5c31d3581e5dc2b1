// The ways in which a property can stand for an attribute. An interface lists its properties in a table of these.
// https://html.spec.whatwg.org/multipage/common-dom-interfaces.html#reflecting-content-attributes-in-idl-attributes
import { attributeValue } from '../../dom/attribute-list';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { setAttributeValue } from '../../dom/mutation/attributes';
import { type DOMTokenList, tokenListOf } from '../../dom/token-list';
import { rulesOf } from '../../dom/tree';
import * as idl from '../../dom/web-idl';
import { parseFloatingPoint, parseInteger, toDouble, toLong } from './microsyntax';
import { resolveUrl } from './urls';

export interface Reflection<Value> {
  /** By default, the property's name in lower case. */
  readonly attribute?: string;
  /** `text` is null where the attribute is absent. */
  read(text: string | null, element: Element, attribute: string): Value;
  /** Null removes the attribute, and undefined leaves it as it is. */
  write(value: unknown): string | null | undefined;
}

export type ReflectionTable = Readonly<Record<string, Reflection<unknown>>>;

/** The properties that a table declares. */
export type Reflected<Table extends ReflectionTable> = {
  -readonly [Property in keyof Table]: ReturnType<Table[Property]['read']>;
};

export function defineProperties(target: { prototype: object }, table: ReflectionTable): void {
  for (const [property, { read, write, attribute = property.toLowerCase() }] of Object.entries(table)) {
    Object.defineProperty(target.prototype, property, {
      get(this: Element) {
        return read(attributeValue(this, attribute), this, attribute);
      },
      set(this: Element, value: unknown) {
        const text = write(value);
        if (text !== undefined) setAttributeValue(this, attribute, text);
      },
      enumerable: true,
      configurable: true,
    });
  }
}

/** Gives a class its standard name and its reflected properties. */
export function defineElement(
  target: { prototype: object },
  name: string,
  table: ReflectionTable = {},
): void {
  idl.defineInterface(target, name);
  defineProperties(target, table);
}

/** For read-only properties that would change only with layout or loading. */
export function defineFixed(target: { prototype: object }, values: Readonly<Record<string, unknown>>): void {
  for (const [property, value] of Object.entries(values)) {
    Object.defineProperty(target.prototype, property, {
      get: () => value,
      enumerable: true,
      configurable: true,
    });
  }
}

export function named<Value>(attribute: string, reflection: Reflection<Value>): Reflection<Value> {
  return { ...reflection, attribute };
}

export function followsLevel2(element: Element): boolean {
  return rulesOf(element).followsLevel2Html;
}

export const string: Reflection<string> = { read: (text) => text ?? '', write: idl.toDomString };

/** Takes null for the empty string. */
export const lenientString: Reflection<string> = { ...string, write: idl.nullToEmptyString };

export const nullableString: Reflection<string | null> = {
  read: (text) => text,
  write: idl.toNullableString,
};

/** One of a list of values in HTML 4, which Level 2 gives in lower case. Today it is any string. */
export const legacyKeyword: Reflection<string> = {
  ...string,
  read: (text, element) => (followsLevel2(element) ? idl.asciiLowerCase(text ?? '') : (text ?? '')),
};

export const boolean: Reflection<boolean> = {
  read: (text) => text !== null,
  write: (value) => (value ? '' : null),
};

export const url: Reflection<string> = {
  ...string,
  read: (text, element) => (text === null ? '' : (resolveUrl(element, text)?.href ?? text)),
};

/** A URL that Level 2 gives as it was written. */
export const legacyUrl: Reflection<string> = {
  ...string,
  read: (text, element, attribute) => (followsLevel2(element) ? string : url).read(text, element, attribute),
};

/** Where a form is sent: to the document's own URL, unless it names another. */
export const actionUrl: Reflection<string> = {
  ...string,
  read: (text, element, attribute) =>
    text || followsLevel2(element) ? legacyUrl.read(text, element, attribute) : element.ownerDocument.URL,
};

/** `keywords` are separated by spaces. An `empty` value is invalid unless it is given a meaning. */
export function enumerated<Missing extends string | null = string>(
  keywords: string,
  defaults: { missing?: Missing; invalid?: Missing | string; empty?: string } = {},
): Reflection<string | Missing> {
  const known = keywords.split(' ');
  const { missing = '', invalid = missing, empty = invalid } = defaults;
  return {
    read(text) {
      if (text === null) return missing as Missing;
      if (text === '') return empty as Missing;
      const keyword = idl.asciiLowerCase(text);
      return known.includes(keyword) ? keyword : (invalid as Missing);
    },
    write: missing === null ? idl.toNullableString : idl.toDomString,
  };
}

export function tokens(supported?: string): Reflection<DOMTokenList> {
  const known = supported?.split(' ');
  return { ...string, read: (_text, element, attribute) => tokenListOf(element, attribute, known) };
}

const MAX_LONG = 0x7fffffff;

type Fallback = number | ((element: Element) => number);

function integerFrom(least: number, fallback: Fallback): Reflection<number>['read'] {
  return (text, element) => {
    const value = parseInteger(text);
    if (value !== null && value >= least && value <= MAX_LONG) return value;
    return typeof fallback === 'number' ? fallback : fallback(element);
  };
}

function atLeast(least: number, value: number): number {
  return value >= least ? value : fail('IndexSizeError', `The value must be ${least} or more, not ${value}`);
}

export function long(fallback: Fallback = 0): Reflection<number> {
  return { read: integerFrom(-MAX_LONG - 1, fallback), write: (value) => String(toLong(value)) };
}

/** A length that is -1 where there is no limit, or 0 in Level 2. */
export const limit: Reflection<number> = {
  read: integerFrom(0, (element) => (followsLevel2(element) ? 0 : -1)),
  write: (value) => String(atLeast(0, toLong(value))),
};

/** A value below `least` gives way to the fallback. */
export function unsigned(fallback = 0, least = 0): Reflection<number> {
  return {
    read: integerFrom(least, fallback),
    write(value) {
      const number = idl.toUnsignedLong(value);
      return String(number >= least && number <= MAX_LONG ? number : fallback);
    },
  };
}

/** Refuses zero. */
export function positive(fallback: number): Reflection<number> {
  const { read, write } = unsigned(fallback, 1);
  return { read, write: (value) => write(atLeast(1, idl.toUnsignedLong(value))) };
}

export function clamped(least: number, most: number, fallback: number): Reflection<number> {
  return {
    ...unsigned(fallback),
    read(text) {
      const value = parseInteger(text);
      return value === null || value < 0 ? fallback : Math.min(Math.max(value, least), most);
    },
  };
}

/** Ignores a value that is not above zero. */
export function positiveDouble(fallback: number): Reflection<number> {
  const { read, write } = double((value) => (value !== null && value > 0 ? value : fallback));
  return { read, write: (value) => (toDouble(value) > 0 ? write(value) : undefined) };
}

/** `adjust` gets null where the attribute holds no number. */
export function double<Owner extends Element>(
  adjust: (value: number | null, element: Owner) => number,
): Reflection<number> {
  return {
    read: (text, element) => adjust(parseFloatingPoint(text), element as Owner),
    write: (value) => String(toDouble(value)),
  };
}

// Attributes that several interfaces share.

export const crossOrigin = enumerated('anonymous use-credentials', { missing: null, invalid: 'anonymous' });
export const fetchPriority = enumerated('high low auto', { missing: 'auto' });
export const loading = enumerated('lazy eager', { missing: 'eager' });
export const referrerPolicy = enumerated(
  'no-referrer no-referrer-when-downgrade same-origin origin strict-origin origin-when-cross-origin ' +
    'strict-origin-when-cross-origin unsafe-url',
);
