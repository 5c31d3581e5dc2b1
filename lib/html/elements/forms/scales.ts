// The types of input whose values are numbers, dates and times.
// https://html.spec.whatwg.org/multipage/common-microsyntaxes.html#dates-and-times
import { isValidFloatingPoint } from '../microsyntax';

export interface Scale {
  /** NaN for text that is not valid. */
  parse(text: string): number;
  format(value: number): string;
  /** What a `step` of 1 stands for. */
  readonly stepUnit: number;
  readonly defaultStep: number;
  readonly defaultStepBase?: number;
  /** Between a value and the time of `valueAsDate`, for the types that have one. */
  readonly dates?: { toTime(value: number): number; fromTime(time: number): number };
}

const SECOND = 1000;
const DAY = 86_400 * SECOND;
const WEEK = 7 * DAY;
const sameTime = { toTime: Number, fromTime: Number };

function pad(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}

function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** Date.UTC would take the years below 100 for the last century's. */
function timeOf(year: number, month: number, day: number): number {
  return year < 1 ? NaN : new Date(0).setUTCFullYear(year, month - 1, day);
}

function formatDate(time: number): string {
  const date = new Date(time);
  const year = date.getUTCFullYear();
  return year >= 1 ? `${pad(year, 4)}-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}` : '';
}

function parseDate(text: string): number {
  const [, year, month, day] = (/^(\d{4,})-(\d\d)-(\d\d)$/.exec(text) ?? []).map(Number);
  const time = timeOf(year, month, day);
  return new Date(time).getUTCMonth() + 1 === month ? time : NaN;
}

function formatTime(time: number): string {
  return new Date(modulo(Math.floor(time), DAY))
    .toISOString()
    .slice(11, 23)
    .replace(/(?::00)?\.000$/, '');
}

function parseTime(text: string): number {
  const [, hours, minutes, seconds = '0'] =
    /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/.exec(text) ?? [];
  return Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * SECOND);
}

/** The Monday of the week that holds this time. */
function mondayOf(time: number): number {
  return time - modulo(time + 3 * DAY, WEEK);
}

/** A week belongs to the year of its Thursday. */
function yearOfWeek(monday: number): number {
  return new Date(monday + 3 * DAY).getUTCFullYear();
}

function firstMondayOf(year: number): number {
  return mondayOf(timeOf(year, 1, 4));
}

export const numbers: Scale = {
  parse: (text) => (isValidFloatingPoint(text) ? Number(text) : NaN),
  format: String,
  stepUnit: 1,
  defaultStep: 1,
};

export const dates: Scale = {
  parse: parseDate,
  format: formatDate,
  stepUnit: DAY,
  defaultStep: 1,
  dates: sameTime,
};

export const times: Scale = {
  parse: parseTime,
  format: formatTime,
  stepUnit: SECOND,
  defaultStep: 60,
  dates: sameTime,
};

export const localDateTimes: Scale = {
  parse(text) {
    const [date, time = '', ...rest] = text.split(/[T ]/);
    return rest.length > 0 ? NaN : parseDate(date) + parseTime(time);
  },
  format: (time) =>
    formatDate(time) && `${formatDate(time)}T${formatTime(time).replace(/(\.\d+?)0+$/, '$1')}`,
  stepUnit: SECOND,
  defaultStep: 60,
};

const monthDates = {
  toTime: (months: number): number => timeOf(1970, months + 1, 1),
  fromTime: (time: number): number =>
    (new Date(time).getUTCFullYear() - 1970) * 12 + new Date(time).getUTCMonth(),
};

export const months: Scale = {
  parse: (text) => monthDates.fromTime(parseDate(`${text}-01`)),
  format: (value) => formatDate(monthDates.toTime(value)).slice(0, -3),
  stepUnit: 1,
  defaultStep: 1,
  dates: monthDates,
};

export const weeks: Scale = {
  parse(text) {
    const [, year, week] = (/^(\d{4,})-W(\d\d)$/.exec(text) ?? []).map(Number);
    const monday = firstMondayOf(year) + (week - 1) * WEEK;
    return yearOfWeek(monday) === year ? monday : NaN;
  },
  format(time) {
    const monday = mondayOf(time);
    const year = yearOfWeek(monday);
    return year >= 1 ? `${pad(year, 4)}-W${pad((monday - firstMondayOf(year)) / WEEK + 1)}` : '';
  },
  stepUnit: WEEK,
  defaultStep: 1,
  defaultStepBase: -3 * DAY,
  dates: sameTime,
};
