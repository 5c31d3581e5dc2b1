import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Find, Job } from './worker';

const HEAP_MEGABYTES = 256;
const HANG_SECONDS = 10;
/** As much as Node's main thread has. A worker's is four times that. */
const STACK_MEGABYTES = 1;
const NOT_BEGUN = -1;

/** Runs a job in a worker. It gives the input at which that hung or died, if it did. */
function supervise(job: Job, onFind: (find: Find) => void): Promise<Find | null> {
  job.progress[0] = NOT_BEGUN;
  const worker = new Worker(join(__dirname, 'worker.ts'), {
    workerData: job,
    execArgv: ['--require', require.resolve('tsx/cjs')],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, stackSizeMb: STACK_MEGABYTES },
  });
  return new Promise((resolve, reject) => {
    let [watched, seconds] = [NOT_BEGUN, 0];
    let last: Find | null = null;
    const watchdog = setInterval(() => {
      const index = Atomics.load(job.progress, 0);
      seconds = index === watched && index !== NOT_BEGUN ? seconds + 1 : 0;
      watched = index;
      if (seconds < HANG_SECONDS) return;
      last = { index, report: `No answer after ${HANG_SECONDS} s` };
      void worker.terminate();
    }, 1000);
    worker.on('message', onFind);
    worker.on('error', (error) => {
      if (job.progress[0] === NOT_BEGUN) reject(error);
      last = { index: job.progress[0], report: String(error) };
    });
    worker.on('exit', () => {
      clearInterval(watchdog);
      resolve(last);
    });
  });
}

/** Tries a range of inputs, and goes on with a new worker after any that stops one. */
export async function fuzz(range: Omit<Job, 'progress'>): Promise<{ finds: Find[]; accepted: number }> {
  const progress = new Int32Array(new SharedArrayBuffer(8));
  const finds: Find[] = [];
  for (let { from } = range; from < range.to;) {
    const last = await supervise({ ...range, from, progress }, (find) => finds.push(find));
    if (last === null) break;
    finds.push(last);
    from = last.index + 1;
  }
  return { finds, accepted: progress[1] };
}
