// dateTime and the seven types cut from it. https://www.w3.org/TR/xmlschema-2/#dateTime
import { compareDigits, trimTrailingZeros } from './decimal';

const SECONDS_PER_DAY = 86_400;
const MAX_ZONE_SECONDS = 14 * 3600;

/** The instant at which a date or time starts; in UTC if it has a time zone. */
export interface Moment {
  /** Since 1970-01-01. */
  readonly day: number;
  /** Since the start of `day`; a time zone can carry it into another. */
  readonly second: number;
  /** The digits after the second's point, without trailing zeros. */
  readonly fraction: string;
  readonly hasZone: boolean;
}

/** The days from 1970-01-01 to the first of a month, which may run past 12. */
export function daysBefore(year: number, month: number): number {
  // Years that start in March end with their leap day.
  const months = year * 12 + month - 3;
  const years = Math.floor(months / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + Math.floor((153 * (months - years * 12) + 2) / 5) - 719_468;
}

/** NaN unless all are digits. */
function numberAt(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : NaN;
  }
  return value;
}

function endOfDigits(text: string, index: number): number {
  while (index < text.length && numberAt(text, index, index + 1) >= 0) index++;
  return index;
}

/** The zone's distance from UTC in seconds; NaN unless it is valid and ends the text. */
function zoneAt(text: string, index: number): number {
  const sign = text[index];
  if (sign === 'Z' && text.length === index + 1) return 0;
  if ((sign !== '+' && sign !== '-') || text[index + 3] !== ':' || text.length !== index + 6) return NaN;
  const minutes = numberAt(text, index + 4, index + 6);
  const seconds = numberAt(text, index + 1, index + 3) * 3600 + minutes * 60;
  if (minutes > 59 || seconds > MAX_ZONE_SECONDS) return NaN;
  return sign === '-' ? -seconds : seconds;
}

/**
 * Reads `text` by a layout in which Y, M, D, h, m and s stand for the fields and all else for itself.
 * Fields that the layout lacks come from a day in a leap year.
 */
export function parseMoment(layout: string, text: string): Moment | undefined {
  let year = 1972;
  let month = 1;
  let day = 1;
  let second = 0;
  let fraction = '';
  let index = 0;
  for (let place = 0; place < layout.length; place++) {
    const symbol = layout[place];
    if (symbol === 'Y') {
      const start = text[0] === '-' ? 1 : 0;
      index = endOfDigits(text, start);
      year = numberAt(text, start, index);
      if (year === 0 || index - start < 4 || (index - start > 4 && text[start] === '0')) return undefined;
      if (start === 1) year = -year;
    } else if (symbol === '-' || symbol === ':' || symbol === 'T') {
      if (text[index++] !== symbol) return undefined;
    } else {
      const field = numberAt(text, index, (index += 2));
      if (symbol === 'M') month = field;
      else if (symbol === 'D') day = field;
      else second = field < 60 ? second * 60 + field : NaN;
      if (symbol === 's' && index < text.length && text[index] === '.') {
        const start = index + 1;
        index = endOfDigits(text, start);
        if (index === start) return undefined;
        fraction = trimTrailingZeros(text.slice(start, index));
      }
    }
  }

  const firstOfMonth = daysBefore(year, month);
  const dayExists = day >= 1 && (day <= 28 || day <= daysBefore(year, month + 1) - firstOfMonth);
  const timeExists = second < SECONDS_PER_DAY || (second === SECONDS_PER_DAY && fraction === '');
  const hasZone = index < text.length;
  const zone = hasZone ? zoneAt(text, index) : 0;
  if (!(month >= 1 && month <= 12 && dayExists && timeExists) || Number.isNaN(zone)) return undefined;
  // In a time without a date, 24:00:00 has no next day to start.
  if (layout[0] === 'h') second %= SECONDS_PER_DAY;
  return { day: firstOfMonth + day - 1, second: second - zone, fraction, hasZone };
}

/** NaN where only one has a time zone, and the other's could decide the order either way. */
export function compareMoments(a: Moment, b: Moment): number {
  const seconds = (a.day - b.day) * SECONDS_PER_DAY + a.second - b.second;
  const fractions = compareDigits(a.fraction, b.fraction);
  if (a.hasZone === b.hasZone) return seconds || fractions;
  if ((seconds - MAX_ZONE_SECONDS || fractions) > 0) return 1;
  return (seconds + MAX_ZONE_SECONDS || fractions) < 0 ? -1 : NaN;
}

export function momentKey({ day, second, fraction, hasZone }: Moment): string {
  const carry = Math.floor(second / SECONDS_PER_DAY);
  return `${day + carry}T${second - carry * SECONDS_PER_DAY}.${fraction}${hasZone ? 'Z' : ''}`;
}

export function momentToDate({ day, second, fraction }: Moment): Date {
  return new Date((day * SECONDS_PER_DAY + second) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3)));
}

/** A valid Date as a dateTime in UTC. */
export function formatDateTime(date: Date): string {
  return date
    .toISOString()
    .replace(/^(?:\+|(-))0{0,2}/, '$1')
    .replace('.000Z', 'Z');
}
