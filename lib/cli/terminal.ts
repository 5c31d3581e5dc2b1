const styles = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Style = keyof typeof styles;
export type Paint = (style: Style, text: string) => string;

/** A job that ends sooner shows no progress. */
const PATIENCE_MS = 400;
const REFRESH_MS = 100;

/** Standard output and standard error, and a line of progress that gives way to both. */
export class Terminal {
  readonly paintOutput = painterFor(process.stdout);
  readonly paintErrors = painterFor(process.stderr);
  private nextProgressAt = performance.now() + PATIENCE_MS;
  private showsProgress = false;

  print(output: string | Uint8Array): void {
    this.clearProgress();
    process.stdout.write(output);
  }

  warn(text: string): void {
    this.clearProgress();
    process.stderr.write(text);
  }

  /** `isLong` announces a step during which nothing can be shown. */
  progress(text: string, isLong = false): void {
    const { stderr } = process;
    if (!stderr.isTTY || process.env.TERM === 'dumb') return;
    if (!isLong && performance.now() < this.nextProgressAt) return;
    this.nextProgressAt = performance.now() + REFRESH_MS;
    this.showsProgress = true;
    // A line that wrapped could not be taken back.
    stderr.write(`\r${printable(text).slice(1 - (stderr.columns || 80))}\x1b[K`);
  }

  clearProgress(): void {
    if (this.showsProgress) process.stderr.write('\r\x1b[K');
    this.showsProgress = false;
  }
}

/** https://no-color.org and https://force-color.org */
function painterFor(stream: NodeJS.WriteStream): Paint {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const hasColour = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && !NO_COLOR && TERM !== 'dumb';
  return (style, text) => (hasColour ? `\x1b[${styles[style]}m${text}\x1b[0m` : text);
}

/** A document's text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function sizeOf(bytes: number): string {
  if (bytes < 1e3) return counted(bytes, 'byte');
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
