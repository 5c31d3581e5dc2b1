import type { NodeImpl } from '../../dom/node';
import { positionOf } from '../../dom/source-position';
import type { SourcePosition } from '../../xml/declarations';
import { toFunction } from '../arguments';
import { DOMError, type DOMErrorHandler, LSException } from './errors';

export interface Problem {
  readonly type: string;
  readonly message: string;
  readonly node?: NodeImpl | null;
  /** By default, that of the node. */
  readonly position?: SourcePosition | null;
  readonly exception?: unknown;
}

/** Tells an error handler of the problems of one load, save or normalisation, and throws when that has to end. */
export class ErrorReporter {
  private readonly errors: DOMError[] = [];
  private stop: LSException | null = null;

  constructor(
    private readonly handler: DOMErrorHandler | null,
    private readonly code: LSException['code'],
  ) {}

  warn(problem: Problem): void {
    this.report(DOMError.SEVERITY_WARNING, problem);
  }

  /** The work goes on, to find more, but cannot succeed. */
  error(problem: Problem): void {
    this.report(DOMError.SEVERITY_ERROR, problem);
  }

  fatal(problem: Problem): never {
    this.report(DOMError.SEVERITY_FATAL_ERROR, problem);
    this.halt();
  }

  /** Runs something that reads or writes, and makes its failure a fatal error. */
  attempt<Result>(type: string, action: () => Result): Result {
    try {
      return action();
    } catch (exception) {
      this.failWith(type, exception);
    }
  }

  failWith(type: string, exception: unknown): never {
    this.fatal({
      type,
      message: (exception as Partial<Error> | null)?.message ?? String(exception),
      exception,
    });
  }

  throwIfFailed(): void {
    if (this.errors.length > 0) this.halt();
  }

  /** Whether this is what it threw itself. */
  isStop(thrown: unknown): boolean {
    return thrown === this.stop;
  }

  private report(
    severity: DOMError['severity'],
    { type, message, node = null, position, exception }: Problem,
  ): void {
    const place = position ?? (node && positionOf(node));
    const error: DOMError = {
      severity,
      message,
      type,
      relatedException: exception ?? null,
      relatedData: node,
      location: {
        lineNumber: place?.line || -1,
        columnNumber: place?.column || -1,
        byteOffset: -1,
        utf16Offset: -1,
        relatedNode: node,
        uri: place?.systemId ?? null,
      },
    };
    const goesOn = this.handler === null || toFunction(this.handler, 'handleError')(error) !== false;
    if (severity !== DOMError.SEVERITY_WARNING || !goesOn) this.errors.push(error);
    if (!goesOn) this.halt();
  }

  private halt(): never {
    const [{ message, location }, ...others] = this.errors;
    const { lineNumber, columnNumber, uri } = location;
    const place =
      lineNumber < 0 ? '' : ` (line ${lineNumber}, column ${columnNumber}${uri ? ` of ${uri}` : ''})`;
    const more = others.length === 0 ? '' : `, and ${others.length} more`;
    throw (this.stop = new LSException(this.code, message + place + more, this.errors));
  }
}
