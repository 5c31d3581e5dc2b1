import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { conclude, runCommand, select, UsageError, writeReport } from '../support/command';
import { cacheFolder, modulesIn } from '../support/folders';
import { indent } from '../support/text';
import { fuzz } from './supervisor';
import { loadTarget, trialOf } from './target';
import type { Find } from './worker';

const targets = modulesIn(join(__dirname, 'targets'));

const usage = `Usage: npm run fuzz -- [TARGET]... [--seed N] [--times N] [--input N]

Gives mutated inputs to the parsers: ${targets.join(', ')}.
Each must give a result or the library's own error, in a small heap and without hanging.

  --seed N    chooses the inputs (default 1)
  --times N   tries N times as many as a brief run
  --input N   tries only the input with this number, as a failure names it`;

function wholeNumber(flag: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new UsageError(`--${flag} takes a whole number, not "${text}"`);
  return Number(text);
}

/** Shows one find for each place that threw, and saves its input. */
function showFinds(name: string, seed: number, finds: Find[]): void {
  const placeOf = ({ report }: Find) => /\n +at .*/.exec(report)?.[0] ?? report;
  for (const { index, report } of new Map(finds.map((find) => [placeOf(find), find])).values()) {
    const path = join(cacheFolder, 'fuzz', `${name}-${seed}-${index}.json`);
    writeReport(path, JSON.stringify(trialOf(loadTarget(name), seed, index)[0]));
    console.log(`  npm run fuzz -- ${name} --seed ${seed} --input ${index}  (${relative('.', path)})`);
    console.log(indent(report.replace(/(.{200}).+/g, '$1…')));
  }
}

void runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seed: { type: 'string', default: '1' },
      times: { type: 'string', default: '1' },
      input: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(usage);
    return true;
  }
  const seed = wholeNumber('seed', values.seed);
  const times = wholeNumber('times', values.times);
  const only = values.input === undefined ? null : wholeNumber('input', values.input);
  const names = select(targets, positionals, String);
  let failed = 0;
  const pending = names.values();
  async function work(): Promise<void> {
    for (const name of pending) {
      const [from, to] = only === null ? [0, loadTarget(name).count * times] : [only, only + 1];
      const { finds, accepted } = await fuzz({ name, seed, from, to });
      const verdict = finds.length === 0 ? 'ok    ' : 'FAILED';
      console.log(`${verdict}  ${name}: ${to - from} inputs, ${accepted} accepted, ${finds.length} finds`);
      showFinds(name, seed, finds);
      if (finds.length > 0) failed++;
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return conclude(names.length - failed, failed);
});
