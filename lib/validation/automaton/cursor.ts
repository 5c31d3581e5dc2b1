import type { Position } from './particle';

/** The repetitions that a counted position may have begun: any number from `low` to `high`. */
interface Count {
  readonly low: number;
  readonly high: number;
}

/** One way to have read the input so far: `position` has just finished a repetition. */
export interface Cursor<Term> {
  readonly position: Position<Term>;
  /** For the counted ones among the position and its ancestors, outermost first. */
  readonly counts: readonly Count[];
  /** One bit for each member of the enclosing `all` group that has occurred. */
  readonly seen: bigint;
}

/** Is told of a position that may begin a repetition, and the counts and members at that point. */
type Opening<Term> = (position: Position<Term>, counts: readonly Count[], seen: bigint) => void;

const ONCE: Count = { low: 1, high: 1 };

const bitOf = <Term>(member: Position<Term>): bigint => 1n << BigInt(member.index);

/** How many of its neighbours a cursor may be merged with. Trying all would take quadratic time. */
const MERGING_REACH = 8;

/** Reports all that may follow any of the cursors, and returns whether the content may end there. */
export function explore<Term>(cursors: readonly Cursor<Term>[], open: Opening<Term>): boolean {
  const visited = cursors.length > 1 ? new Set<string>() : null;
  const openOnce = (position: Position<Term>, counts: readonly Count[], seen: bigint): boolean => {
    // A required term is quicker opened again than looked up, as nothing lies in it or beyond it.
    if (visited !== null && (position.kind !== 'term' || position.min === 0)) {
      const key = describeCursor({ position, counts, seen });
      if (visited.has(key)) return false;
      visited.add(key);
    }
    open(position, counts, seen);
    return true;
  };
  let canEnd = false;
  for (const cursor of cursors) if (exploreFrom(cursor, openOnce)) canEnd = true;
  return canEnd;
}

/** `open` returns false where another cursor has already gone the same way. */
function exploreFrom<Term>(
  { position, counts, seen }: Cursor<Term>,
  open: (...opening: Parameters<Opening<Term>>) => boolean,
): boolean {
  for (let parent = position.parent; parent !== null; position = parent, parent = parent.parent) {
    if (position.counted) {
      const count = counts.at(-1)!;
      counts = counts.slice(0, -1);
      if (count.low < position.max) open(position, [...counts, increment(count, position)], 0n);
      if (count.high < position.min) return false;
    } else if (position.max > 1) {
      open(position, counts, 0n);
    }

    if (parent.kind === 'sequence') {
      for (let index = position.index + 1; index < parent.children.length; index++) {
        const sibling = parent.children[index];
        const isNew = open(sibling, sibling.counted ? [...counts, ONCE] : counts, 0n);
        if (!isNew || sibling.min > 0) return false;
      }
    } else if (parent.kind === 'all') {
      const missing = parent.children.filter((member) => (seen & bitOf(member)) === 0n);
      for (const member of missing) open(member, counts, seen);
      if (missing.some((member) => member.min > 0)) return false;
    }
  }
  return true;
}

/** Keeps only the counts that leave the most choices, so that equivalent cursors come out equal. */
function increment<Term>({ low, high }: Count, { min, max }: Position<Term>): Count {
  if (max === Infinity) {
    const best = Math.min(high + 1, min);
    return { low: best, high: best };
  }
  return { low: low + 1, high: Math.max(low + 1, Math.min(high + 1, min)) };
}

/** The cursor after `leaf`, one of the first terms of `opened`, has been read. */
export function cursorAfter<Term>(
  leaf: Position<Term>,
  opened: Position<Term>,
  counts: readonly Count[],
  seen: bigint,
): Cursor<Term> {
  for (let inner = leaf; inner !== opened; inner = inner.parent!) {
    if (inner.counted) counts = [...counts, ONCE];
  }
  if (leaf.parent!.kind === 'all') seen |= bitOf(leaf);
  return { position: leaf.outermostFinished, counts, seen };
}

/** Sorts cursors, and merges them where possible. This keeps nested counts from multiplying. */
export function mergeCursors<Term>(cursors: Cursor<Term>[]): Cursor<Term>[] {
  if (cursors.length === 1) return cursors;
  const kept: Cursor<Term>[] = [];
  for (let cursor of cursors.sort(compareCursors)) {
    const reach = cursor.counts.length > 1 ? MERGING_REACH : 1;
    for (let back = 1; back <= reach && back <= kept.length; back++) {
      const merged = merge(kept[kept.length - back], cursor);
      if (merged === null) continue;
      kept.splice(-back, 1);
      cursor = merged;
      back = 0;
    }
    kept.push(cursor);
  }
  return kept;
}

function compareCursors<Term>(a: Cursor<Term>, b: Cursor<Term>): number {
  let order = a.position.id - b.position.id;
  for (let index = 0; order === 0 && index < a.counts.length; index++) {
    order = a.counts[index].low - b.counts[index].low || a.counts[index].high - b.counts[index].high;
  }
  return order;
}

function merge<Term>(a: Cursor<Term>, b: Cursor<Term>): Cursor<Term> | null {
  if (a.position !== b.position || a.seen !== b.seen) return null;
  if (covers(a, b)) return a;
  if (covers(b, a)) return b;

  const differs = ({ low, high }: Count, index: number): boolean =>
    low !== b.counts[index].low || high !== b.counts[index].high;
  const index = a.counts.findIndex(differs);
  const [x, y] = [a.counts[index], b.counts[index]];
  if (index !== a.counts.findLastIndex(differs) || x.low > y.high + 1 || y.low > x.high + 1) return null;
  const joined = { low: Math.min(x.low, y.low), high: Math.max(x.high, y.high) };
  return { ...a, counts: a.counts.with(index, joined) };
}

/** Whether all that may follow `b` may follow `a`, given that they are at the same position. */
function covers<Term>(a: Cursor<Term>, b: Cursor<Term>): boolean {
  let index = a.counts.length;
  for (let position = a.position; index > 0; position = position.parent!) {
    if (!position.counted) continue;
    const [x, y] = [a.counts[--index], b.counts[index]];
    if (x.high < Math.min(y.high, position.min)) return false;
    if (x.low > y.low && position.max < Infinity) return false;
  }
  return true;
}

export function describeCursor<Term>({ position, counts, seen }: Cursor<Term>): string {
  let text = `${position.id} ${seen}`;
  for (const { low, high } of counts) text += ` ${low}-${high}`;
  return text;
}
