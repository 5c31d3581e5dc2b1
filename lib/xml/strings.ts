/** V8 hashes longer strings by their length alone, so a table of them is slow. */
const LONGEST_HASHED = 16_383;

/**
 * The engine's one shared copy of a string. Unlike a slice, it does not keep alive the text that it was cut
 * from, and it compares by address.
 */
export function intern(text: string): string {
  if (text.length > LONGEST_HASHED) return copyOf(text, 0, text.length);
  const holder: Record<string, boolean> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

/** V8 copies shorter slices, and makes longer ones views of their source. */
const SHORTEST_VIEW = 13;

/** A slice that does not keep `source` alive. */
export function copyOf(source: string, start: number, end: number): string {
  if (end - start < SHORTEST_VIEW) return source.slice(start, end);
  return [source.slice(start, start + 1), source.slice(start + 1, end)].join('');
}
