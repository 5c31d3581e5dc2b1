import type { Limits } from '../xml/limits';
import type { ParseError } from '../xml/parse-error';
import { Scanner, type ScanOptions } from '../xml/scanner';
import type { XmlSink } from '../xml/sink';

/** The options of every streaming reader. */
export interface ReadOptions {
  /** The document's URI, for errors and as the base of its external entities. */
  readonly systemId?: string | null;
  /** Overrides what the bytes say of themselves. */
  readonly encoding?: string | null;
  readonly limits?: Limits;
  /** @internal */
  readonly onValidityError?: (error: ParseError) => void;
}

/** The options of a reader that waits for its source. */
export interface AsyncOptions {
  /** Stops the reading and closes the source. */
  readonly signal?: AbortSignal;
}

interface Hooks extends Pick<ScanOptions, 'namespaces' | 'resolveEntity'> {
  readonly onUnreadEntity?: (warning: ParseError) => void;
}

export function openScanner(sink: XmlSink, options: ReadOptions, hooks: Hooks = {}): Scanner {
  const { systemId, encoding, limits } = options;
  return new Scanner(sink, { systemId, encoding, limits, ...hooks });
}
