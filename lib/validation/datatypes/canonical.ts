// https://www.w3.org/TR/xmlschema-2/#canonical-lexical-representation
import { formatDateTime, type Moment, momentToDate } from './date-time';
import type { Value } from './value';

/** The one way of writing a value that the Recommendation singles out, where it does. */
export function canonicalText(value: Value): string {
  const { type, text, data } = value;
  if (type.variety === 'list') return value.items.map(canonicalText).join(' ');
  switch (type.primitive.name) {
    case 'boolean':
      return String(data);
    case 'decimal':
      return type.lexicalRule !== null || String(data).includes('.') ? String(data) : `${data}.0`;
    case 'float':
    case 'double':
      return Number.isFinite(data) ? scientific(Number(text)) : String(data).replace('Infinity', 'INF');
    case 'dateTime':
      return inUtc(data as Moment) ?? text;
    case 'time':
      return inUtc(data as Moment)!.split('T')[1];
    case 'hexBinary':
      return text.toUpperCase();
    case 'base64Binary':
      return text.replaceAll(' ', '');
    default:
      return text;
  }
}

function scientific(number: number): string {
  const [mantissa, exponent] = number.toExponential().split('e');
  return `${mantissa.includes('.') ? mantissa : `${mantissa}.0`}E${Number(exponent)}`;
}

/** Null for a year that a Date cannot hold. */
function inUtc(moment: Moment): string | null {
  const date = momentToDate({ ...moment, fraction: '' });
  if (Number.isNaN(date.getTime())) return null;
  const { fraction, hasZone } = moment;
  return `${formatDateTime(date).slice(0, -1)}${fraction && `.${fraction}`}${hasZone ? 'Z' : ''}`;
}
