const TAG_MARKS = /["'<>]/g;
const DOCTYPE_MARKS = /["'[\]>]|<!--|<\?/g;
const LONGEST_MARK = '<!--'.length;

/** The openers whose content is not markup, with their closers. */
const CLOSERS = new Map([
  ['<!--', '-->'],
  ['<?', '?>'],
  ['<![', ']]>'],
]);

/**
 * Tells when the token that a chunk cut short has all arrived, looking at each chunk once. The grammar thus
 * sees only whole tokens, and never has to stop halfway through one or start it again.
 */
export class TokenBoundary {
  /** What ends the text, comment or quotation that the input is now inside. */
  private closer = '';
  /** What matters outside those; null if the closer ends the token. */
  private marks: RegExp | null = null;
  private inSubset = false;
  /** The end of the last chunk, where a mark or closer may have begun. */
  private carried = '';

  get awaitsEndOfText(): boolean {
    return this.closer === '<';
  }

  /** Waits for `closer`, or for any input at all. */
  await(closer = ''): void {
    this.closer = closer;
    this.marks = null;
    this.inSubset = false;
    this.carried = '';
  }

  /** Whether the markup at `start` ends within `text`. If not, it is what `arrivesIn` waits for. */
  isWhole(text: string, start: number): boolean {
    this.await();
    if (text.length - start < LONGEST_MARK && '<!--'.startsWith(text.slice(start))) return false;
    for (const [opener, closer] of CLOSERS) {
      if (text.startsWith(opener, start)) {
        this.closer = closer;
        return this.search(text, start + opener.length);
      }
    }
    this.marks = text.startsWith('<!D', start) ? DOCTYPE_MARKS : TAG_MARKS;
    return this.search(text, start + 1);
  }

  arrivesIn(chunk: string): boolean {
    return this.search(this.carried + chunk, 0);
  }

  private search(text: string, start: number): boolean {
    const { marks } = this;
    let from = start;
    for (;;) {
      const end = text.indexOf(this.closer, from);
      if (end < 0) break;
      if (marks === null) return true;
      from = marks.lastIndex = end + this.closer.length;
      this.closer = '';
      const mark = marks.exec(text)?.[0];
      if (mark === undefined) break;
      from = marks.lastIndex;
      if (mark === '[' || mark === ']') this.inSubset = mark === '[';
      else if (mark !== '<' && mark !== '>') this.closer = CLOSERS.get(mark) ?? mark;
      else if (!this.inSubset) return true;
    }
    this.carried = text.slice(Math.max(from, text.length - LONGEST_MARK + 1));
    return false;
  }
}
