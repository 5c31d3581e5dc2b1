import type { Random } from './random';

/** `donor` is another seed, from which a mutation may borrow. */
export type Mutation = (text: string, random: Random, donor: string) => string;

const LONGEST_INPUT = 200_000;

const ODD_CHARACTERS = [
  ...'\0\t\n\r\x7f\x85\xa0é\u0301\u2028\ufeff\uffff𐀀\ud800 \udc00<>&"\'%;:#[](){}|\\*/@',
];
const ODD_NAMES = [
  '__proto__',
  'constructor',
  'toString',
  'length',
  'xml',
  'xmlns',
  'a:b',
  'x'.repeat(300),
  '',
];
const ODD_NUMBERS = ['0', '1', '-1', '2', '00', '255', '65536', '4294967296', '1e400', '9'.repeat(400), '.5'];

const WORD = /[A-Za-z_][\w-]*/g;
const TOKEN = /[\w-]+|[^]/g;

function splice(text: string, start: number, length: number, insertion = ''): string {
  return text.slice(0, start) + insertion + text.slice(start + length);
}

/** Puts what `change` makes of one match of a pattern in its place. */
function rewrite(pattern: RegExp, change: Mutation): Mutation {
  return (text, random, donor) => {
    const match = random.pick([...text.matchAll(pattern)]);
    return match ? splice(text, match.index, match[0].length, change(match[0], random, donor)) : text;
  };
}

function borrow(pattern: RegExp): Mutation {
  return (text, random, donor) => random.pick(donor.match(pattern) ?? [text]);
}

function stretch(text: string, random: Random): [start: number, length: number] {
  return [random.below(text.length), random.size(40)];
}

function excerpt(text: string, random: Random): string {
  const [start, length] = stretch(text, random);
  return text.slice(start, start + length);
}

const insert =
  (make: Mutation): Mutation =>
  (text, random, donor) =>
    splice(text, random.below(text.length + 1), 0, make(text, random, donor));

const cut: Mutation = (text, random) => splice(text, ...stretch(text, random));
const truncate: Mutation = (text, random) => text.slice(0, random.below(text.length));
const oddNumber = rewrite(/\d+|unbounded/g, (_, random) => random.pick(ODD_NUMBERS));

const renameEverywhere: Mutation = (text, random) => {
  const [former, name] = [random.pick(text.match(WORD) ?? []), random.pick(ODD_NAMES)];
  return text.replace(WORD, (word) => (word === former ? name : word));
};

/** Repeats a few tokens up to thousands of times, which finds recursion and quadratic work. */
const repeatTokens = rewrite(/(?:[\w-]+|[^]){1,4}/g, (tokens, random) => tokens.repeat(random.size(10_000)));

/** Wraps an innermost pair of brackets, and the name before it, in many more of the same. */
const deepen = rewrite(/[\w:-]{0,20}(?:\([^()]*\)|\[[^[\]]*\])/g, (group, random) => {
  const levels = random.size(10_000);
  return /^.*?[([]/.exec(group)![0].repeat(levels) + group + group.at(-1)!.repeat(levels);
});

export const textMutations: Mutation[] = [
  cut,
  truncate,
  oddNumber,
  renameEverywhere,
  repeatTokens,
  deepen,
  insert((_, random) => random.pick(ODD_CHARACTERS)),
  insert((_, random, donor) => excerpt(donor, random)),
  insert(borrow(TOKEN)),
  rewrite(TOKEN, () => ''),
  rewrite(TOKEN, borrow(TOKEN)),
  rewrite(WORD, borrow(WORD)),
];

const QUOTED = /"[^"<\n]*"/g;
const ATTRIBUTE = / [\w:]+="[^"]*"/g;
const CONTENT = /(?<=>)[^<>\n]+(?=<)/g;
/** An element or a declaration on a line of its own. */
const LINE = /^ *(?:<([\w:]+).*<\/\1>|<[^<>]*\/>|<!\w+ .*>)\n/gm;

const garble: Mutation = (text, random, donor) => random.pick(textMutations)(text, random, donor);

/** These mostly keep XML well-formed, and so reach what lies behind the scanner. */
export const markupMutations: Mutation[] = [
  oddNumber,
  renameEverywhere,
  rewrite(QUOTED, borrow(QUOTED)),
  (text, random) => rewrite(QUOTED, borrow(QUOTED))(text, random, text),
  rewrite(QUOTED, (value, random, donor) => `"${garble(value.slice(1, -1), random, donor)}"`),
  rewrite(ATTRIBUTE, () => ''),
  rewrite(ATTRIBUTE, borrow(ATTRIBUTE)),
  rewrite(/(?=[ />])(?<=<[\w:]+)/g, borrow(ATTRIBUTE)),
  rewrite(CONTENT, borrow(CONTENT)),
  rewrite(CONTENT, garble),
  rewrite(LINE, () => ''),
  rewrite(LINE, (line, random) => line.repeat(1 + random.size(1000))),
  rewrite(/(?<=\n)/g, borrow(LINE)),
];

const ODD_BYTES = [0, 1, 2, 3, 0x0d, 0x7f, 0x80, 0xc0, 0xd8, 0xed, 0xf4, 0xfe, 0xff];

const changeByte =
  (change: (byte: number, random: Random) => number): Mutation =>
  (text, random) => {
    const at = random.below(text.length);
    return splice(text, at, 1, String.fromCharCode(change(text.charCodeAt(at), random) & 0xff));
  };

/** For bytes, which are held as one character each. */
export const byteMutations: Mutation[] = [
  cut,
  truncate,
  changeByte((_, random) => random.pick(ODD_BYTES)),
  changeByte((_, random) => random.below(32)),
  changeByte((byte, random) => byte ^ (1 << random.below(8))),
  changeByte((byte, random) => byte + random.pick([-1, 1])),
  (text, random) =>
    splice(text, random.below(text.length / 4) * 4, 4, text.substr(random.below(text.length / 4) * 4, 4)),
];

export function mutate(seeds: readonly string[], mutations: readonly Mutation[], random: Random): string {
  let text = random.pick(seeds);
  for (let count = random.size(4); count > 0; count--) {
    text = random.pick(mutations)(text, random, random.pick(seeds)).slice(0, LONGEST_INPUT);
  }
  return text;
}
