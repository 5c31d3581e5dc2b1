import type { SaxHandler, SaxLocator } from './handler';
import { SaxSink } from './sax-sink';
import { BOOLEAN, checkOptions } from '../../ls/arguments';
import { toResolveEntity } from '../../ls/resources';
import { ParseError } from '../../xml/parse-error';
import type { EntityRequest, ResolvedEntity } from '../../xml/scan-options';
import type { Scanner } from '../../xml/scanner';
import { resolveUri } from '../../xml/uri';
import { AsyncFeed, type Consumer, SyncFeed } from '../feed';
import { type AsyncOptions, openScanner, type ReadOptions, readOptionRules } from '../options';
import type { Chunk, Source, SyncSource } from '../source';

/** SAX2's two features, beside the options of every reader. */
export interface SaxOptions extends ReadOptions {
  /** False reads plain XML, in which a colon means nothing. Default: true. */
  readonly namespaces?: boolean;
  /** Lists `xmlns` attributes among the others. Default: false. */
  readonly namespacePrefixes?: boolean;
}

const optionRules = { ...readOptionRules, namespaces: BOOLEAN, namespacePrefixes: BOOLEAN };

/** Is given a document in chunks, and calls a handler for what it finds in them. */
export class SaxParser {
  private readonly scanner: Scanner;
  private readonly sink: SaxSink;
  private state: 'new' | 'reading' | 'failed' = 'new';

  constructor(
    private readonly handler: SaxHandler,
    options: SaxOptions = {},
  ) {
    checkOptions(options, optionRules, 'SaxParser');
    if (typeof handler !== 'object' || handler === null)
      throw new TypeError('A SAX parser needs a handler object');
    const onValidityError = options.onValidityError ?? handler.error?.bind(handler);
    const fallback = toResolveEntity(options.resolver);
    const resolveEntity = (request: EntityRequest): ResolvedEntity | null =>
      this.askHandler(request) ?? fallback?.(request) ?? this.warnOfUnread(request);
    const namespaces = options.namespaces ?? true;
    this.sink = new SaxSink(handler, options.namespacePrefixes === true);
    this.scanner = openScanner(this.sink, { ...options, onValidityError }, { namespaces, resolveEntity });
  }

  /** Reads the next chunk. */
  write(chunk: Chunk): void {
    this.read(() => this.scanner.write(chunk));
  }

  /** Reads the last chunk, if there is one, and checks that the document is complete. */
  end(chunk?: Chunk): void {
    this.read(() => this.scanner.end(chunk));
    this.handler.endDocument?.();
  }

  /** @internal */
  asConsumer(): Consumer {
    const { scanner } = this;
    return {
      get done() {
        return scanner.done;
      },
      paused: false,
      resume: () => {},
      write: (chunk) => this.write(chunk),
      end: () => this.end(),
      endOfInput: () => scanner.endOfInput(),
    };
  }

  private read(scan: () => void): void {
    if (this.state === 'new') this.begin();
    try {
      scan();
    } catch (error) {
      const isFirst = this.state === 'reading';
      this.state = 'failed';
      if (isFirst && error instanceof ParseError) this.handler.fatalError?.(error);
      throw error;
    }
  }

  private askHandler({ publicId, systemId, baseURI }: EntityRequest): ResolvedEntity | null {
    const input = this.handler.resolveEntity?.(publicId, resolveUri(systemId, baseURI));
    return input == null ? null : { input };
  }

  private warnOfUnread({ systemId }: EntityRequest): null {
    const { handler, scanner } = this;
    const reason = `"${systemId}" is skipped, as no resolver supplied it`;
    handler.warning?.(new ParseError('unread-entity', reason, scanner.locate(scanner.offset)));
    return null;
  }

  private begin(): void {
    const position = (): SaxLocator => this.scanner.locate(this.sink.offset);
    this.state = 'reading';
    this.handler.setDocumentLocator?.({
      get line() {
        return position().line;
      },
      get column() {
        return position().column;
      },
      get systemId() {
        return position().systemId;
      },
    });
    this.handler.startDocument?.();
  }
}

/** Reads a document, and calls the handler for what it finds. */
export function parseSax(source: SyncSource, handler: SaxHandler, options?: SaxOptions): void {
  const consumer = new SaxParser(handler, options).asConsumer();
  const feed = new SyncFeed(consumer, source);
  try {
    while (!consumer.done) feed.step();
  } finally {
    feed.close();
  }
}

/** The same for any source, streams included. */
export async function streamSax(
  source: Source,
  handler: SaxHandler,
  { signal, ...options }: SaxOptions & AsyncOptions = {},
): Promise<void> {
  const consumer = new SaxParser(handler, options).asConsumer();
  const feed = new AsyncFeed(consumer, source, signal);
  try {
    while (!consumer.done) {
      await feed.step();
      await handler.drain?.();
    }
  } finally {
    await feed.close();
  }
}
