// Takes one measure of one job, in the cell's own process.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Job, Measure, Untyped } from '../row';

export interface Timing {
  /** `cpu` is steadier on a machine that has other work, but counts the collector's threads too. */
  clock: 'wall' | 'cpu';
  /** Milliseconds of sampling. The warm-up takes half as long again. */
  budget: number;
}

export interface Measurement {
  /** Milliseconds or bytes. */
  value: number;
  /** What the job's `check` made of its result. */
  work: string;
}

const minimumSamples = 3;
/** How many budgets a slow library gets to reach that minimum. */
const patience = 3;
/** A sample is a batch of runs, long enough to pay for its share of garbage collection. */
const samplesPerBudget = 12;

const clocks = {
  wall: () => performance.now(),
  cpu() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
};

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Times runs one after another. Only the last result is kept, and only until the next batch. */
class Batches {
  last: Untyped;

  constructor(
    private readonly job: Job,
    private readonly now: () => number,
  ) {}

  /** Gives the milliseconds that one run took, on average. */
  async time(runs: number): Promise<number> {
    const { job, now } = this;
    if (this.last !== undefined) job.dispose?.(this.last);
    this.last = undefined;
    await nextTurn();
    let excluded = 0;
    const start = now();
    for (let left = runs; left > 0; left--) {
      let argument;
      if (job.setUp) {
        const paused = now();
        argument = job.setUp();
        excluded += now() - paused;
      }
      let result = job.run(argument);
      if (result instanceof Promise) result = await result;
      if (left === 1) this.last = result;
      else job.dispose?.(result);
    }
    return (now() - start - excluded) / runs;
  }
}

async function warmTime(batches: Batches, now: () => number, budget: number): Promise<number> {
  let runs = 1;
  const warmUpEnd = now() + budget / 2;
  do {
    const start = now();
    const time = await batches.time(runs);
    // So long a run has warmed itself up.
    if (time > 2 * patience * budget) return time;
    if (now() - start < budget / samplesPerBudget / 2) runs *= 2;
  } while (now() < warmUpEnd);

  const samples = [];
  const start = now();
  do {
    samples.push(await batches.time(runs));
  } while (now() - start < (samples.length < minimumSamples ? patience * budget : budget));
  return median(samples);
}

async function memoryInUse(): Promise<number> {
  // Buffers are freed a turn after the collection that finds them dead.
  for (let round = 0; round < 3; round++) {
    gc!();
    await nextTurn();
  }
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

export async function measure(job: Job, kind: Measure, { clock, budget }: Timing): Promise<Measurement> {
  const batches = new Batches(job, clocks[clock]);
  const measures: Record<Measure, () => Promise<number>> = {
    time: () => warmTime(batches, clocks[clock], budget),
    first: () => batches.time(1),
    async memory() {
      const before = await memoryInUse();
      await batches.time(1);
      return Math.max((await memoryInUse()) - before, 0);
    },
    async peak() {
      await batches.time(1);
      return process.resourceUsage().maxRSS * 1024;
    },
  };
  const value = await measures[kind]();
  return { value, work: String(job.check(batches.last)) };
}
