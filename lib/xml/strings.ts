const { slice } = String.prototype;

/** V8 hashes longer strings by their length alone, so a table of them is slow. */
const LONGEST_HASHED = 16_383;

/**
 * The engine's one shared copy of a string. Unlike a slice, it does not keep alive the text that it was cut
 * from, and it compares by address.
 */
export function intern(text: string): string {
  if (text.length > LONGEST_HASHED) return copyOf(text);
  const holder: Record<string, boolean> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}

/** V8 copies a slice up to this long, and makes a longer one a view of its source. */
const LONGEST_COPIED = 12;

/** A slice that does not keep `source` alive. */
export function copyOf(source: string, start = 0, end = source.length): string {
  if (end - start <= LONGEST_COPIED) return slice.call(source, start, end);
  if (end - start <= 3 * LONGEST_COPIED) {
    const split = start + LONGEST_COPIED;
    return slice.call(source, start, split) + copyOf(source, split, end);
  }
  // To slice a concatenation, V8 copies its parts and lets go of them.
  return slice.call(' ' + slice.call(source, start, end), 1);
}
