// Runs a cell in a process of its own, so that no library's garbage or type feedback reaches another.
import { spawnSync } from 'node:child_process';
import { basename, join } from 'node:path';
import { cacheFolder } from '../../support/folders';
import type { Measure } from '../row';
import type { CellRequest } from './cell-process';
import { median, type Measurement } from './measure';

export type CellResult = Measurement | { error: string };

const bundles = join(cacheFolder, 'bench');
const cellTimeout = 600_000;
/** How many new processes a first run is measured in: more when they are quick. */
const coldStarts = { least: 3, most: 11 };

/** Compiles a module for plain Node, since a TypeScript loader would slow what is measured. */
export async function bundle(path: string): Promise<string> {
  const { build } = await import('rolldown');
  const file = join(bundles, `${basename(path, '.ts')}.cjs`);
  await build({
    input: path,
    platform: 'node',
    external: (id) => /^(node:|@?[a-z][\w.-]*(\/|$))/.test(id),
    output: { file, format: 'cjs', exports: 'named', strict: true },
  });
  return file;
}

let program: Promise<string> | undefined;

async function runProcess(request: CellRequest): Promise<CellResult> {
  program ??= bundle(join(__dirname, 'cell-process.ts'));
  const { stdout, status, signal, error } = spawnSync(
    process.execPath,
    ['--expose-gc', '--max-old-space-size=4096', await program, JSON.stringify(request)],
    { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], timeout: cellTimeout },
  );
  if (status !== 0) return { error: error?.message ?? `the process ended with ${signal ?? status}` };
  const reply = stdout.trimEnd().split('\n').at(-1)!;
  return reply.startsWith('{') ? JSON.parse(reply) : { error: 'the job never finished' };
}

export async function runCell(request: CellRequest, measure: Measure): Promise<CellResult> {
  if (measure !== 'first') return runProcess(request);
  const results: Measurement[] = [];
  const end = performance.now() + 3 * request.timing.budget;
  while (results.length < coldStarts.least || (results.length < coldStarts.most && performance.now() < end)) {
    const result = await runProcess(request);
    if ('error' in result) return result;
    results.push(result);
  }
  return { ...results[0], value: median(results.map(({ value }) => value)) };
}
