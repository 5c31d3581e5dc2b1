import { defineInterface } from './web-idl';

/** In the order of their codes, which start at 1. https://webidl.spec.whatwg.org/#idl-DOMException-error-names */
const namesWithCodes = [
  'IndexSizeError',
  'DOMStringSizeError',
  'HierarchyRequestError',
  'WrongDocumentError',
  'InvalidCharacterError',
  'NoDataAllowedError',
  'NoModificationAllowedError',
  'NotFoundError',
  'NotSupportedError',
  'InUseAttributeError',
  'InvalidStateError',
  'SyntaxError',
  'InvalidModificationError',
  'NamespaceError',
  'InvalidAccessError',
  'ValidationError',
  'TypeMismatchError',
] as const;

export type DomErrorName =
  | (typeof namesWithCodes)[number]
  | 'SecurityError'
  | 'AbortError'
  | 'InvalidNodeTypeError'
  | 'NotAllowedError';

type ExceptionCodes = {
  readonly [
    Name in
      | 'INDEX_SIZE'
      | 'DOMSTRING_SIZE'
      | 'HIERARCHY_REQUEST'
      | 'WRONG_DOCUMENT'
      | 'INVALID_CHARACTER'
      | 'NO_DATA_ALLOWED'
      | 'NO_MODIFICATION_ALLOWED'
      | 'NOT_FOUND'
      | 'NOT_SUPPORTED'
      | 'INUSE_ATTRIBUTE'
      | 'INVALID_STATE'
      | 'SYNTAX'
      | 'INVALID_MODIFICATION'
      | 'NAMESPACE'
      | 'INVALID_ACCESS'
      | 'VALIDATION'
      | 'TYPE_MISMATCH'
      | 'INVALID_NODE_TYPE' as `${Name}_ERR`
  ]: number;
};

interface PlatformException extends Error, ExceptionCodes {
  get code(): number;
}

const PlatformException: ExceptionCodes & (new (message?: string, name?: string) => PlatformException) =
  globalThis.DOMException;

/** Has both the `code` of DOM Level 3 and the `name` of Web IDL. It is also an instance of the global class. */
export class DOMException extends PlatformException {
  constructor(message?: string, name?: string);
  /** The form of DOM Level 3, code first. */
  constructor(code: number, message?: string);
  constructor(first?: string | number, second?: string) {
    if (typeof first === 'number') super(second, namesWithCodes[first - 1]);
    else super(first, second);
  }

  /** Web IDL has dropped three codes of Level 3, that of ValidationError among them. */
  override get code(): number {
    return (
      Reflect.get(PlatformException.prototype, 'code', this) || namesWithCodes.indexOf(this.name as never) + 1
    );
  }
}
defineInterface(DOMException, 'DOMException');

export function fail(name: DomErrorName, message: string): never {
  throw new DOMException(message, name);
}
