// https://www.w3.org/TR/xpath-10/#section-Expressions
import { intern } from '../../../xml/strings';
import { invalidExpression } from '../exception';
import {
  anyNodeStep,
  type ArithmeticOperator,
  axes,
  type Axis,
  type ComparisonOperator,
  type Expression,
  type FreeNames,
  type NodeTest,
  type ParsedExpression,
  type Step,
} from './expression';
import { type Token, tokenize } from './tokens';

/** Parsing, compiling and evaluating all recurse over the nesting. */
export const MAX_NESTING = 100;

const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'];

export function parse(source: string): ParsedExpression {
  const parser = new Parser(source);
  return { source, root: parser.readAll(), ...parser.names };
}

class Parser {
  readonly names: FreeNames = { prefixes: new Map(), variables: new Map(), functions: new Map() };
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(private readonly source: string) {
    this.tokens = tokenize(source);
  }

  readAll(): Expression {
    const expression = this.readOr();
    if (this.token.kind !== 'end') this.unexpected('an operator or the end of the expression');
    return expression;
  }

  private readOr(): Expression {
    return this.readList('or', 'or', () => this.readList('and', 'and', () => this.readEquality()));
  }

  private readEquality(): Expression {
    return this.readComparisons(['=', '!='], () =>
      this.readComparisons(['<', '<=', '>', '>='], () => this.readSum()),
    );
  }

  private readSum(): Expression {
    return this.readArithmetic(['+', '-'], () =>
      this.readArithmetic(['*', 'div', 'mod'], () => this.readUnary()),
    );
  }

  private readUnary(): Expression {
    const { index } = this.token;
    if (!this.skip('-')) return this.readList('union', '|', () => this.readPath());
    this.descend();
    const operands = [this.readUnary()];
    this.depth--;
    return { kind: 'negation', operands, index };
  }

  private readList(
    kind: 'or' | 'and' | 'union',
    operator: string,
    readOperand: () => Expression,
  ): Expression {
    const operands = [readOperand()];
    while (this.skip(operator)) operands.push(readOperand());
    return operands.length === 1 ? operands[0] : { kind, operands, index: operands[0].index };
  }

  private readComparisons(allowed: ComparisonOperator[], readOperand: () => Expression): Expression {
    const { depth } = this;
    let left = readOperand();
    for (let operator; (operator = this.skipOneOf(allowed));) {
      this.descend();
      left = { kind: 'comparison', operator, operands: [left, readOperand()], index: left.index };
    }
    this.depth = depth;
    return left;
  }

  private readArithmetic(allowed: ArithmeticOperator[], readOperand: () => Expression): Expression {
    const operands = [readOperand()];
    const operators: ArithmeticOperator[] = [];
    for (let operator; (operator = this.skipOneOf(allowed));) {
      operators.push(operator);
      operands.push(readOperand());
    }
    return operands.length === 1
      ? operands[0]
      : { kind: 'arithmetic', operators, operands, index: operands[0].index };
  }

  private readPath(): Expression {
    const { index, text } = this.token;
    if (text === '/' && !startsStep(this.tokens[this.position + 1])) {
      this.position++;
      return { kind: 'path', start: 'root', steps: [], index };
    }
    if (text === '/' || text === '//')
      return { kind: 'path', start: 'root', steps: this.readSteps([]), index };
    if (startsStep(this.token) && !this.isAtCall()) {
      return { kind: 'path', start: 'context', steps: this.readSteps([this.readStep()]), index };
    }
    const subject = this.readPrimary();
    const predicates = this.readPredicates();
    const start: Expression =
      predicates.length === 0 ? subject : { kind: 'filter', subject, predicates, index };
    const steps = this.readSteps([]);
    return steps.length === 0 ? start : { kind: 'path', start, steps, index };
  }

  private readSteps(steps: Step[]): Step[] {
    for (let { index } = this.token; ; index = this.token.index) {
      if (this.skip('//')) steps.push(anyNodeStep('descendant-or-self', index));
      else if (!this.skip('/')) return steps;
      steps.push(this.readStep());
    }
  }

  private readStep(): Step {
    const { index } = this.token;
    if (this.skip('.')) return anyNodeStep('self', index);
    if (this.skip('..')) return anyNodeStep('parent', index);
    return { axis: this.readAxis(), test: this.readNodeTest(), predicates: this.readPredicates(), index };
  }

