/** Below this, a document is gone before sharing could pay. */
const SHORTEST_SOURCE = 1 << 16;
const LONGEST_SHARED = 48;
const TABLE_SIZE = 1 << 11;

/**
 * Cuts text from a source, giving the same string again for a short text that it cut lately. Indentation and
 * attribute values repeat so much that this spares half of a tree's strings.
 */
export class SharedSlices {
  private table: string[] | null = null;

  constructor(private readonly source: string) {}

  get(start: number, end: number): string {
    const { source } = this;
    const length = end - start;
    const slice = source.slice(start, end);
    if (length < 2 || length > LONGEST_SHARED || source.length < SHORTEST_SOURCE) return slice;
    const hash =
      length * 131 +
      source.charCodeAt(start) * 521 +
      source.charCodeAt(start + (length >> 1)) * 37 +
      source.charCodeAt(end - 1) * 7;
    const table = (this.table ??= new Array<string>(TABLE_SIZE).fill(''));
    const known = table[hash & (TABLE_SIZE - 1)];
    return known === slice ? known : (table[hash & (TABLE_SIZE - 1)] = slice);
  }
}
