import type { SourcePosition } from './declarations';

/** The kind of fault, for programs to test. A message may be reworded; a code stays. */
export type ParseErrorCode =
  | 'syntax'
  | 'unexpected-end'
  | 'unsupported-encoding'
  | 'encoding-mismatch'
  | 'invalid-bytes'
  | 'invalid-character'
  | 'invalid-character-reference'
  | 'invalid-declaration'
  | 'invalid-name'
  | 'invalid-comment'
  | 'invalid-namespace-declaration'
  | 'unbound-prefix'
  | 'reserved-target'
  | 'missing-root'
  | 'content-outside-root'
  | 'misplaced-markup'
  | 'mismatched-tag'
  | 'unclosed-element'
  | 'duplicate-attribute'
  | 'missing-attribute-value'
  | 'missing-space'
  | 'unquoted-attribute-value'
  | 'less-than-in-attribute'
  | 'cdata-end-in-text'
  | 'bare-ampersand'
  | 'undeclared-entity'
  | 'recursive-entity'
  | 'unbalanced-entity'
  | 'forbidden-entity-reference'
  | 'doctype-not-allowed'
  | 'limit-exceeded'
  // Validators and stricter readers add their own.
  | (string & {});

/** A position as @xmldom/xmldom gives it. */
export interface XmldomLocator {
  readonly lineNumber?: number;
  readonly columnNumber?: number;
}

type OwnArguments = [code: ParseErrorCode, reason: string, position: SourcePosition, excerpt?: string];
type XmldomArguments = [message: string, locator?: XmldomLocator, cause?: unknown];

/** Says what is wrong with a document, and where. */
export class ParseError extends Error {
  /** The kind of fault. */
  readonly code: ParseErrorCode;
  /** The message without the position. */
  readonly reason: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 units. */
  readonly column: number;
  /** The document or external entity that holds the fault, where its URI is known. */
  readonly systemId: string | null;
  /** The text around the fault, and under it a line with a caret. */
  readonly excerpt: string;

  /** The second form is for code written for @xmldom/xmldom, which throws it from its error handlers. */
  constructor(...given: OwnArguments | XmldomArguments) {
    const isOwn = typeof given[1] === 'string';
    const [code, reason, position, excerpt = ''] = isOwn
      ? (given as OwnArguments)
      : fromXmldom(...(given as XmldomArguments));
    super(isOwn ? `${reason} (${describePosition(position)})` : reason);
    if (!isOwn && given[2] !== undefined) this.cause = given[2];
    this.code = code;
    this.reason = reason;
    this.line = position.line;
    this.column = position.column;
    this.systemId = position.systemId;
    this.excerpt = excerpt;
  }

  /** The position under the names that @xmldom/xmldom uses. */
  get locator(): Required<XmldomLocator> {
    return { lineNumber: this.line, columnNumber: this.column };
  }
}
ParseError.prototype.name = 'ParseError';

function fromXmldom(...[message, locator]: XmldomArguments): OwnArguments {
  return [
    'syntax',
    message,
    { line: locator?.lineNumber ?? 0, column: locator?.columnNumber ?? 0, systemId: null },
  ];
}

function describePosition({ line, column, systemId }: SourcePosition): string {
  return `line ${line}, column ${column}${systemId === null ? '' : ` of ${systemId}`}`;
}

/** A character as a message shows it: in quotes if it can be seen, else by number. */
export function describeCharacter(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (character === ' ') return 'a space';
  if (character === '\n') return 'a line break';
  if (character === '"') return `'"'`;
  if (!/[\p{C}\p{Z}]/u.test(character)) return `"${character}"`;
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}
