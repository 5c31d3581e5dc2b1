// Between the values of simple types and those of JavaScript.
import { formatDateTime, type Moment, momentToDate, parseMoment } from './date-time';
import { formatDecimal } from './decimal';
import { nameKey, type PrefixResolver, type QName } from './primitives';
import type { SimpleType } from './simple-type';
import { Invalid, Value } from './value';

export type AtomicValue = string | number | bigint | boolean | Date | Uint8Array | QName;

/** What a schema type makes of a text: a list type gives an array. */
export type TypedValue = AtomicValue | readonly AtomicValue[];

/** The integer types whose every value a number holds exactly. */
const SMALL_INTEGER = /^(?:unsigned)?(?:int|short|byte)$/i;

export function toJavaScript(value: Value): TypedValue {
  return value.type.variety === 'list' ? value.items.map(toAtomicValue) : toAtomicValue(value);
}

function toAtomicValue({ type, text, data }: Value): AtomicValue {
  switch (type.primitive.name) {
    case 'decimal':
      return type.lexicalRule && !SMALL_INTEGER.test(type.builtIn.name!)
        ? BigInt(data as string)
        : Number(data);
    case 'float':
      // The number as written, not the nearest 32-bit one: 0.1 stays 0.1.
      return Number.isFinite(data) ? Number(text) : (data as number);
    case 'double':
    case 'boolean':
    case 'QName':
    case 'NOTATION':
      return data as number | boolean | QName;
    case 'dateTime':
      return momentToDate(data as Moment);
    case 'date':
      // The day as written: its start in another zone would be written back as the day before.
      return momentToDate(parseMoment('Y-M-D', text.replace(/[+-]\d\d:\d\d$/, ''))!);
    case 'hexBinary':
      return new Uint8Array(text.length / 2).map((_, at) => parseInt(text.slice(at * 2, at * 2 + 2), 16));
    case 'base64Binary': {
      const bytes = atob(data as string);
      return new Uint8Array(bytes.length).map((_, at) => bytes.charCodeAt(at));
    }
    default:
      return text;
  }
}

/** Writes a JavaScript value as `type` would have it, and checks it. A string counts as already written. */
export function fromJavaScript(
  type: SimpleType,
  value: unknown,
  resolvePrefix?: PrefixResolver,
): Value | Invalid {
  const text = format(type, value, resolvePrefix);
  if (text !== null) {
    const written = type.parse(text, resolvePrefix);
    if (written instanceof Value || !isValidDate(value)) return written;
    // Facets may demand a time zone, or forbid one.
    const other = type.parse(text.endsWith('Z') ? text.slice(0, -1) : `${text}Z`, resolvePrefix);
    return other instanceof Value ? other : written;
  }
  const shown = isQName(value) ? nameKey(value.namespaceURI, value.localName) : String(value);
  return new Invalid('cvc-datatype-valid', shown, () => `cannot be written as ${type.name ?? 'this type'}`);
}

function format(type: SimpleType, value: unknown, resolvePrefix?: PrefixResolver): string | null {
  if (typeof value === 'string') return value;
  if (type.variety === 'atomic') return formatAtom(type.primitive.name, value, resolvePrefix);
  if (type.variety === 'union') {
    for (const member of type.memberTypes) {
      const written = fromJavaScript(member, value, resolvePrefix);
      if (written instanceof Value) return written.text;
    }
    return null;
  }
  if (!Array.isArray(value)) return null;
  const items = value.map((item) => format(type.itemType!, item, resolvePrefix));
  // Any other item would be read back as none, or as several.
  return items.every((item) => item && !/[ \t\n\r]/.test(item)) ? items.join(' ') : null;
}

function formatAtom(primitive: string, value: unknown, resolvePrefix?: PrefixResolver): string | null {
  switch (primitive) {
    case 'boolean':
      return typeof value === 'boolean' ? String(value) : null;
    case 'decimal':
      return typeof value === 'number'
        ? formatDecimal(value)
        : typeof value === 'bigint'
          ? String(value)
          : null;
    case 'float':
    case 'double':
      return typeof value === 'number' ? String(value).replace('Infinity', 'INF') : null;
    case 'dateTime':
      return isValidDate(value) ? formatDateTime(value) : null;
    case 'date':
      return isValidDate(value) ? formatDateTime(value).split('T')[0] : null;
    case 'hexBinary':
      return isBytes(value)
        ? joinBytes(value, (byte) => byte.toString(16).padStart(2, '0')).toUpperCase()
        : null;
    case 'base64Binary':
      return isBytes(value) ? btoa(joinBytes(value, String.fromCharCode)) : null;
    case 'QName':
    case 'NOTATION':
      if (!isQName(value) || (resolvePrefix?.(value.prefix ?? null) ?? null) !== value.namespaceURI)
        return null;
      return value.prefix ? `${value.prefix}:${value.localName}` : value.localName;
    default:
      return null;
  }
}

function joinBytes(bytes: Uint8Array, write: (byte: number) => string): string {
  return Array.from(bytes, (byte) => write(byte)).join('');
}

/** Unlike `instanceof`, this holds across realms, such as Jest's sandbox. */
function hasTag(value: unknown, tag: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${tag}]`;
}

function isValidDate(value: unknown): value is Date {
  return hasTag(value, 'Date') && !Number.isNaN(Number(value));
}

function isBytes(value: unknown): value is Uint8Array {
  return hasTag(value, 'Uint8Array');
}

function isQName(value: unknown): value is QName {
  return typeof (value as Partial<QName> | null)?.localName === 'string';
}
