import { defineInterface } from '../../dom/web-idl';

/** The kinds of validity that `nodeValidity` can check, and the three answers. */
export const NodeEditVAL = Object.freeze({
  VAL_WF: 1,
  VAL_NS_WF: 2,
  VAL_INCOMPLETE: 3,
  VAL_SCHEMA: 4,
  VAL_TRUE: 5,
  VAL_FALSE: 6,
  VAL_UNKNOWN: 7,
} as const);

/** The values of an element's `contentType`. */
export const ElementEditVAL = Object.freeze({
  VAL_EMPTY_CONTENTTYPE: 1,
  VAL_ANY_CONTENTTYPE: 2,
  VAL_MIXED_CONTENTTYPE: 3,
  VAL_ELEMENTS_CONTENTTYPE: 4,
  VAL_SIMPLE_CONTENTTYPE: 5,
} as const);

/** VAL_TRUE, VAL_FALSE or VAL_UNKNOWN. All three are truthy, so compare them. */
export type ValidationState = 5 | 6 | 7;

/** Continuous checking was asked of a document that has neither a DTD nor a schema. */
export class ExceptionVAL extends Error {
  declare static readonly NO_SCHEMA_AVAILABLE_ERR: 71;

  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}
defineInterface(ExceptionVAL, 'ExceptionVAL', { NO_SCHEMA_AVAILABLE_ERR: 71 });
ExceptionVAL.prototype.name = 'ExceptionVAL';
