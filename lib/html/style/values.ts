// Checks a value and writes it as a browser would. Only colors, lengths and a few keywords are checked.
import { normalizeColor } from './colors';
import { canonicalValue } from './shorthands';
import { isSelfContained, partsOf, tokenize, type Tokens, trim } from './syntax';
import { isColorProperty, isCustomProperty, isWideKeyword, number } from './value-kinds';

const sides = '(?:-(?:top|right|bottom|left|(?:block|inline)(?:-start|-end)?))?';
const lengthProperty = new RegExp(
  `^(?:(?:min-|max-)?(?:width|height|(?:block|inline)-size)|top|right|bottom|left|(?:margin|padding|inset)${sides}|` +
    `border${sides}-width|border(?:-\\w+-\\w+)?-radius|(?:row-|column-)?gap|(?:letter|word|border)-spacing|` +
    'font-size|flex-basis|text-indent|outline-(?:width|offset))$',
);
const lengthKeyword =
  /^(?:auto|none|normal|(?:min-|max-|fit-)?content|stretch|thin|medium|thick|(?:x+-)?(?:small|large)|smaller|larger|-[a-z-]+|\/)$/;
const keywordsByProperty = new Map([
  [
    'display',
    /^(?:none|contents|inline|(?:inline-)?(?:block|flex|grid|table)|flow(?:-root)?|list-item|math|ruby[a-z-]*|table-[a-z-]+|-[a-z-]+)$/i,
  ],
  ['position', /^(?:static|relative|absolute|fixed|(?:-webkit-)?sticky)$/i],
  ['visibility', /^(?:visible|hidden|collapse)$/i],
]);
const mayHoldColor = new RegExp(`^(?:background|border${sides}|outline|column-rule|text-decoration)$`);

const CACHE_CAPACITY = 2048;
const LONGEST_CACHED = 80;
const cache = new Map<string, string | null>();

/** Null if the property cannot have the value. A page sets the same few values over and over. */
export function parseValue(property: string, text: string): string | null {
  if (property.length + text.length > LONGEST_CACHED) return normalizeValue(property, tokenize(text));
  const key = `${property}:${text}`;
  let value = cache.get(key);
  if (value === undefined) {
    if (cache.size === CACHE_CAPACITY) cache.clear();
    cache.set(key, (value = normalizeValue(property, tokenize(text))));
  }
  return value;
}

export function normalizeValue(property: string, untrimmed: Tokens): string | null {
  const tokens = trim(untrimmed);
  if (tokens.length === 0 || !isSelfContained(tokens)) return null;
  const text = tokens.join('');
  if (isCustomProperty(property) || /\b(?:var|env)\(/i.test(text)) return text;
  if (isWideKeyword(text)) return text.toLowerCase();
  if (tokens.includes('{')) return null;

  const value = tokens.map((_, index) => normalizeToken(tokens, index)).join('');
  const normalizePart = partNormalizerFor(property);
  const parts = normalizePart === null ? [value] : partsOf(value).map(normalizePart);
  return parts.includes(null!) ? null : canonicalValue(property, parts.join(' '));
}

function normalizeToken(tokens: Tokens, index: number): string {
  const token = tokens[index];
  if (token === ',') return ', ';
  if (token === ' ') return /^[,(]$/.test(tokens[index - 1]) || /^[,)]$/.test(tokens[index + 1]) ? '' : ' ';
  if (/^url\([^"'(\\\n\r\f]*$/i.test(token)) return `url("${token.slice(4, -1).trim()}")`;
  if (/^'[^"\\]*'$/.test(token)) return `"${token.slice(1, -1)}"`;
  const digits = number.exec(token)?.[0];
  return digits === undefined ? token : Number(digits) + token.slice(digits.length).toLowerCase();
}

function partNormalizerFor(property: string): ((part: string) => string | null) | null {
  if (isColorProperty(property)) return (part) => (part === 'auto' ? part : normalizeColor(part));
  if (lengthProperty.test(property)) return normalizeLength;
  const keywords = keywordsByProperty.get(property);
  if (keywords !== undefined) return (part) => (keywords.test(part) ? part.toLowerCase() : null);
  return mayHoldColor.test(property) ? (part) => normalizeColor(part) ?? (part === '0' ? '0px' : part) : null;
}

function normalizeLength(part: string): string | null {
  if (part === '0') return '0px';
  if (number.test(part)) return /\d$/.test(part) ? null : part;
  if (/[(/]/.test(part)) return part;
  return lengthKeyword.test(part.toLowerCase()) ? part.toLowerCase() : null;
}
