import type { SourcePosition } from '../../../xml/declarations';
import { ParseError } from '../../../xml/parse-error';

/** Something wrong in a schema document. */
export interface SchemaProblem extends SourcePosition {
  /** The rule's name in the Recommendation, such as `src-resolve`. */
  readonly code: string;
  readonly message: string;
}

/** Says why a schema cannot be used. Its own code and position are those of the first error. */
export class SchemaError extends ParseError {
  constructor(
    /** Every error that was found. */
    readonly errors: readonly SchemaProblem[],
  ) {
    super(errors[0].code, errors[0].message, errors[0]);
    if (errors.length > 1) this.message += `, and ${errors.length - 1} more`;
  }
}
SchemaError.prototype.name = 'SchemaError';

/** Collects what is found while a schema loads. */
export class Problems {
  readonly errors: SchemaProblem[] = [];
  readonly warnings: SchemaProblem[] = [];

  error(position: SourcePosition, code: string, message: string): void {
    this.errors.push({ code, message, ...position });
  }

  warn(position: SourcePosition, code: string, message: string): void {
    this.warnings.push({ code, message, ...position });
  }

  /** For an error after which there is no going on. */
  abort(position: SourcePosition, code: string, message: string): never {
    throw new SchemaError([{ code, message, ...position }, ...this.errors]);
  }

  throwIfAny(): void {
    if (this.errors.length > 0) throw new SchemaError(this.errors);
  }
}
