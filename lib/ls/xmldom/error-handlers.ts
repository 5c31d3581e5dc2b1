// Tells a parse's faults to a handler, in the dialect of xmldom 0.9 (`onError`) or of 0.8 (`errorHandler`).
import { ParseError, type ParseErrorCode } from '../../xml/parse-error';

/** The parse goes on after a `warning` or an `error`, and throws after a `fatalError`. */
export type ErrorLevel = 'warning' | 'error' | 'fatalError';

/** The place of a fault, counted from 1. */
export interface ErrorLocator {
  lineNumber?: number;
  columnNumber?: number;
  systemId?: string;
}

/** May throw to stop the parse. */
export type ErrorHandlerFunction = (
  level: ErrorLevel,
  message: string,
  context: { readonly locator: ErrorLocator },
) => void;

/** An object with a method for each level, or one function. A function of two parameters is told the level. */
export type ErrorHandler =
  | ErrorHandlerFunction
  | ((message: string) => void)
  | { readonly [Level in ErrorLevel]?: (message: string) => void };

export interface HandlerOptions {
  /** Is told of each fault. With a handler, the parser goes on after the slips that xmldom goes on after. */
  onError?: ErrorHandlerFunction;
  /** The older form of `onError`. The parser then also goes on after an undeclared prefix, as xmldom 0.8 does. */
  errorHandler?: ErrorHandler;
  /**
   * An object is moved to each fault before the handler is called, and its `systemId` names the document.
   * Nodes have a `lineNumber` and a `columnNumber` whatever this says.
   */
  locator?: boolean | ErrorLocator;
}

/** A handler for `onError` that stops the parse at the first `error`. */
export function onErrorStopParsing(level?: ErrorLevel, message?: string): void {
  if (level === 'error') throw new Error(message);
}

/** A handler for `onError` that stops the parse at the first fault of any level. */
export function onWarningStopParsing(_level?: ErrorLevel, message?: string): never {
  throw new Error(message);
}

/** Clients match xmldom's wording, so a report opens with it. `$1` is the first name in the reason. */
const familiarWording = new Map<ParseErrorCode, string>([
  ['undeclared-entity', 'entity not found:&$1;'],
  ['missing-attribute-value', 'attribute "$1" missed value'],
  ['unquoted-attribute-value', 'attribute "$1" missed quot'],
  ['missing-space', 'attribute space is required'],
  ['duplicate-attribute', 'Attribute $1 redefined'],
  ['mismatched-tag', 'Opening and ending tag mismatch'],
  ['unclosed-element', 'unclosed xml tag(s)'],
  ['missing-root', 'missing root element'],
]);

function describe({ code, reason, message }: ParseError): string {
  const wording = familiarWording.get(code)?.replace('$1', () => /["&]([^";]*)/.exec(reason)?.[1] ?? '');
  return wording === undefined ? message : `${wording} - ${message}`;
}

/** Serves one parse. */
export class FaultReporter {
  readonly locator: ErrorLocator;
  private hasStopped = false;

  constructor(private readonly options: HandlerOptions) {
    this.locator = (typeof options.locator === 'object' && options.locator) || {};
  }

  /** For `ScanOptions`. Without a handler, slips are thrown. */
  get recover(): ((slip: ParseError) => void) | undefined {
    const { onError, errorHandler } = this.options;
    if (!onError && !errorHandler) return undefined;
    return (slip) => {
      if (slip.code === 'unbound-prefix' && onError) throw slip;
      this.report(
        slip.code === 'undeclared-entity' || slip.code === 'unbound-prefix' ? 'error' : 'warning',
        slip,
      );
    };
  }

  /** Reports what ended the parse, unless the handler itself did. */
  reportFatal(thrown: unknown): void {
    if (thrown instanceof ParseError && !this.hasStopped) this.report('fatalError', thrown);
  }

  private report(level: ErrorLevel, fault: ParseError): void {
    const { onError, errorHandler } = this.options;
    const context = { locator: Object.assign(this.locator, fault.locator) };
    try {
      if (onError) onError(level, describe(fault), context);
      else if (errorHandler) callErrorHandler(errorHandler, level, fault, context);
    } catch (cause) {
      this.hasStopped = true;
      throw onError && !(cause instanceof ParseError) ? stoppedBy(cause, fault) : cause;
    }
  }
}

function callErrorHandler(
  handler: ErrorHandler,
  level: ErrorLevel,
  fault: ParseError,
  context: { locator: ErrorLocator },
): void {
  const message = `[xmldom ${level}]\t${describe(fault)}\n@${fault.systemId ?? ''}#[line:${fault.line},col:${fault.column}]`;
  if (typeof handler !== 'function') handler[level]?.(message);
  else if (handler.length >= 2) (handler as ErrorHandlerFunction)(level, message, context);
  else (handler as (message: string) => void)(message);
}

function stoppedBy(cause: unknown, fault: ParseError): ParseError {
  const reason = `${fault.reason}, and onError threw ${String(cause)}`;
  return Object.assign(new ParseError(fault.code, reason, fault, fault.excerpt), { cause });
}
