// The program of a cell's process. It prints its measurement, or its error, as the last line.
import type { BenchContext, RowGroup } from '../row';
import { measure, type Timing } from './measure';

export interface CellRequest {
  /** The bundle of a module in scripts/bench/rows. */
  bundle: string;
  context: BenchContext;
  row: number;
  cell: string;
  timing: Timing;
}

async function answer({ bundle, context, row: index, cell, timing }: CellRequest) {
  const row = (require(bundle).default as RowGroup)(context)[index];
  return measure(await row.cells[cell](), row.measure ?? 'time', timing);
}

answer(JSON.parse(process.argv[2]))
  .catch((error) => ({ error: String(error?.stack ?? error) }))
  .then((reply) => process.stdout.write(`\n${JSON.stringify(reply)}\n`, () => process.exit()));
