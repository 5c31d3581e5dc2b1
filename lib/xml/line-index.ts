import type { SourcePosition } from './declarations';

export interface Locator {
  locate(offset: number): SourcePosition;
}

const EXCERPT_REACH = 40;

/** Turns offsets into lines and columns, looking for line breaks only as far as it is asked. */
export class LineIndex implements Locator {
  private readonly lineStarts: number[];
  private exhausted = false;

  /** `text` may be a window on a longer input, that begins at offset `base` and at the given position. */
  constructor(
    private readonly text: string,
    readonly systemId: string | null,
    readonly base = 0,
    private readonly firstLine = 1,
    firstColumn = 1,
  ) {
    this.lineStarts = [1 - firstColumn];
  }

  locate(offset: number): SourcePosition {
    const index = Math.max(offset - this.base, 0);
    const line = this.lineOf(index);
    return {
      line: this.firstLine + line,
      column: index - this.lineStarts[line] + 1,
      systemId: this.systemId,
    };
  }

  /** The line around an offset with a caret under it, or '' if the window has moved on. */
  excerpt(offset: number): string {
    const index = offset - this.base;
    if (index < 0) return '';
    const before = this.text.slice(Math.max(index - EXCERPT_REACH, 0), index).replace(/^[^]*\n/, '');
    const after = this.text.slice(index, index + EXCERPT_REACH).replace(/\n[^]*/, '');
    const line = (before + after).replace(/[\p{Cc}\p{Cs}]/gu, ' ');
    return [line, `${' '.repeat(before.length)}^`].join('\n');
  }

  private lineOf(index: number): number {
    const starts = this.lineStarts;
    let high = starts.length - 1;
    while (!this.exhausted && starts[high] <= index) {
      const lineBreak = this.text.indexOf('\n', starts[high]);
      if (lineBreak < 0) this.exhausted = true;
      else starts[++high] = lineBreak + 1;
    }
    // Most questions are about the line that was reached last.
    let low = high > 0 && starts[high - 1] <= index ? high - 1 : 0;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle] <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
