import type { Chunk } from '../source';

interface NodeWritable {
  readonly fd?: unknown;
  write(chunk: Chunk, written: (error?: Error | null) => void): boolean;
  end(ended: (error?: Error | null) => void): unknown;
  on(event: 'error' | 'close', listener: (error?: Error) => void): unknown;
}

interface WebWritable {
  getWriter(): {
    readonly ready: Promise<unknown>;
    write(chunk: Chunk): Promise<void>;
    close(): Promise<void>;
  };
}

/** A Node stream, a web stream, or any object with `write`. If that returns a promise, the next call waits for it. */
export type Output = NodeWritable | WebWritable | { write(chunk: Chunk): unknown };

/** An output of any kind. A failure to write comes out of `drain` and `end`. */
export interface Outlet {
  write(chunk: Chunk): void;
  /** Settles once the output wants more. */
  drain(): Promise<unknown>;
  end(): Promise<unknown>;
}

const ignore = (): void => {};

export function openOutlet(output: Output): Outlet {
  if ('getWriter' in Object(output)) return webOutlet(output as WebWritable);
  if (typeof Object(output).write !== 'function') {
    throw new TypeError('The output must be a Node stream, a web stream, or an object with a write method');
  }
  const isNodeStream = 'on' in output && 'end' in output;
  return isNodeStream ? new NodeOutlet(output) : plainOutlet(output as { write(chunk: Chunk): unknown });
}

function webOutlet(stream: WebWritable): Outlet {
  const writer = stream.getWriter();
  let last: Promise<unknown> = Promise.resolve();
  return {
    write: (chunk) => void (last = writer.write(chunk)).catch(ignore),
    drain: () => writer.ready,
    end: () => last.then(() => writer.close()),
  };
}

function plainOutlet(output: { write(chunk: Chunk): unknown }): Outlet {
  let pending: Promise<unknown> | null = null;
  const drain = async (): Promise<unknown> => pending;
  return {
    write(chunk) {
      const result = pending === null ? output.write(chunk) : pending.then(() => output.write(chunk));
      if (typeof Object(result).then === 'function') (pending = Promise.resolve(result)).catch(ignore);
    },
    drain,
    end: drain,
  };
}

class NodeOutlet implements Outlet {
  private unwritten = 0;
  private isFull = false;
  private failure: Error | null = null;
  private waiters: (() => void)[] = [];

  constructor(private readonly stream: NodeWritable) {
    stream.on('error', (error) => this.wake(error));
    stream.on('close', () => this.wake(new Error('The output was closed before the document was complete')));
  }

  write(chunk: Chunk): void {
    this.unwritten++;
    this.isFull = !this.stream.write(chunk, (error) => {
      this.unwritten--;
      this.wake(error);
    });
  }

  drain(): Promise<void> {
    return this.until(() => !this.isFull || this.unwritten === 0);
  }

  async end(): Promise<void> {
    await this.until(() => this.unwritten === 0);
    // As with `pipe`, the standard output and error stay open.
    if (this.stream.fd === 1 || this.stream.fd === 2) return;
    await new Promise<void>((resolve, reject) => {
      this.waiters.push(() => reject(this.failure));
      this.stream.end((error) => (error ? reject(error) : resolve()));
    });
  }

  private async until(isSo: () => boolean): Promise<void> {
    while (this.failure === null && !isSo()) await new Promise<void>((wake) => this.waiters.push(wake));
    if (this.failure !== null) throw this.failure;
  }

  private wake(error?: Error | null): void {
    this.failure ??= error ?? null;
    for (const waiter of this.waiters.splice(0)) waiter();
  }
}
