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

/** Says what is wrong with a document, and where. */
export class ParseError extends Error {
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 units. */
  readonly column: number;
  /** The document or external entity that holds the fault, where its URI is known. */
  readonly systemId: string | null;

  constructor(
    /** The kind of fault. */
    readonly code: ParseErrorCode,
    /** The message without the position. */
    readonly reason: string,
    { line, column, systemId }: SourcePosition,
    /** The text around the fault, and under it a line with a caret. */
    readonly excerpt: string = '',
  ) {
    super(`${reason} (line ${line}, column ${column}${systemId === null ? '' : ` of ${systemId}`})`);
    this.line = line;
    this.column = column;
    this.systemId = systemId;
  }
}
ParseError.prototype.name = 'ParseError';

/** A character as a message shows it: in quotes if it can be seen, else by number. */
export function describeCharacter(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (character === ' ') return 'a space';
  if (character === '\n') return 'a line break';
  if (character === '"') return `'"'`;
  if (!/[\p{C}\p{Z}]/u.test(character)) return `"${character}"`;
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}
