// https://www.w3.org/TR/xmlschema-2/#duration
import { daysBefore } from './date-time';
import { trimTrailingZeros } from './decimal';

export interface Duration {
  readonly months: bigint;
  /** The rest, in units of 10 ** -scale seconds. */
  readonly ticks: bigint;
  readonly scale: number;
}

const DURATION =
  /^(-)?P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d+))?S)?)?$/;

/** The months from which the Recommendation measures two durations to order them. */
const TEST_MONTHS = [
  [1696, 9],
  [1697, 2],
  [1903, 3],
  [1903, 7],
];

/** The calendar repeats every 400 years. */
const MONTHS_PER_CYCLE = 4800n;
const DAYS_PER_CYCLE = 146_097n;

export function parseDuration(text: string): Duration | undefined {
  const match = DURATION.exec(text);
  if (match === null) return undefined;
  const sign = match[1] === undefined ? 1n : -1n;
  const [years, months, days, hours, minutes, seconds] = match.slice(2, 8).map((field) => BigInt(field ?? 0));
  const fraction = trimTrailingZeros(match[8] ?? '');
  const wholeSeconds = ((days * 24n + hours) * 60n + minutes) * 60n + seconds;
  return {
    months: sign * (years * 12n + months),
    ticks: sign * (wholeSeconds * 10n ** BigInt(fraction.length) + BigInt(fraction)),
    scale: fraction.length,
  };
}

/** NaN where the order depends on the lengths of the months, as between P1M and P30D. */
export function compareDurations(a: Duration, b: Duration): number {
  const scale = Math.max(a.scale, b.scale);
  const orders = TEST_MONTHS.map(([year, month]) =>
    Math.sign(Number(endOf(a, year, month, scale) - endOf(b, year, month, scale))),
  );
  return orders.every((order) => order === orders[0]) ? orders[0] : NaN;
}

function endOf(duration: Duration, year: number, month: number, scale: number): bigint {
  const days =
    (duration.months / MONTHS_PER_CYCLE) * DAYS_PER_CYCLE +
    BigInt(daysBefore(year, month + Number(duration.months % MONTHS_PER_CYCLE)));
  return days * 86_400n * 10n ** BigInt(scale) + duration.ticks * 10n ** BigInt(scale - duration.scale);
}

export function durationKey({ months, ticks, scale }: Duration): string {
  return `${months}M${ticks}E${scale}`;
}
