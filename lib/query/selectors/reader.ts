// The tokens of CSS that selectors use. https://drafts.csswg.org/css-syntax/#tokenization
import { fail } from '../../dom/dom-exception';

const ESCAPE = String.raw`\\(?:[\da-fA-F]{1,6}[ \t\n]?|[^\n]|$)`;
const NAME_START = new RegExp(String.raw`--|-?(?:[A-Za-z_\x80-\uFFFF]|${ESCAPE})`, 'y');
const NAME_PART = new RegExp(String.raw`[\w\x80-\uFFFF-]+|${ESCAPE}`, 'y');
const STRING_PART = new RegExp(String.raw`[^"'\\\n]+|\\\n|\\$|${ESCAPE}|["']`, 'y');
const COMMENT = /\/\*[^]*?(?:\*\/|$)/y;
const SPACE = /[ \t\n]+/y;
const REPLACEMENT = '\uFFFD';
const LONGEST_QUOTED = 200;

export class SelectorReader {
  readonly text: string;
  position = 0;

  constructor(private readonly source: string) {
    this.text = source.replace(/\r\n?|\f/g, '\n').replaceAll('\0', REPLACEMENT);
  }

  /** The next character past any comments, or '' at the end. */
  peek(): string {
    while (this.match(COMMENT) !== null);
    return this.text.charAt(this.position);
  }

  /** Consumes `expected` if it comes next. */
  accept(expected: string): boolean {
    this.peek();
    if (!this.text.startsWith(expected, this.position)) return false;
    this.position += expected.length;
    return true;
  }

  /** The end of the text closes whatever is open. */
  close(bracket: ')' | ']'): void {
    this.skipSpace();
    if (this.peek() !== '' && !this.accept(bracket)) this.refuse(`expected "${bracket}"`);
  }

  /** True if there was white space, which a comment is not. */
  skipSpace(): boolean {
    let found = false;
    while (this.peek() !== '' && this.match(SPACE) !== null) found = true;
    return found;
  }

  /** `pattern` is sticky. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.text);
    if (match !== null) this.position = pattern.lastIndex;
    return match;
  }

  identifier(): string | null {
    this.peek();
    NAME_START.lastIndex = this.position;
    if (!NAME_START.test(this.text)) return null;
    let name = '';
    for (let part; (part = this.match(NAME_PART)) !== null;) name += unescape(part[0]);
    return name;
  }

  string(): string | null {
    const quote = this.peek();
    if (quote !== '"' && quote !== "'") return null;
    this.position++;
    let value = '';
    while (this.position < this.text.length) {
      const part = this.match(STRING_PART)?.[0] ?? this.refuse('a string cannot span lines');
      if (part === quote) break;
      if (part !== '\\\n' && part !== '\\') value += unescape(part);
    }
    return value;
  }

  refuse(reason: string): never {
    const { source } = this;
    const shown = source.length > LONGEST_QUOTED ? `${source.slice(0, LONGEST_QUOTED)}…` : source;
    fail('SyntaxError', `'${shown}' is not a valid selector: ${reason} at character ${this.position + 1}`);
  }
}

function unescape(part: string): string {
  if (part[0] !== '\\') return part;
  if (!/[\da-fA-F]/.test(part.charAt(1))) return part.slice(1) || REPLACEMENT;
  const codePoint = parseInt(part.slice(1), 16);
  const isScalar = codePoint > 0 && codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff);
  return isScalar ? String.fromCodePoint(codePoint) : REPLACEMENT;
}
