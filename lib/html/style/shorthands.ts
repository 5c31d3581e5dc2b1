// The common shorthand properties, and how their values are shared out among the longhands.
import { normalizeColor } from './colors';
import { partsOf } from './syntax';
import { isLength, isWideKeyword } from './value-kinds';

interface Shorthand {
  readonly longhands: readonly string[];
  /** Splitting and joining loses nothing. */
  readonly isCanonical?: boolean;
  /** A value for each longhand, or null for a form that is not understood. */
  split(parts: string[]): string[] | null;
  /** The value that sets each longhand so, or '' if there is none. */
  join?(values: string[]): string;
}

const sides = ['top', 'right', 'bottom', 'left'];

function box(longhands: string[]): Shorthand {
  return {
    longhands,
    isCanonical: true,
    split: ([top, right = top, bottom = top, left = right, ...rest]) =>
      rest.length > 0 || [top, right, bottom, left].join().includes('/') ? null : [top, right, bottom, left],
    join([top, right, bottom, left]) {
      const count = left !== right ? 4 : bottom !== top ? 3 : right !== top ? 2 : 1;
      return [top, right, bottom, left].slice(0, count).join(' ');
    },
  };
}

function pair(...longhands: [string, string]): Shorthand {
  return {
    longhands,
    isCanonical: true,
    split: ([first, second = first, ...rest]) => (rest.length > 0 ? null : [first, second]),
    join: ([first, second]) => (first === second ? first : `${first} ${second}`),
  };
}

function isColor(part: string): boolean {
  return normalizeColor(part) !== null;
}

function splitLine(parts: string[]): string[] {
  const isWidth = (part: string): boolean => isLength(part) || /^(?:thin|medium|thick)$/.test(part);
  const style = parts.find((part) => !isWidth(part) && !isColor(part));
  return [parts.find(isWidth) ?? 'medium', style ?? 'none', parts.find(isColor) ?? 'currentcolor'];
}

function line(prefix: string): Shorthand {
  const longhands = ['width', 'style', 'color'].map((aspect) => `${prefix}-${aspect}`);
  return { longhands, split: splitLine, join: (values) => values.join(' ') };
}

const border: Shorthand = {
  longhands: sides.flatMap((side) => line(`border-${side}`).longhands),
  split: (parts) => sides.flatMap(() => splitLine(parts)),
  join: (values) =>
    values.every((value, index) => value === values[index % 3]) ? values.slice(0, 3).join(' ') : '',
};

const flex: Shorthand = {
  longhands: ['flex-grow', 'flex-shrink', 'flex-basis'],
  isCanonical: true,
  split(parts) {
    if (parts[0] === 'none') return ['0', '0', 'auto'];
    const isFactor = (part: string, index: number): boolean => index < 2 && Number.isFinite(Number(part));
    const [grow = '1', shrink = '1'] = parts.filter(isFactor);
    return [grow, shrink, parts.find((part, index) => !isFactor(part, index)) ?? '0%'];
  },
  join: (values) => values.join(' '),
};

/** A shorthand whose longhands each take the first part that passes their test, in any order. */
function anyOrder(tests: Record<string, RegExp | typeof isColor>): Shorthand {
  return {
    longhands: Object.keys(tests),
    split: (parts) =>
      Object.values(tests).map(
        (test) => parts.find((part) => (test instanceof RegExp ? test.test(part) : test(part))) ?? 'initial',
      ),
  };
}

const font: Shorthand = {
  longhands: ['font-style', 'font-weight', 'font-size', 'line-height', 'font-family'],
  split(spaced) {
    const parts = partsOf(spaced.join(' ').replace(/ ?\/ ?/, '/'));
    const at = parts.findIndex((part) =>
      /^(?:[\d.]+[a-z%]|(?:x+-)?(?:small|large|medium)(?:\/|$))/.test(part),
    );
    if (at < 0) return null;
    const [size, lineHeight = 'normal'] = parts[at].split('/');
    const before = (test: RegExp): string => parts.slice(0, at).find((part) => test.test(part)) ?? 'normal';
    const family = parts.slice(at + 1).join(' ');
    return [before(/^(?:italic|oblique)$/), before(/^(?:bold|lighter|\d)/), size, lineHeight, family];
  },
};

const shorthands = new Map<string, Shorthand>([
  ['margin', box(sides.map((side) => `margin-${side}`))],
  ['padding', box(sides.map((side) => `padding-${side}`))],
  ['inset', box(sides)],
  ['border', border],
  ...sides.map((side) => [`border-${side}`, line(`border-${side}`)] as const),
  ...['width', 'style', 'color'].map(
    (aspect) => [`border-${aspect}`, box(sides.map((side) => `border-${side}-${aspect}`))] as const,
  ),
  [
    'border-radius',
    box(['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) => `border-${corner}-radius`)),
  ],
  ['outline', line('outline')],
  ['gap', pair('row-gap', 'column-gap')],
  ['overflow', pair('overflow-x', 'overflow-y')],
  ['flex', flex],
  ['flex-flow', anyOrder({ 'flex-direction': /^(?:row|column)/, 'flex-wrap': /wrap/ })],
  ['font', font],
  [
    'background',
    anyOrder({
      'background-color': isColor,
      'background-image': /^(?:none$|url\(|[a-z-]+-gradient\()/,
      'background-repeat': /^(?:no-)?repeat/,
      'background-attachment': /^(?:scroll|fixed|local)$/,
    }),
  ],
  [
    'text-decoration',
    anyOrder({
      'text-decoration-line': /^none$|line/,
      'text-decoration-style': /^(?:solid|double|dotted|dashed|wavy)$/,
      'text-decoration-color': isColor,
    }),
  ],
  [
    'list-style',
    anyOrder({
      'list-style-position': /^(?:in|out)side$/,
      'list-style-image': /\(/,
      'list-style-type': /^(?!(?:in|out)side$)[^(]+$/,
    }),
  ],
]);

const shorthandsByLonghand = new Map<string, string[]>();
for (const [name, { longhands }] of shorthands) {
  for (const longhand of longhands) {
    shorthandsByLonghand.set(longhand, [...(shorthandsByLonghand.get(longhand) ?? []), name]);
  }
}

export function isShorthand(property: string): boolean {
  return shorthands.has(property);
}

/** For a longhand, this is the property itself. */
export function longhandsOf(property: string): readonly string[] {
  return shorthands.get(property)?.longhands ?? [property];
}

export function shorthandsOf(longhand: string): readonly string[] {
  return shorthandsByLonghand.get(longhand) ?? [];
}

/** The values of `longhandsOf(property)`, or null where they cannot be told. */
export function splitValue(property: string, value: string): string[] | null {
  const shorthand = shorthands.get(property);
  if (shorthand === undefined || isWideKeyword(value)) return longhandsOf(property).map(() => value);
  return /\bvar\(/i.test(value) ? null : shorthand.split(partsOf(value));
}

/** The shortest form of a box or a pair, and the full form of `flex`, as browsers write them. */
export function canonicalValue(property: string, value: string): string {
  if (shorthands.get(property)?.isCanonical !== true) return value;
  const values = splitValue(property, value);
  return (values && joinValues(property, values)) || value;
}

/** The reverse of `splitValue`. It gives '' where the shorthand cannot say the same. */
export function joinValues(shorthand: string, values: string[]): string {
  if (values.some((value) => value === '' || isWideKeyword(value))) {
    return values.every((value) => value === values[0]) ? values[0] : '';
  }
  return shorthands.get(shorthand)!.join?.(values) ?? '';
}
