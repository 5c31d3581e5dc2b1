import { codeAt, find } from './code-units';

const FIRST_STRETCH = 0x100;
const LONGEST_STRETCH = 0x4000;
const NO_UNITS = new Uint16Array(1);

const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
const NodeBuffer = isLittleEndian ? (globalThis as { Buffer?: typeof Buffer }).Buffer : undefined;

class Storage {
  readonly units: Uint16Array;
  private readonly bytes: Buffer | undefined;

  constructor(capacity: number) {
    this.units = new Uint16Array(capacity + 1);
    this.bytes = NodeBuffer?.from(this.units.buffer);
  }

  fill(text: string, start: number, end: number): void {
    const { units, bytes } = this;
    if (bytes !== undefined && end - start > 32) bytes.write(text.slice(start, end), 'utf16le');
    else for (let i = start; i < end; i++) units[i - start] = codeAt(text, i, end);
    units[end - start] = 0;
  }
}

/** What the last scan left, so that a small document allocates nothing. */
let spare: Storage | null = null;

/**
 * A stretch of the text as numbers, which V8 reads three times as fast as a string. It stops before a "<", so
 * it holds every tag that starts in it. A zero, which no XML text has, marks its end.
 */
export class TagBuffer {
  units: Uint16Array = NO_UNITS;
  text = '';
  /** The index in the text of the first unit. */
  base = 0;
  private end = 0;
  private length = 0;
  private stretch = 0;
  private storage: Storage | null = null;

  /** Entities make the text change often, so little is copied at first. */
  reset(text: string, length: number): void {
    this.text = text;
    this.length = length;
    this.end = 0;
    this.stretch = FIRST_STRETCH;
  }

  /** Where the tag that starts at an index of the text stands in `units`. */
  indexOfTag(start: number): number {
    if (start >= this.end) this.load(start);
    return start - this.base;
  }

  release(): void {
    if (this.units.length === LONGEST_STRETCH + 1) spare = this.storage;
    this.storage = null;
    this.units = NO_UNITS;
  }

  private load(start: number): void {
    const { text, length, stretch } = this;
    let end = start + stretch >= length ? length : text.lastIndexOf('<', start + stretch);
    if (end === start) end = find(text, '<', start + 1, length);
    if (this.storage === null) [this.storage, spare] = [spare, null];
    if (this.storage === null || this.storage.units.length <= end - start) {
      this.storage = new Storage(Math.max(end - start, LONGEST_STRETCH));
    }
    this.storage.fill(text, start, end);
    this.units = this.storage.units;
    this.base = start;
    this.end = end;
    this.stretch = Math.min(stretch * 8, LONGEST_STRETCH);
  }
}
