// https://www.w3.org/TR/DOM-Level-3-Core/core.html#ERROR-Interfaces-DOMError
import type { NodeImpl } from '../../dom/node';
import { defineInterface } from '../../dom/web-idl';
import type { Callback } from '../arguments';

/** Where an error lies. What is not known is -1 or null. */
export interface DOMLocator {
  readonly lineNumber: number;
  readonly columnNumber: number;
  readonly byteOffset: number;
  readonly utf16Offset: number;
  readonly relatedNode: NodeImpl | null;
  readonly uri: string | null;
}

/** What an error handler is given. */
export interface DOMError {
  readonly severity: 1 | 2 | 3;
  readonly message: string;
  /** The standard's name for the fault, or else the code of the ParseError or validity error. */
  readonly type: string;
  readonly relatedException: unknown;
  readonly relatedData: unknown;
  readonly location: DOMLocator;
}

export const DOMError = { SEVERITY_WARNING: 1, SEVERITY_ERROR: 2, SEVERITY_FATAL_ERROR: 3 } as const;

/** Returns false to stop the work. */
export type DOMErrorHandler = Callback<'handleError', (error: DOMError) => unknown>;

/** Ends a load or a save that has failed. Its message is that of the first error, and `errors` has them all. */
export class LSException extends Error {
  declare static readonly PARSE_ERR: 81;
  declare static readonly SERIALIZE_ERR: 82;

  constructor(
    readonly code: 81 | 82,
    message?: string,
    readonly errors: readonly DOMError[] = [],
  ) {
    const cause = errors[0]?.relatedException;
    super(message, cause == null ? undefined : { cause });
  }
}
defineInterface(LSException, 'LSException', { PARSE_ERR: 81, SERIALIZE_ERR: 82 });
LSException.prototype.name = 'LSException';
