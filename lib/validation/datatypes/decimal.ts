// Decimals of any size are kept as text in one form: no plus sign, no needless zero or point, and at
// least one digit before the point. https://www.w3.org/TR/xmlschema-2/#decimal

const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;

export function parseDecimal(text: string): string | undefined {
  const sign = text.charCodeAt(0);
  let start = sign === PLUS || sign === MINUS ? 1 : 0;
  let end = text.length;
  let point = end;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code === POINT && point === end) point = index;
    else if (code < ZERO || code > NINE) return undefined;
  }
  if (end - start === (point < end ? 1 : 0)) return undefined;

  while (start < point - 1 && text.charCodeAt(start) === ZERO) start++;
  while (end > point && (end === point + 1 || text.charCodeAt(end - 1) === ZERO)) end--;
  const magnitude = start === point ? `0${text.slice(start, end)}` : text.slice(start, end);
  return sign === MINUS && magnitude !== '0' ? `-${magnitude}` : magnitude;
}

function pointOf(decimal: string): number {
  let index = 0;
  while (index < decimal.length && decimal.charCodeAt(index) !== POINT) index++;
  return index;
}

export function compareDecimals(a: string, b: string): number {
  const negative = a.charCodeAt(0) === MINUS;
  if (negative !== (b.charCodeAt(0) === MINUS)) return negative ? -1 : 1;
  const order = pointOf(a) - pointOf(b) || compareDigits(a, b);
  return negative ? -order : order;
}

/** Orders digits that start at the same decimal place. */
export function compareDigits(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

export function fractionDigitsOf(decimal: string): number {
  return Math.max(0, decimal.length - pointOf(decimal) - 1);
}

export function totalDigitsOf(decimal: string): number {
  const start = decimal.charCodeAt(0) === MINUS ? 1 : 0;
  const integerDigits = decimal.charCodeAt(start) === ZERO ? 0 : pointOf(decimal) - start;
  return integerDigits + fractionDigitsOf(decimal);
}

export function trimTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits.charCodeAt(end - 1) === ZERO) end--;
  return digits.slice(0, end);
}

/** Writes a finite number without an exponent. */
export function formatDecimal(value: number): string {
  const [, sign, lead, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e(.+)$/.exec(String(value)) ?? [];
  if (exponent === undefined) return String(value);
  const shift = Number(exponent);
  return sign + (shift > 0 ? lead + rest.padEnd(shift, '0') : `0.${'0'.repeat(-shift - 1)}${lead}${rest}`);
}
