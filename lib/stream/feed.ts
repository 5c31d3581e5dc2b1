import { AsyncPieces, type Chunk, piecesOf, type Source, type SyncSource } from './source';
import type { Scanner } from '../xml/scanner';

/** What a feed needs of a scanner. */
export type Consumer = Pick<Scanner, 'write' | 'end' | 'resume' | 'paused' | 'done' | 'endOfInput'>;

function give(consumer: Consumer, piece: Chunk | null): void {
  if (piece === null) consumer.end();
  else consumer.write(piece);
}

/** Takes a scanner through a source. Each step runs to a pause, or to the end of one piece. */
export class SyncFeed {
  private readonly pieces: Generator<Chunk, void>;

  constructor(
    private readonly consumer: Consumer,
    source: SyncSource,
  ) {
    this.pieces = piecesOf(source);
  }

  step(): void {
    if (this.consumer.paused) return this.consumer.resume();
    const { done, value } = this.pieces.next();
    give(this.consumer, done ? null : value);
  }

  close(): void {
    this.pieces.return();
  }
}

/** The same for a source that may have to be waited for. */
export class AsyncFeed {
  private readonly pieces: AsyncPieces;
  private begun = false;

  constructor(
    private readonly consumer: Consumer,
    source: Source,
    private readonly signal?: AbortSignal,
    /** Sees each piece after the consumer, and null at the end. */
    private readonly tap?: (piece: Chunk | null) => void,
  ) {
    this.pieces = new AsyncPieces(source, signal);
  }

  /** Gives a promise only if it has to read. */
  step(): Promise<void> | void {
    this.signal?.throwIfAborted();
    return this.consumer.paused ? this.consumer.resume() : this.read();
  }

  close(): Promise<void> {
    return this.pieces.close();
  }

  private async read(): Promise<void> {
    const piece = await this.pieces.next().catch((error: unknown) => this.sourceFailed(error));
    this.begun = true;
    give(this.consumer, piece);
    this.tap?.(piece);
  }

  /** The source's error stays what it is, and learns where the document broke off. */
  private sourceFailed(error: unknown): never {
    if (this.begun && !this.signal?.aborted && Object.isExtensible(error) && !('line' in (error as object))) {
      const { line, column } = this.consumer.endOfInput();
      Object.assign(error as object, { line, column });
    }
    throw error;
  }
}
