// Tries one target's inputs. It notes in shared memory which one it is at, so that a hang can be traced.
import { parentPort, workerData } from 'node:worker_threads';
import { loadTarget, trialOf } from './target';

export interface Job {
  readonly name: string;
  readonly seed: number;
  readonly from: number;
  readonly to: number;
  /** The input that is being tried, and how many the parser has accepted. */
  readonly progress: Int32Array;
}

export interface Find {
  readonly index: number;
  readonly report: string;
}

async function work({ name, seed, from, to, progress }: Job): Promise<void> {
  const target = loadTarget(name);
  for (let index = from; index < to; index++) {
    Atomics.store(progress, 0, index);
    try {
      if (await target.check(...trialOf(target, seed, index))) Atomics.add(progress, 1, 1);
    } catch (error) {
      parentPort!.postMessage({ index, report: String((error as Error).stack ?? error) } satisfies Find);
    }
  }
}

void work(workerData);
