// https://www.w3.org/TR/xmlschema-2/#built-in-primitive-datatypes
import { isQName } from '../../xml/characters';
import { compareMoments, type Moment, momentKey, parseMoment } from './date-time';
import { compareDecimals, parseDecimal } from './decimal';
import { compareDurations, type Duration, durationKey, parseDuration } from './duration';

/** The namespace bound to a prefix, or null. The default namespace has the prefix null. */
export type PrefixResolver = (prefix: string | null) => string | null;

export interface QName {
  readonly namespaceURI: string | null;
  readonly prefix: string | null;
  readonly localName: string;
}

/** A value space, whose values are held as `Data`. */
export interface Primitive<Data = unknown> {
  readonly name: string;
  /** What a value looks like, for error messages. */
  readonly hint?: string;
  /** Undefined for text outside the lexical space. White space has been normalised. */
  parse(text: string, resolvePrefix: PrefixResolver): Data | undefined;
  /** The same string for equal values. */
  key(data: Data): string;
  /** For an ordered type; NaN between values that have no order. */
  compare?(a: Data, b: Data): number;
  /** For a type that takes the length facets; NaN where any length will do. */
  length?(data: Data): number;
}

/** One string for a namespace and a local name, in James Clark's notation. */
export function nameKey(namespace: string | null, localName: string): string {
  return namespace === null ? localName : `{${namespace}}${localName}`;
}

const itself = (text: string): string => text;

function countCharacters(text: string): number {
  if (!/[\uD800-\uDBFF]/.test(text)) return text.length;
  let count = 0;
  for (let index = 0; index < text.length; index += text.codePointAt(index)! > 0xffff ? 2 : 1) count++;
  return count;
}

export const STRING: Primitive<string> = {
  name: 'string',
  parse: itself,
  key: itself,
  length: countCharacters,
};

const BOOLEAN: Primitive<boolean> = {
  name: 'boolean',
  hint: 'true, false, 1 or 0',
  parse: (text) =>
    text === 'true' || text === '1' ? true : text === 'false' || text === '0' ? false : undefined,
  key: String,
};

export const DECIMAL: Primitive<string> = {
  name: 'decimal',
  parse: parseDecimal,
  key: itself,
  compare: compareDecimals,
};

const FLOATING_POINT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const SPECIAL_NUMBERS = new Map([
  ['INF', Infinity],
  ['-INF', -Infinity],
  ['NaN', NaN],
]);

function floatingPoint(name: string, round: (value: number) => number): Primitive<number> {
  return {
    name,
    parse: (text) => (FLOATING_POINT.test(text) ? round(Number(text)) : SPECIAL_NUMBERS.get(text)),
    key: String,
    compare: (a, b) => (Object.is(a, b) ? 0 : a - b),
  };
}

const DURATION: Primitive<Duration> = {
  name: 'duration',
  hint: 'such as P1Y2M3DT4H5M6S',
  parse: parseDuration,
  key: durationKey,
  compare: compareDurations,
};

function moment(name: string, layout: string, example: string): Primitive<Moment> {
  return {
    name,
    hint: `such as ${example}`,
    parse: (text) => parseMoment(layout, text),
    key: momentKey,
    compare: compareMoments,
  };
}

const HEX_BINARY: Primitive<string> = {
  name: 'hexBinary',
  parse: (text) => (text.length % 2 === 0 && !/[^\dA-Fa-f]/.test(text) ? text : undefined),
  key: (digits) => digits.toUpperCase(),
  length: (digits) => digits.length / 2,
};

/** Held without spaces and padding. */
const BASE64_BINARY: Primitive<string> = {
  name: 'base64Binary',
  parse(text) {
    const padded = text.replaceAll(' ', '');
    // The bits that padding leaves over must be zero.
    const ending = padded.slice(-3);
    const padding = /[AQgw]==$/.test(ending) ? 2 : /[AEIMQUYcgkosw048]=$/.test(ending) ? 1 : 0;
    const digits = padded.slice(0, padded.length - padding);
    return padded.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(digits) ? digits : undefined;
  },
  key: itself,
  length: (digits) => Math.floor((digits.length * 3) / 4),
};

/** Characters that a URI may not hold count as escaped, so few faults of RFC 2396 are left to find. */
function isUriReference(text: string): boolean {
  if (/%(?![\dA-Fa-f]{2})/.test(text) || text.indexOf('#') !== text.lastIndexOf('#')) return false;
  return !/^[^/?#:]*:/.test(text) || /^[A-Za-z][A-Za-z\d+.-]*:[^#]/.test(text);
}

const ANY_URI: Primitive<string> = {
  ...STRING,
  name: 'anyURI',
  parse: (text) => (isUriReference(text) ? text : undefined),
};

export const QNAME: Primitive<QName> = {
  name: 'QName',
  hint: 'a name whose prefix, if any, is declared',
  parse(text, resolvePrefix) {
    if (!isQName(text)) return undefined;
    const colon = text.indexOf(':');
    const prefix = colon < 0 ? null : text.slice(0, colon);
    const namespaceURI = resolvePrefix(prefix);
    if (prefix !== null && namespaceURI === null) return undefined;
    return { namespaceURI, prefix, localName: text.slice(colon + 1) };
  },
  key: ({ namespaceURI, localName }) => nameKey(namespaceURI, localName),
  length: () => NaN,
};

export const NOTATION: Primitive<QName> = { ...QNAME, name: 'NOTATION' };

export const PRIMITIVES: readonly Primitive[] = [
  STRING,
  BOOLEAN,
  DECIMAL,
  floatingPoint('float', Math.fround),
  floatingPoint('double', Number),
  DURATION,
  moment('dateTime', 'Y-M-DTh:m:s', '2001-12-31T23:59:00Z'),
  moment('time', 'h:m:s', '23:59:00'),
  moment('date', 'Y-M-D', '2001-12-31'),
  moment('gYearMonth', 'Y-M', '2001-12'),
  moment('gYear', 'Y', '2001'),
  moment('gMonthDay', '--M-D', '--12-31'),
  moment('gDay', '---D', '---31'),
  moment('gMonth', '--M', '--12'),
  HEX_BINARY,
  BASE64_BINARY,
  ANY_URI,
  QNAME,
  NOTATION,
];
