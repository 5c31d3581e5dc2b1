// https://drafts.csswg.org/css-color/#serializing-color-values
import namedColors from 'color-name';

const otherKeywords =
  /^(?:transparent|currentcolor|canvas(?:text)?|(?:link|visited|active|gray)text|button(?:face|text|border)|(?:field|highlight|selecteditem|mark|accentcolor)(?:text)?)$/;
const colorFunction = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark)\(/;

/** A color as a browser writes it back, or null if `text` is none. */
export function normalizeColor(text: string): string | null {
  const color = text.toLowerCase();
  if (color.startsWith('#')) return fromHex(color.slice(1));
  if (Object.hasOwn(namedColors, color) || otherKeywords.test(color)) return color;
  return colorFunction.test(color) ? (fromFunction(color) ?? text) : null;
}

/** Gives a named color in numbers, and leaves anything else as it is. */
export function computeColor(color: string): string {
  if (color === 'transparent') return rgb([0, 0, 0], 0);
  return Object.hasOwn(namedColors, color) ? rgb(namedColors[color as keyof typeof namedColors]) : color;
}

function rgb(channels: readonly number[], alpha = 1): string {
  const list = channels.map((channel) => Math.round(clamp(channel, 255))).join(', ');
  return alpha >= 1 ? `rgb(${list})` : `rgba(${list}, ${Math.max(alpha, 0)})`;
}

function clamp(value: number, most: number): number {
  return Math.min(Math.max(value, 0), most);
}

function fromHex(digits: string): string | null {
  if (!/^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(digits)) return null;
  const pairs = (digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).match(/../g)!;
  const [red, green, blue, opacity = 255] = pairs.map((pair) => parseInt(pair, 16));
  // Two decimals are given where they lead back to the same byte.
  const short = Math.round(opacity / 2.55) / 100;
  return rgb([red, green, blue], Math.round(short * 255) === opacity ? short : +(opacity / 255).toFixed(3));
}

/** Null unless it is `rgb()` or `hsl()` with plain numbers. */
function fromFunction(color: string): string | null {
  const [, space, list] = /^(rgb|hsl)a?\(((?:[-\d.%,/ ]|deg)+)\)$/.exec(color) ?? [];
  const parts = list?.match(/[^,/ ]+/g) ?? [];
  if (parts.length < 3 || parts.length > 4 || parts.some((part) => Number.isNaN(parseFloat(part))))
    return null;
  const scaled = (part: string, whole: number): number =>
    part.endsWith('%') ? (parseFloat(part) * whole) / 100 : parseFloat(part);
  const alpha = +scaled(parts[3] ?? '1', 1).toFixed(3);
  const channels = parts.slice(0, 3).map((part) => scaled(part, space === 'rgb' ? 255 : 100));
  return rgb(space === 'rgb' ? channels : fromHsl(channels), alpha);
}

function fromHsl([hue, saturation, lightness]: number[]): number[] {
  const light = clamp(lightness, 100) / 100;
  const reach = (clamp(saturation, 100) / 100) * Math.min(light, 1 - light);
  // A channel is full within 60 degrees of its own hue, and empty beyond 120.
  return [0, 120, 240].map((own) => {
    const distance = Math.abs(((((hue - own) % 360) + 540) % 360) - 180);
    return 255 * (light + reach * (1 - clamp((distance - 60) / 30, 2)));
  });
}