  private readAxis(): Axis {
    if (this.skip('@')) return 'attribute';
    if (!this.isAtNameBefore('::')) return 'child';
    const axis = this.skipOneOf(axes) ?? this.fail(`There is no axis "${this.token.text}"`);
    this.expect('::');
    return axis;
  }

  private readNodeTest(): NodeTest {
    if (this.skip('*')) return { kind: 'name', prefix: null, localName: null };
    const { kind, text, index } = this.token;
    if (kind !== 'name') this.unexpected('a name, "*" or a test such as text()');
    if (this.isAtCall()) this.fail(`In XPath 1.0 a step cannot be a function, as ${text}() is here`);
    if (this.isAtNameBefore('(')) return this.readTypeTest();
    this.position++;
    const colon = text.indexOf(':');
    const prefix = colon < 0 ? null : note(this.names.prefixes, text.slice(0, colon), index);
    return { kind: 'name', prefix, localName: text.endsWith('*') ? null : intern(text.slice(colon + 1)) };
  }

  private readTypeTest(): NodeTest {
    const kind = this.take().text as Exclude<NodeTest['kind'], 'name'>;
    this.expect('(');
    const test: NodeTest =
      kind === 'processing-instruction'
        ? { kind, target: this.token.kind === 'literal' ? this.take().text.slice(1, -1) : null }
        : { kind };
    this.expect(')');
    return test;
  }

  private readPredicates(): Expression[] {
    const predicates: Expression[] = [];
    for (; this.skip('['); this.expect(']')) predicates.push(this.readNested());
    return predicates;
  }

  private readPrimary(): Expression {
    if (this.skip('(')) {
      const expression = this.readNested();
      this.expect(')');
      return expression;
    }
    const { kind, text, index } = this.token;
    if (kind === 'symbol' || kind === 'end') this.unexpected('an expression');
    this.position++;
    if (kind === 'number') return { kind, value: Number(text), index };
    if (kind === 'literal') return { kind: 'string', value: text.slice(1, -1), index };
    if (kind === 'variable') return { kind, name: note(this.names.variables, text.slice(1), index), index };
    return {
      kind: 'call',
      name: note(this.names.functions, text, index),
      operands: this.readArguments(),
      index,
    };
  }

  private readArguments(): Expression[] {
    const operands: Expression[] = [];
    this.expect('(');
    if (this.skip(')')) return operands;
    do operands.push(this.readNested());
    while (this.skip(','));
    if (!this.skip(')')) this.unexpected('"," or ")"');
    return operands;
  }

  private readNested(): Expression {
    this.descend();
    const expression = this.readOr();
    this.depth--;
    return expression;
  }

  private descend(): void {
    if (++this.depth > MAX_NESTING) this.fail(`The expression is nested more than ${MAX_NESTING} deep`);
  }

  private get token(): Token {
    return this.tokens[this.position];
  }

  private isAtNameBefore(symbol: string): boolean {
    return this.token.kind === 'name' && this.tokens[this.position + 1].text === symbol;
  }

  private isAtCall(): boolean {
    return this.isAtNameBefore('(') && !NODE_TYPES.includes(this.token.text);
  }

  private take(): Token {
    return this.tokens[this.position++];
  }

  private skip(text: string): boolean {
    if (this.token.text !== text) return false;
    this.position++;
    return true;
  }

  private skipOneOf<Text extends string>(choices: readonly Text[]): Text | undefined {
    return choices.find((text) => this.skip(text));
  }

  private expect(symbol: string): void {
    if (!this.skip(symbol)) this.unexpected(`"${symbol}"`);
  }

  private unexpected(expected: string): never {
    const { kind, text } = this.token;
    const found =
      kind === 'end' ? 'the expression ends' : `found ${kind === 'literal' ? 'a string' : `"${text}"`}`;
    this.fail(`Expected ${expected}, but ${found}`);
  }

  private fail(message: string): never {
    invalidExpression(message, this.source, this.token.index);
  }
}

function startsStep({ kind, text }: Token): boolean {
  return kind === 'name' || text === '*' || text === '@' || text === '.' || text === '..';
}

function note(uses: Map<string, number>, name: string, index: number): string {
  if (!uses.has(name)) uses.set(name, index);
  return name;
}
