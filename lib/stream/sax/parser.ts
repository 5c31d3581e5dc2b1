import type { SaxHandler, SaxLocator } from './handler';
import { SaxSink } from './sax-sink';
import { ParseError } from '../../xml/parse-error';
import type { Scanner } from '../../xml/scanner';
import { resolveUri } from '../../xml/uri';
import { AsyncFeed, type Consumer, SyncFeed } from '../feed';
import { type AsyncOptions, openScanner, type ReadOptions } from '../options';
import type { Chunk, Source, SyncSource } from '../source';

/** SAX2's two features, beside the options of every reader. */
export interface SaxOptions extends ReadOptions {
  /** False reads plain XML, in which a colon means nothing. Default: true. */
  readonly namespaces?: boolean;
  /** Lists `xmlns` attributes among the others. Default: false. */
  readonly namespacePrefixes?: boolean;
}

/** Is given a document in chunks, and calls a handler for what it finds in them. */
export class SaxParser {
  private readonly scanner: Scanner;
  private readonly sink: SaxSink;
  private state: 'new' | 'reading' | 'failed' = 'new';

  constructor(
    private readonly handler: SaxHandler,
    options: SaxOptions = {},
  ) {
    this.sink = new SaxSink(handler, options.namespacePrefixes === true);
    const onValidityError = options.onValidityError ?? handler.error?.bind(handler);
    this.scanner = openScanner(
      this.sink,
      { ...options, onValidityError },
      {
        namespaces: options.namespaces,
        resolveEntity: ({ publicId, systemId, baseURI }) => {
          const input = handler.resolveEntity?.(publicId, resolveUri(systemId, baseURI));
          return input == null ? null : { input };
        },
        onUnreadEntity: handler.warning?.bind(handler),
      },
    );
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
  options: SaxOptions & AsyncOptions = {},
): Promise<void> {
  const consumer = new SaxParser(handler, options).asConsumer();
  const feed = new AsyncFeed(consumer, source, options.signal);
  try {
    while (!consumer.done) {
      await feed.step();
      await handler.drain?.();
    }
  } finally {
    await feed.close();
  }
}
