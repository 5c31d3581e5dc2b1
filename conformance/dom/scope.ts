/** The descriptions are untyped, and so is whatever the DOM under test returns. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Value = any;

const keywords = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

function unquoteJavaString(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, hex, character) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : (escapes[character] ?? character),
    );
}

/** The variables of a test, of a callback object or of one call to it. */
export class Scope {
  readonly #variables = new Map<string, Value>();

  constructor(private readonly outer?: Scope) {}

  declare(name: string, value: Value): void {
    this.#variables.set(name, value);
  }

  assign(name: string, value: Value): void {
    this.#holderOf(name).set(name, value);
  }

  /** The value of an operand: a variable, a number, a keyword or a quoted string. */
  evaluate(operand: string): Value {
    if (operand.startsWith('"')) return unquoteJavaString(operand);
    if (/^-?\d/.test(operand)) return Number(operand);
    return keywords.has(operand) ? keywords.get(operand) : this.#holderOf(operand).get(operand);
  }

  #holderOf(name: string): Map<string, Value> {
    if (this.#variables.has(name)) return this.#variables;
    if (this.outer) return this.outer.#holderOf(name);
    throw new Error(`The test uses the undeclared variable ${name}`);
  }
}
