// https://www.w3.org/TR/xpath-10/#exprlex
import { isNcName } from '../../../xml/characters';
import { invalidExpression } from '../exception';

/** Whether `*` or a name is an operator depends on where it stands, which the parser knows. */
export interface Token {
  readonly kind: 'number' | 'symbol' | 'literal' | 'variable' | 'name' | 'end';
  /** As written. A name may have a prefix, and be `prefix:*`. */
  readonly text: string;
  readonly index: number;
}

/** Takes in all beyond ASCII; `isNcName` has the last word. */
const NAME = '[A-Za-z_\\x80-\\uFFFF][-.\\w\\x80-\\uFFFF]*';
const SPACE = /[ \t\r\n]*/y;
const FORMS: readonly [Token['kind'], RegExp][] = [
  ['name', new RegExp(`${NAME}(?::(?:${NAME}|\\*))?`, 'y')],
  ['number', /\d+(?:\.\d*)?|\.\d+/y],
  ['symbol', /\/\/|\.\.|::|[!<>]=|[-+*=<>|/()[\].@,]/y],
  ['literal', /"[^"]*"|'[^']*'/y],
  ['variable', new RegExp(`\\$${NAME}(?::${NAME})?`, 'y')],
];

export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; ; index += tokens.at(-1)!.text.length) {
    SPACE.lastIndex = index;
    SPACE.test(source);
    index = SPACE.lastIndex;
    if (index === source.length) return [...tokens, { kind: 'end', text: '', index }];
    tokens.push(tokenAt(source, index));
  }
}

function tokenAt(source: string, index: number): Token {
  for (const [kind, form] of FORMS) {
    form.lastIndex = index;
    if (!form.test(source)) continue;
    const text = source.slice(index, form.lastIndex);
    if ((kind === 'name' || kind === 'variable') && !text.split(/[$:*]/).filter(Boolean).every(isNcName)) {
      invalidExpression(`"${text}" has a character that a name cannot have`, source, index);
    }
    return { kind, text, index };
  }
  const character = source[index];
  const isQuote = character === '"' || character === "'";
  invalidExpression(
    isQuote ? 'This string is never closed' : `Unexpected ${JSON.stringify(character)}`,
    source,
    index,
  );
}
