import { codeAt, isNamePart, isNameStart } from './code-units';
import type { TagBuffer } from './tag-buffer';
import { copyOf, intern } from '../strings';
import { XmlName } from '../xml-name';

function unitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let i = 0; i < units.length; i++) units[i] = codeAt(text, i, units.length);
  return units;
}

/** A name as a tag spells it, with everything that can be worked out once for all its uses. */
export class RawName {
  readonly text: string;
  readonly length: number;
  readonly prefix: string | null;
  readonly localName: string;
  readonly isQName: boolean;
  /** It is `xmlns`, or has that prefix. */
  readonly declaresNamespace: boolean;
  /** What it meant when last resolved, and the stamp of the bindings that gave that. */
  resolved: XmlName | null = null;
  resolvedUnder = 0;
  /** What it meant before that: documents that mix vocabularies switch back and forth. */
  formerlyResolved: XmlName | null = null;
  private readonly units: Uint16Array | null;
  private unqualified: XmlName | null = null;
  private opaque: XmlName | null = null;

  /** The hash is -1 for a name that stays out of the table, and so is not worth interning. */
  constructor(
    spelling: string,
    readonly hash = -1,
  ) {
    const keep = hash < 0 ? copyOf : intern;
    const text = (this.text = keep(spelling));
    const colon = text.indexOf(':');
    this.length = text.length;
    this.units = hash < 0 ? null : unitsOf(text);
    this.isQName =
      colon < 0 ||
      (colon > 0 && colon === text.lastIndexOf(':') && isNameStart(codeAt(text, colon + 1, text.length)));
    this.prefix = colon > 0 && this.isQName ? keep(text.slice(0, colon)) : null;
    this.localName = this.prefix === null ? text : keep(text.slice(colon + 1));
    this.declaresNamespace = (this.prefix ?? text) === 'xmlns';
  }

  /** As the name of an attribute without a prefix. */
  get inNoNamespace(): XmlName {
    return (this.unqualified ??= new XmlName(null, null, this.text));
  }

  /** As it reads where namespaces are off. */
  get withoutNamespaces(): XmlName {
    return (this.opaque ??= new XmlName(null, null, this.text, false));
  }

  /** Whether this name stands at `start` in a TagBuffer, with no more name characters after it. */
  standsAt(units: Uint16Array, start: number): boolean {
    const own = this.units;
    const count = this.length;
    if (own !== null) {
      for (let i = 0; i < count; i++) if (units[start + i] !== own[i]) return false;
    } else {
      for (let i = 0; i < count; i++) if (units[start + i] !== codeAt(this.text, i, count)) return false;
    }
    return !isNamePart(units[start + count]);
  }
}

const SLOTS = 4096;
const PROBES = 4;
const LONGEST_KEPT = 200;

// One table serves every scan, so a small document finds its names ready. It is a cache of fixed size: names
// that never repeat, or that were chosen to collide, cost a new RawName each and nothing more.
const slots = new Array<RawName | null>(SLOTS).fill(null);
/** The slot of the name that last followed a given name and began with a given letter. */
const guesses = new Uint16Array(SLOTS);
/** The hashes of names that found no room. One must come again to evict another. */
const candidates = new Int32Array(SLOTS);
let lastSlot = 0;
let evictions = 0;

/** The name that starts at an index, or null if none does. A known name is found without making a string. */
export function nameAt(tags: TagBuffer, start: number): RawName | null {
  const { units } = tags;
  const context = (lastSlot * 61 + units[start]) & (SLOTS - 1);
  const guess = slots[(lastSlot = guesses[context])];
  if (guess !== null && guess.standsAt(units, start)) return guess;
  const name = lookUp(tags, start);
  guesses[context] = lastSlot;
  return name;
}

function lookUp({ units, text, base }: TagBuffer, start: number): RawName | null {
  if (!isNameStart(units[start])) return null;
  let end = start;
  let hash = 0;
  do hash = Math.imul(hash ^ units[end], 0x9e3779b1);
  while (isNamePart(units[++end]));
  hash >>>= 8;
  if (end - start > LONGEST_KEPT) return new RawName(text.slice(base + start, base + end));

  const home = hash >>> 12;
  let probe = 0;
  for (; probe < PROBES; probe++) {
    const name = slots[(lastSlot = (home + probe) & (SLOTS - 1))];
    if (name === null) break;
    if (name.hash === hash && name.standsAt(units, start)) return name;
  }
  const spelling = text.slice(base + start, base + end);
  if (probe === PROBES) {
    const isNew = candidates[home] !== hash;
    candidates[home] = hash;
    if (isNew) return new RawName(spelling);
    lastSlot = (home + (evictions = (evictions + 1) % PROBES)) & (SLOTS - 1);
  }
  return (slots[lastSlot] = new RawName(spelling, hash));
}
