/** A piece of a document, cut anywhere. */
export type Chunk = string | Uint8Array;

/** A document, whole or in chunks, that can be read without waiting. */
export type SyncSource = Chunk | Iterable<Chunk>;

/** As much of a web `ReadableStream` as is needed to read it. */
export interface WebStream {
  getReader(): { read(): Promise<{ done: boolean; value?: Chunk }>; cancel(): Promise<void> };
}

/** A document in any form: a string, bytes, a Node stream, a web stream, or an iterable of chunks. */
export type Source = SyncSource | AsyncIterable<Chunk> | WebStream;

/** Longer chunks are cut, which bounds the work done and the memory held between two results. */
const LONGEST_PIECE = 0x8000;

const isChunk = (value: unknown): value is Chunk => typeof value === 'string' || ArrayBuffer.isView(value);

function* cut(chunk: Chunk): Generator<Chunk, void> {
  // What is no chunk goes on as it is, for the scanner to refuse.
  if (!isChunk(chunk) || chunk.length <= LONGEST_PIECE) return yield chunk;
  for (let start = 0; start < chunk.length; start += LONGEST_PIECE) {
    const end = start + LONGEST_PIECE;
    yield typeof chunk === 'string' ? chunk.slice(start, end) : chunk.subarray(start, end);
  }
}

function isSyncSource(source: unknown): source is SyncSource {
  return Symbol.iterator in Object(source);
}

export function piecesOf(source: SyncSource): Generator<Chunk, void> {
  if (!isSyncSource(source)) {
    throw new TypeError(
      'The source must be a string, a Uint8Array or an iterable of them; a stream needs the asynchronous reader',
    );
  }
  return (function* () {
    for (const chunk of isChunk(source) ? [source] : source) yield* cut(chunk);
  })();
}

interface OpenSource {
  next(): IteratorResult<Chunk> | Promise<{ done?: boolean; value?: Chunk }>;
  close(): unknown;
}

function open(source: Source): OpenSource {
  if (isSyncSource(source)) {
    const pieces = piecesOf(source);
    return { next: () => pieces.next(), close: () => pieces.return() };
  }
  if (typeof (source as Partial<WebStream> | null)?.getReader === 'function') {
    const reader = (source as WebStream).getReader();
    return { next: () => reader.read(), close: () => reader.cancel() };
  }
  if (!(Symbol.asyncIterator in Object(source))) {
    throw new TypeError('The source must be a string, a Uint8Array, a stream or an iterable of chunks');
  }
  const stream = source as AsyncIterable<Chunk> & { destroy?(): void };
  const chunks = stream[Symbol.asyncIterator]();
  return {
    next: () => chunks.next(),
    close() {
      // A Node stream's iterator would close it only after a read had ended.
      stream.destroy?.();
      return chunks.return?.();
    },
  };
}

/** Reads any source piece by piece, and closes it when told to or when the signal aborts. */
export class AsyncPieces {
  private readonly source: OpenSource;
  private pieces: Iterator<Chunk, void> | null = null;
  private closed = false;
  private interruptRead: ((reason: unknown) => void) | null = null;

  constructor(
    source: Source,
    private readonly signal?: AbortSignal,
  ) {
    this.source = open(source);
    signal?.addEventListener('abort', this.abort);
  }

  /** Null at the end. */
  async next(): Promise<Chunk | null> {
    for (;;) {
      this.signal?.throwIfAborted();
      if (this.closed) return null;
      const piece = this.pieces?.next();
      if (piece?.done === false) return piece.value;
      const { done, value } = await this.read();
      if (done) return null;
      this.pieces = cut(value!);
    }
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    this.signal?.removeEventListener('abort', this.abort);
    // A failure to close must not hide the reason for closing, nor a stalled source hold the caller up.
    const closing = (async () => this.source.close())().catch(() => {});
    if (this.interruptRead === null) await closing;
  }

  private async read(): Promise<{ done?: boolean; value?: Chunk }> {
    try {
      return await new Promise((resolve, reject) => {
        this.interruptRead = reject;
        Promise.resolve(this.source.next()).then(resolve, reject);
      });
    } finally {
      this.interruptRead = null;
    }
  }

  private readonly abort = (): void => {
    this.interruptRead?.(this.signal!.reason);
    void this.close();
  };
}
