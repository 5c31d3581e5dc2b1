// The string functions that count characters, where JavaScript counts UTF-16 units.

const SURROGATE = /[\uD800-\uDFFF]/;

function charactersOf(text: string): string | string[] {
  return SURROGATE.test(text) ? Array.from(text) : text;
}

export function stringLength(text: string): number {
  return charactersOf(text).length;
}

export function substring(text: string, start: number, length?: number): string {
  const first = Math.max(Math.round(start), 1);
  const end = length === undefined ? Infinity : Math.round(start) + Math.round(length);
  if (!(first < end)) return '';
  const part = charactersOf(text).slice(first - 1, end - 1);
  return typeof part === 'string' ? part : part.join('');
}

export function substringBefore(text: string, mark: string): string {
  return text.slice(0, Math.max(text.indexOf(mark), 0));
}

export function substringAfter(text: string, mark: string): string {
  const index = text.indexOf(mark);
  return index < 0 ? '' : text.slice(index + mark.length);
}

export function tokensOf(text: string): string[] {
  return text.match(/[^ \t\r\n]+/g) ?? [];
}

export function normalizeSpace(text: string): string {
  return /[\t\r\n]|^ | $| {2}/.test(text) ? tokensOf(text).join(' ') : text;
}

/** Makes a `translate` that keeps its last table, since the table is nearly always a constant. */
export function createTranslate(): (text: string, from: string, to: string) => string {
  let known = { from: '', to: '', table: new Map<string, string>() };
  return (text, from, to) => {
    if (from !== known.from || to !== known.to) {
      const replacements = charactersOf(to);
      const pairs = Array.from(from, (character, i) => [character, replacements[i] ?? ''] as const);
      known = { from, to, table: new Map(pairs.reverse()) };
    }
    let translated = '';
    for (const character of text) translated += known.table.get(character) ?? character;
    return translated;
  };
}
