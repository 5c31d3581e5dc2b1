import { defineInterface } from '../web-idl';

/** Thrown under `w3c` rules only. https://www.w3.org/TR/DOM-Level-2-Traversal-Range/ranges.html#RangeException */
export class RangeException extends Error {
  declare static readonly BAD_BOUNDARYPOINTS_ERR: 1;
  declare static readonly INVALID_NODE_TYPE_ERR: 2;
  override readonly name = 'RangeException';

  constructor(
    readonly code: number,
    message?: string,
  ) {
    super(message);
  }
}
defineInterface(RangeException, 'RangeException', { BAD_BOUNDARYPOINTS_ERR: 1, INVALID_NODE_TYPE_ERR: 2 });
