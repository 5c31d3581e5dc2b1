import type { SourcePosition } from '../../xml/declarations';
import type { ScannerValidityCode } from '../../xml/scan-options';

/** The constraint that was broken. A message may be reworded; a code stays. */
export type DtdErrorCode =
  | ScannerValidityCode
  | 'limit-exceeded'
  | 'missing-doctype'
  | 'wrong-root-element'
  | 'undeclared-element'
  | 'unexpected-element'
  | 'unexpected-content'
  | 'incomplete-content'
  | 'undeclared-attribute'
  | 'missing-attribute'
  | 'invalid-attribute-value'
  | 'duplicate-id'
  | 'unknown-id'
  | 'undeclared-notation'
  | 'invalid-element-declaration'
  | 'invalid-attribute-declaration'
  | 'standalone-default'
  | 'standalone-white-space';

/** One way in which a document breaks its DTD. */
export interface DtdError extends SourcePosition {
  readonly code: DtdErrorCode;
  /** What was found, and what was expected. */
  readonly message: string;
}
