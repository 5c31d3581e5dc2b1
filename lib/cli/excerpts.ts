import { guessEncoding } from './encodings';
import type { Input } from './input';
import { printable } from './terminal';

const REACH = 60;

/** Quotes places in a file, from first to last, in little memory however large the file or long its lines. */
export class Excerpts {
  private readonly pieces: Generator<string>;
  /** The text from this line and column on, as far as it has been read. */
  private text = '';
  private line = 1;
  private column = 1;

  constructor(input: Input) {
    this.pieces = textOf(input);
  }

  /** The line and, under it, a caret. Empty if the file cannot be read so far. */
  at(line: number, column: number): string {
    const from = Math.max(column - REACH, 1);
    while (this.line < line) {
      const end = this.text.indexOf('\n');
      this.text = end < 0 ? '' : this.text.slice(end + 1);
      if (end >= 0) [this.line, this.column] = [this.line + 1, 1];
      else if (!this.readOn()) return '';
    }
    do {
      const passed = Math.min(from - this.column, this.text.split('\n', 1)[0].length);
      this.text = this.text.slice(passed);
      this.column += passed;
    } while (this.text.length < REACH * 2 && this.readOn());
    if (this.column < from) return '';
    const shown = this.text.slice(0, REACH * 2).split('\n', 1)[0];
    return `${printable(shown)}\n${' '.repeat(column - from)}^`;
  }

  close(): void {
    this.pieces.return(undefined);
  }

  private readOn(): boolean {
    const { done, value } = this.pieces.next();
    if (!done) this.text += value;
    return !done;
  }
}

/** With line ends as the parser counts them. */
function* textOf(input: Input): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let endedInReturn = false;
  for (const chunk of input.reread()) {
    try {
      decoder ??= new TextDecoder(input.encoding ?? guessEncoding(chunk));
    } catch {
      return;
    }
    const text = decoder.decode(chunk, { stream: true });
    yield text.slice(endedInReturn && text.startsWith('\n') ? 1 : 0).replace(/\r\n?/g, '\n');
    endedInReturn = text.endsWith('\r');
  }
}
