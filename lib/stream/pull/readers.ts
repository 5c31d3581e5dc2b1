import type { Element } from '../../dom/element';
import { checkOptions } from '../../ls/arguments';
import { AsyncFeed, SyncFeed } from '../feed';
import { type AsyncOptions, asyncOptionRules } from '../options';
import type { Source, SyncSource } from '../source';
import { type NodeReadOptions, nodeReadOptionRules } from '../stream-builder';
import type { XmlEventType } from './event-queue';
import { type Reading, XmlReaderBase } from './reader-base';

/** Reads a document one event at a time, in the manner of StAX. */
export class XmlReader extends XmlReaderBase implements Iterable<XmlEventType> {
  private readonly feed: SyncFeed;

  constructor(source: SyncSource, options: NodeReadOptions = {}) {
    checkOptions(options, nodeReadOptionRules, 'XmlReader');
    super(options);
    this.feed = new SyncFeed(this.queue.scanner, source);
  }

  /** Moves to the next event and gives its type, or null at the end of the document. */
  next(): XmlEventType | null {
    try {
      while (this.needsInput) this.feed.step();
    } catch (error) {
      this.failure = { error };
      this.feed.close();
    }
    return this.advance();
  }

  /** Moves from the start of an element to its end. */
  skip(): void {
    this.run(this.skipping());
  }

  /** Moves from the start of an element to its end, and gives all the text between. */
  readText(): string {
    return this.run(this.readingText());
  }

  /** Moves from the start of an element to its end, and gives it as a tree. */
  readElement(): Element {
    return this.run(this.readingElement());
  }

  /** Stops reading, and closes the source. */
  close(): void {
    this.closed = true;
    this.queue.clear();
    this.feed.close();
  }

  /** Calls `next` until the end. Leaving the loop early closes the reader. */
  *[Symbol.iterator](): Generator<XmlEventType, void, undefined> {
    try {
      for (let type = this.next(); type !== null; type = this.next()) yield type;
    } finally {
      this.close();
    }
  }

  private run<Result>(reading: Reading<Result>): Result {
    for (; ; this.next()) {
      const step = reading.next();
      if (step.done) return step.value;
    }
  }
}

/** An `XmlReader` for any source, streams included. Await each call before the next. */
export class AsyncXmlReader extends XmlReaderBase implements AsyncIterable<XmlEventType> {
  private readonly feed: AsyncFeed;
  private readonly signal: AbortSignal | undefined;
  private isWaiting = false;

  constructor(source: Source, options: NodeReadOptions & AsyncOptions = {}) {
    checkOptions(options, { ...nodeReadOptionRules, ...asyncOptionRules }, 'AsyncXmlReader');
    super(options);
    this.signal = options.signal;
    this.feed = new AsyncFeed(this.queue.scanner, source, this.signal);
  }

  /** Moves to the next event and gives its type, or null at the end of the document. */
  async next(): Promise<XmlEventType | null> {
    if (this.needsInput || this.signal?.aborted) await this.fill();
    return this.advance();
  }

  /** Moves from the start of an element to its end. */
  skip(): Promise<void> {
    return this.run(this.skipping());
  }

  /** Moves from the start of an element to its end, and gives all the text between. */
  readText(): Promise<string> {
    return this.run(this.readingText());
  }

  /** Moves from the start of an element to its end, and gives it as a tree. */
  readElement(): Promise<Element> {
    return this.run(this.readingElement());
  }

  /** Stops reading, and closes the source. */
  close(): Promise<void> {
    this.closed = true;
    this.queue.clear();
    return this.feed.close();
  }

  /** Calls `next` until the end. Leaving the loop early closes the reader. */
  async *[Symbol.asyncIterator](): AsyncGenerator<XmlEventType, void, undefined> {
    try {
      for (let type = await this.next(); type !== null; type = await this.next()) yield type;
    } finally {
      await this.close();
    }
  }

  private async fill(): Promise<void> {
    if (this.isWaiting) throw new Error('The reader is still busy with an earlier call; await that first');
    this.isWaiting = true;
    try {
      this.signal?.throwIfAborted();
      while (this.needsInput) await this.feed.step();
    } catch (error) {
      if (!this.closed) this.failure = { error };
    }
    if (this.closed || this.signal?.aborted) this.queue.clear();
    if (this.failure !== null || this.queue.scanner.done) await this.feed.close();
    this.isWaiting = false;
  }

  private async run<Result>(reading: Reading<Result>): Promise<Result> {
    for (; ; this.advance()) {
      const step = reading.next();
      if (step.done) return step.value;
      if (this.needsInput) await this.fill();
    }
  }
}
