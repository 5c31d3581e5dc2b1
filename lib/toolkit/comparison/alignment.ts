// Pairs up two lists of children, in time that grows little faster than their length.

/** A member of each list, or of one alone. */
export type Pair<Member> = readonly [left: Member | null, right: Member | null];

export interface Likeness<Member> {
  /** The same for members that are equal, and for no others. */
  identityOf(member: Member): number;
  /** How good a pair two members make, or 0 if they make none. */
  score(left: Member, right: Member): number;
}

/** A stretch with more possible pairs than this is paired in passing, and not for the best score. */
const LARGEST_TABLE = 250_000;

/** Every member once, in the order of both lists. */
export function align<Member>(lefts: Member[], rights: Member[], likeness: Likeness<Member>): Pair<Member>[] {
  const pairs: Pair<Member>[] = [];
  let [left, right] = [0, 0];
  for (const [leftEnd, rightEnd] of [...anchorsOf(lefts, rights, likeness), [lefts.length, rights.length]]) {
    const [someLefts, someRights] = [lefts.slice(left, leftEnd), rights.slice(right, rightEnd)];
    for (const pair of alignStretch(someLefts, someRights, likeness)) pairs.push(pair);
    if (leftEnd < lefts.length) pairs.push([lefts[leftEnd], rights[rightEnd]]);
    [left, right] = [leftEnd + 1, rightEnd + 1];
  }
  return pairs;
}

/** As in patience diff: the longest run, in order, of the members that stand once in each list. */
function anchorsOf<Member>(lefts: Member[], rights: Member[], { identityOf }: Likeness<Member>): number[][] {
  const [leftPlaces, rightPlaces] = [lefts, rights].map((members) => {
    const places = new Map<number, number>();
    members.map(identityOf).forEach((identity, at) => places.set(identity, places.has(identity) ? -1 : at));
    return places;
  });
  interface Run {
    readonly last: number[];
    readonly before: Run | undefined;
  }
  /** For each length, the run that ends soonest. */
  const runs: Run[] = [];
  for (const [identity, left] of leftPlaces) {
    const right = rightPlaces.get(identity) ?? -1;
    if (left < 0 || right < 0) continue;
    let low = 0;
    for (let high = runs.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (runs[middle].last[1] < right) low = middle + 1;
      else high = middle;
    }
    runs[low] = { last: [left, right], before: runs[low - 1] };
  }
  const anchors: number[][] = [];
  for (let run = runs.at(-1); run !== undefined; run = run.before) anchors.push(run.last);
  return anchors.reverse();
}

function* alignStretch<Member>(
  lefts: Member[],
  rights: Member[],
  likeness: Likeness<Member>,
): Iterable<Pair<Member>> {
  const areEqual = (left: Member, right: Member): boolean =>
    likeness.identityOf(left) === likeness.identityOf(right);
  const shortest = Math.min(lefts.length, rights.length);
  let [head, tail] = [0, 0];
  for (; head < shortest && areEqual(lefts[head], rights[head]); head++) yield [lefts[head], rights[head]];
  while (head + tail < shortest && areEqual(lefts.at(-1 - tail)!, rights.at(-1 - tail)!)) tail++;

  const [someLefts, someRights] = [lefts, rights].map((members) =>
    members.slice(head, members.length - tail),
  );
  const choose = (someLefts.length * someRights.length > LARGEST_TABLE ? inPassing : byBestScore)(
    someLefts,
    someRights,
    likeness,
  );
  for (let left = 0, right = 0; left < someLefts.length || right < someRights.length;) {
    const side =
      left === someLefts.length ? 'right' : right === someRights.length ? 'left' : choose(left, right);
    yield [side === 'right' ? null : someLefts[left++], side === 'left' ? null : someRights[right++]];
  }
  for (; tail > 0; tail--) yield [lefts.at(-tail)!, rights.at(-tail)!];
}

/** Says which list to take the next member from. */
type Choice = (left: number, right: number) => 'left' | 'right' | 'both';

function inPassing<Member>(lefts: Member[], rights: Member[], { score }: Likeness<Member>): Choice {
  return (left, right) => {
    if (score(lefts[left], rights[right]) > 0) return 'both';
    return lefts.length - left >= rights.length - right ? 'left' : 'right';
  };
}

function byBestScore<Member>(lefts: Member[], rights: Member[], { score }: Likeness<Member>): Choice {
  const width = rights.length + 1;
  /** The best total score from each pair of places on. */
  const best = new Float64Array((lefts.length + 1) * width);
  for (let left = lefts.length - 1; left >= 0; left--) {
    for (let right = rights.length - 1; right >= 0; right--) {
      const at = left * width + right;
      best[at] = Math.max(
        best[at + width + 1] + score(lefts[left], rights[right]),
        best[at + width],
        best[at + 1],
      );
    }
  }
  return (left, right) => {
    const at = left * width + right;
    const gain = score(lefts[left], rights[right]);
    if (gain > 0 && best[at] === best[at + width + 1] + gain) return 'both';
    return best[at] === best[at + width] ? 'left' : 'right';
  };
}
