import { defineInterface } from '../../dom/web-idl';

const codes = { INVALID_EXPRESSION_ERR: 51, TYPE_ERR: 52 } as const;

/** Carries the type of the constants that `defineInterface` puts on the class and on its prototype. */
const ExceptionBase = Error as unknown as typeof codes & (new (message: string) => Error & typeof codes);

/** A bad expression, or a value of the wrong type. https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#XPathException */
export class XPathException extends ExceptionBase {
  /** The expression at fault, if the fault lies in one. */
  readonly expression: string | null;
  /** The place in the expression, counted from 1 in UTF-16 units. */
  readonly column: number | null;

  constructor(code: number, message: string);
  /** @internal */
  constructor(code: number, message: string, expression: string, index: number);
  constructor(
    readonly code: number,
    message: string,
    expression?: string,
    index = 0,
  ) {
    super(
      expression === undefined ? message : `${message} (column ${index + 1})\n${excerpt(expression, index)}`,
    );
    this.expression = expression ?? null;
    this.column = expression === undefined ? null : index + 1;
  }
}
defineInterface(XPathException, 'XPathException', codes);
XPathException.prototype.name = 'XPathException';

/** @internal The DOM reports this one as a NamespaceError. */
export class UnboundPrefixException extends XPathException {}

const EXCERPT_REACH = 60;

function excerpt(expression: string, index: number): string {
  const start = Math.max(index - EXCERPT_REACH, 0);
  const line = expression.slice(start, index + EXCERPT_REACH).replace(/\s/g, ' ');
  return `  ${line}\n  ${' '.repeat(index - start)}^`;
}

/** @internal */
export function invalidExpression(message: string, expression: string, index: number): never {
  throw new XPathException(codes.INVALID_EXPRESSION_ERR, message, expression, index);
}
