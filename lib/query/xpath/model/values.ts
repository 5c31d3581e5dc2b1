// The four types, and the conversions between them. https://www.w3.org/TR/xpath-10/#section-String-Functions
import type { NodeImpl } from '../../../dom/node';
import { stringValueOf } from './tree';

/** In document order, without duplicates. It may be shared, so it is never changed. */
export type NodeSet = readonly NodeImpl[];
export type Primitive = string | number | boolean;
export type Value = Primitive | NodeSet;

const NUMBER = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;

export function stringToNumber(text: string): number {
  return NUMBER.test(text) ? Number(text) : NaN;
}

/** JavaScript's shortest digits, but never with an exponent. */
function numberToString(number: number): string {
  const text = String(number);
  const mark = text.indexOf('e');
  if (mark < 0) return text;
  const sign = number < 0 ? '-' : '';
  const digits = text.slice(sign.length, mark).replace('.', '');
  const exponent = Number(text.slice(mark + 1));
  return sign + (exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, '0'));
}

export function toString(value: Value): string {
  if (typeof value === 'object') return value.length === 0 ? '' : stringValueOf(value[0]);
  return typeof value === 'number' ? numberToString(value) : String(value);
}

export function toNumber(value: Value): number {
  return typeof value === 'number' || typeof value === 'boolean'
    ? Number(value)
    : stringToNumber(toString(value));
}

export function toBoolean(value: Value): boolean {
  return typeof value === 'object' ? value.length > 0 : Boolean(value);
}
