import { ParseError } from '../../xml/parse-error';
import { Scanner, type ScanOptions } from '../../xml/scanner';
import { SchemaValidator, type ValidatorOptions } from './assessment/validator';
import type { ValidationError } from './assessment/reporter';
import type { Grammar } from './components/grammar';

export interface TextValidationOptions extends Pick<ValidatorOptions, 'loadHint'> {
  readonly scan: ScanOptions;
  onError(error: ValidationError): void;
}

/** Validates without building a tree. If the text is not well-formed, that is its last error. */
export function validateText(
  grammar: Grammar,
  input: string | Uint8Array,
  { scan, loadHint, onError }: TextValidationOptions,
): void {
  const validator = new SchemaValidator(grammar, {
    loadHint,
    onError,
    locate: (offset) => scanner.locate(offset),
  });
  const scanner: Scanner = new Scanner(validator, scan);
  try {
    scanner.end(input);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { code, reason: message, line, column, systemId } = error;
    onError({ code, message, path: validator.path, line, column, systemId });
  }
}
