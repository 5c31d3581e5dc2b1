// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html
import { splitOnWhiteSpace } from '../../dom/web-idl';

/** Reads the integer at the start of an attribute's value. Null where there is none. */
export function parseInteger(text: string | null): number | null {
  const digits = text === null ? null : /^[ \t\n\f\r]*([-+]?\d+)/.exec(text);
  return digits === null ? null : Number(digits[1]) || 0;
}

/** Reads the number at the start of an attribute's value. Null where there is none. */
export function parseFloatingPoint(text: string | null): number | null {
  const digits = text === null ? null : /^[ \t\n\f\r]*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/i.exec(text);
  return digits !== null && Number.isFinite(Number(digits[1])) ? Number(digits[1]) || 0 : null;
}

export function isValidFloatingPoint(text: string): boolean {
  return /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text));
}

export function stripAndCollapse(text: string): string {
  return splitOnWhiteSpace(text).join(' ');
}

export function stripWhiteSpace(text: string): string {
  return /[^ \t\n\f\r](?:.*[^ \t\n\f\r])?/s.exec(text)?.[0] ?? '';
}

export function normalizeNewlines(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Web IDL's conversion to `double`. */
export function toDouble(value: unknown): number {
  const number = +(value as number);
  if (!Number.isFinite(number)) throw new TypeError(`A finite number is needed, but got ${number}`);
  return number;
}

export function toLong(value: unknown): number {
  return (value as number) | 0;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
