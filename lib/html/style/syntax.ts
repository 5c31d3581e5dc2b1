// As much of CSS's syntax as it takes to tell where a value, a declaration or a rule ends.
// https://drafts.csswg.org/css-syntax/#tokenization

/** Every token is kept as its text. A run of white space and comments becomes one space. */
export type Tokens = readonly string[];

const comment = String.raw`/\*[^]*?(?:\*/|$)`;
const quoted = (quote: string): string =>
  String.raw`${quote}[^${quote}\\\n\r\f]*(?:\\[^][^${quote}\\\n\r\f]*)*${quote}`;
const unquotedUrl = String.raw`url\([ \t\n\r\f]*(?![ \t\n\r\f"'])[^)\\]*(?:\\[^][^)\\]*)*(?:\)|\\?$)`;
const word = String.raw`(?:[\w#@%.+\0\x80-\uffff-]+|\\(?:[\da-f]{1,6}[ \t\n\r\f]?|[^\n\r\f]))+`;
const token = new RegExp(
  String.raw`((?:[ \t\n\r\f]+|${comment})+)|${quoted('"')}|${quoted("'")}|${unquotedUrl}|${word}|[^]`,
  'gi',
);

export function tokenize(text: string): Tokens {
  const tokens: string[] = [];
  token.lastIndex = 0;
  for (let match; (match = token.exec(text)) !== null;) tokens.push(match[1] === undefined ? match[0] : ' ');
  return tokens;
}

export function trim(tokens: Tokens): Tokens {
  return tokens.slice(tokens[0] === ' ' ? 1 : 0, tokens.at(-1) === ' ' ? -1 : undefined);
}

const closers = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));

/** The index of the bracket that closes the one at `start`, or the length. For any other token, `start`. */
export function endOfComponent(tokens: Tokens, start: number): number {
  if (!closers.has(tokens[start])) return start;
  const awaited: string[] = [];
  for (let index = start; index < tokens.length; index++) {
    if (closers.has(tokens[index])) awaited.push(closers.get(tokens[index])!);
    else if (tokens[index] === awaited.at(-1) && awaited.pop() && awaited.length === 0) return index;
  }
  return tokens.length;
}

/** Splits at each separator that is outside all brackets. */
export function split(tokens: Tokens, separator: string): Tokens[] {
  const pieces: Tokens[] = [];
  let start = 0;
  for (let index = 0; index < tokens.length; index = endOfComponent(tokens, index) + 1) {
    if (tokens[index] !== separator) continue;
    pieces.push(tokens.slice(start, index));
    start = index + 1;
  }
  return [...pieces, tokens.slice(start)];
}

/** The parts of a value that spaces divide. */
export function partsOf(value: string): string[] {
  return split(tokenize(value), ' ').map((part) => part.join(''));
}

/** True if the tokens, written as a value, can neither end their declaration nor run on into the next. */
export function isSelfContained(tokens: Tokens): boolean {
  for (let index = 0; index < tokens.length; index++) {
    if (/^[;!)\]}]$/.test(tokens[index])) return false;
    index = endOfComponent(tokens, index);
    if (index === tokens.length) return false;
  }
  return tokens.every((text, index) => !isOpenEnded(text, tokens[index + 1]));
}

function isOpenEnded(text: string, next: string | undefined): boolean {
  if (text === '"' || text === "'" || text === '\\') return true;
  if (/^url\(/i.test(text)) return !text.replace(/\\[^]/g, '').endsWith(')');
  // A browser may read this name as `url`, and quotes mean nothing after that.
  return next === '(' && /\\|url$/i.test(text) && !/^url$/i.test(text);
}

/** A declaration, a rule, or an at-rule without a block. */
export interface Statement {
  readonly prelude: Tokens;
  readonly block: Tokens | null;
}

export function parseStatements(tokens: Tokens): Statement[] {
  const statements: Statement[] = [];
  for (let start = 0; start < tokens.length; start++) {
    if (tokens[start] === ' ' || tokens[start] === ';') continue;
    // The value of a custom property may hold a block.
    const opener = tokens[start].startsWith('--') ? null : '{';
    let stop = start;
    while (stop < tokens.length && tokens[stop] !== ';' && tokens[stop] !== opener) {
      stop = endOfComponent(tokens, stop) + 1;
    }
    const end = endOfComponent(tokens, stop);
    const block = tokens[stop] === opener ? tokens.slice(stop + 1, end) : null;
    statements.push({ prelude: trim(tokens.slice(start, stop)), block });
    start = end;
  }
  return statements;
}
