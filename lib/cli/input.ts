import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fileResolver, type LSResourceResolver } from '../entries/index';
import { UsageError } from './status';

export interface InputSettings {
  readonly encoding?: string;
  /** The folders from which the files that it names may be read. */
  readonly roots: readonly string[];
}

const CHUNK_SIZE = 1 << 16;
/** How much of a pipe is kept, for quoting the lines that errors are on. */
const MOST_KEPT = 1 << 25;

/** A file named on the command line, or standard input. */
export class Input {
  /** As messages name it. */
  readonly name: string;
  readonly path: string | null;
  readonly url: string | null;
  readonly encoding: string | undefined;
  /** The files that the document named and that were not read. */
  readonly unread = new Set<string>();
  private readonly roots: readonly string[];
  /** A pipe's chunks from the start, as far as they are kept. */
  private readonly kept: Uint8Array[] = [];
  private source: AsyncIterator<Uint8Array> | null = null;
  private bytesRead = 0;

  constructor(operand: string, { encoding, roots }: InputSettings) {
    this.path = operand === '-' ? null : operand;
    this.name = this.path ?? '<stdin>';
    this.url = this.path === null ? null : pathToFileURL(this.path).href;
    this.encoding = encoding;
    this.roots = roots;
  }

  get folder(): string {
    return dirname(this.path ?? '.');
  }

  /** Null for a pipe. */
  get size(): number | null {
    const stats = this.path === null ? null : statSync(this.path);
    return stats?.isFile() ? stats.size : null;
  }

  /** The options with which every parser reads it. */
  readOptions(...moreRoots: string[]): {
    systemId: string | null;
    encoding?: string;
    resolver: LSResourceResolver;
  } {
    const files = fileResolver({ roots: [...this.roots, ...moreRoots] });
    const resolver: LSResourceResolver = (type, namespace, publicId, systemId, base) => {
      const found = files.resolveResource(type, namespace, publicId, systemId, base);
      if (found == null && systemId !== null) this.unread.add(systemId);
      return found;
    };
    return { systemId: this.url, encoding: this.encoding, resolver };
  }

  /** From the start. A reader that stops after a look at the beginning leaves all of it for the next. */
  async *chunks(): AsyncGenerator<Uint8Array> {
    if (this.size !== null) return yield* createReadStream(this.path!);
    if (this.bytesRead > MOST_KEPT)
      throw new UsageError(`${this.name} has too long a prolog to be read twice`);
    yield* [...this.kept];
    this.source ??= (this.path === null ? process.stdin : createReadStream(this.path))[
      Symbol.asyncIterator
    ]();
    for (let next = await this.source.next(); !next.done; next = await this.source.next()) {
      this.bytesRead += next.value.length;
      if (this.bytesRead <= MOST_KEPT) this.kept.push(next.value);
      yield next.value;
    }
  }

  /** As much as can be read again, without waiting. */
  *reread(): Generator<Uint8Array> {
    if (this.size === null) return yield* this.kept;
    const descriptor = openSync(this.path!, 'r');
    try {
      for (;;) {
        const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
        const length = readSync(descriptor, chunk);
        if (length === 0) return;
        yield chunk.subarray(0, length);
      }
    } finally {
      closeSync(descriptor);
    }
  }

  async close(): Promise<void> {
    this.kept.length = 0;
    await this.source?.return?.();
  }
}
