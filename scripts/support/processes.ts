import { execFile, type ExecFileOptions } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { conclude, messageOf } from './command';
import { indent } from './text';

/** Gives what a program printed. If it fails, the error holds all of its output. */
export function execute(program: string, args: string[], options: ExecFileOptions): Promise<string> {
  const defaults = {
    timeout: 600_000,
    maxBuffer: 2 ** 26,
    shell: process.platform === 'win32' && program === 'npm',
  };
  return new Promise((resolve, reject) => {
    execFile(program, args, { ...defaults, ...options, encoding: 'utf8' }, (error, stdout) => {
      if (error) reject(new Error(`${error.killed ? 'Timed out. ' : ''}${error.message}${stdout}`.trim()));
      else resolve(stdout);
    });
  });
}

/** Passes by returning. */
export type Check = [name: string, run: () => unknown];

/** Runs checks side by side, one for each core, and reports on each as it ends. */
export async function runChecks(checks: Check[]): Promise<boolean> {
  const pending = checks.values();
  let failed = 0;
  async function work(): Promise<void> {
    for (const [name, run] of pending) {
      try {
        await run();
        console.log(`ok      ${name}`);
      } catch (error) {
        failed++;
        console.log(`FAILED  ${name}\n${indent(messageOf(error))}`);
      }
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return conclude(checks.length - failed, failed);
}
