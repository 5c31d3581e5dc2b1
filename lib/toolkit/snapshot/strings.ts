// Each distinct string is stored once. Those in ASCII, which are most, make one text that is decoded at a stroke and
// cut when a node needs it. The others go in the description, where JSON can also hold a lone surrogate.
import { ByteReader, ByteWriter, decodeUtf8 } from './bytes';
import type { Sections } from './container';
import { damaged } from './error';

/** The low bit of a reference. The rest is the string's place in its list. */
export const LISTED = 1;

/** V8 hashes a longer string by its length alone, so many of one length would make a Map crawl. */
const LONGEST_SHARED = 16_000;
/** A Map holds no more than 2^24 entries. */
const MOST_SHARED = 1 << 22;

export class StringWriter {
  readonly listed: string[] = [];
  private readonly ascii: string[] = [];
  private readonly references = new Map<string, number>();

  referenceTo(text: string): number {
    let reference = this.references.get(text);
    if (reference !== undefined) return reference;
    const isAscii = !/[\u0080-\uffff]/.test(text);
    reference = isAscii ? (this.ascii.push(text) - 1) * 2 : (this.listed.push(text) - 1) * 2 + LISTED;
    if (text.length <= LONGEST_SHARED && this.references.size < MOST_SHARED)
      this.references.set(text, reference);
    return reference;
  }

  finish(): Pick<Sections, 'lengths' | 'ascii'> {
    const lengths = new ByteWriter();
    for (const text of this.ascii) lengths.number(text.length);
    return { lengths: lengths.finish(), ascii: new TextEncoder().encode(this.ascii.join('')) };
  }
}

export class StringTable {
  readonly ascii: string;
  /** Where each string starts in `ascii`, and then where the last one ends. */
  readonly bounds: Int32Array;
  readonly asciiCount: number;

  constructor(
    sections: Sections,
    readonly listed: readonly string[],
  ) {
    this.ascii = decodeUtf8(sections.ascii);
    const bounds = (this.bounds = new Int32Array(sections.lengths.length + 1));
    let [count, end] = [0, 0];
    for (const lengths = new ByteReader(sections.lengths); !lengths.isDone;)
      bounds[++count] = end += lengths.number();
    this.asciiCount = count;
    if (end !== sections.ascii.length || end !== this.ascii.length)
      damaged('its text does not fit its lengths');
  }

  checked(reference: number): number {
    const count = reference & LISTED ? this.listed.length : this.asciiCount;
    return reference >> 1 < count ? reference : damaged('a node refers to a string that is not there');
  }

  get(reference: number): string {
    const index = reference >> 1;
    return reference & LISTED
      ? this.listed[index]
      : this.ascii.slice(this.bounds[index], this.bounds[index + 1]);
  }
}
