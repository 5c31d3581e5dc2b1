// css-select, set up for tridom's nodes. It is given tokens, never text, and folds no case itself.
import { _compileUnsafe, type Options } from 'css-select';
import { attributeValue } from '../../dom/attribute-list';
import type { Element } from '../../dom/element';
import { kName } from '../../dom/internals';
import type { Test } from './query';
import { parentElement, previousElement } from './relations';
import type { Operator } from './syntax';

export type Token =
  | { type: 'child' | 'adjacent' }
  | { type: 'tag'; name: string }
  | { type: 'attribute'; name: string; action: string; value: string; ignoreCase: false }
  | { type: 'pseudo'; name: 'is' | 'not'; data: Token[][] }
  | { type: 'pseudo'; name: string; data: null };

const actions = { '=': 'equals', '|=': 'hyphen', '^=': 'start', '$=': 'end', '*=': 'any' };

/** css-select's `~=` splits at Unicode white space, which CSS does not. */
type EngineOperator = Exclude<Operator, '~='>;

const elementAdapter = {
  isTag: () => true,
  getName: (element: Element) => element[kName].localName,
  getParent: parentElement,
  prevElementSibling: previousElement,
  hasAttrib: (element: Element, name: string) => attributeValue(element, name) !== null,
  getAttributeValue: (element: Element, name: string) => attributeValue(element, name) ?? undefined,
};

/** Takes a string for an element that has it as the value of every attribute. */
const stringAdapter = { getAttributeValue: (value: string) => value };

function compileTokens<Subject>(
  tokens: Token[],
  adapter: object,
  pseudos: object,
): (subject: Subject) => boolean {
  const options = { adapter, pseudos, xmlMode: true, cacheResults: false, relativeSelector: false };
  return _compileUnsafe([tokens] as never, options as Options<Subject, Subject>);
}

export function attributeToken(name: string, operator: EngineOperator | null, value: string): Token {
  const action = operator === null ? 'exists' : actions[operator];
  return { type: 'attribute', name, action, value, ignoreCase: false };
}

export function valueTest(operator: EngineOperator, value: string): (actual: string) => boolean {
  return compileTokens([attributeToken('', operator, value)], stringAdapter, {});
}

/** Compiles the tokens of one selector, among which tests of our own stand as pseudo-classes. */
export class Engine {
  private readonly pseudos: Record<string, Test> = {};
  private count = 0;

  tokenFor(test: Test): Token {
    const name = `test-${this.count++}`;
    this.pseudos[name] = test;
    return { type: 'pseudo', name, data: null };
  }

  compile(tokens: Token[]): Test {
    const [first] = tokens;
    const isOwnTest = tokens.length === 1 && first.type === 'pseudo' && first.data === null;
    return isOwnTest ? this.pseudos[first.name] : compileTokens(tokens, elementAdapter, this.pseudos);
  }
}
