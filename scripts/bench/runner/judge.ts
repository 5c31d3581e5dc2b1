// Turns a row's measurements into a ratio, having checked that they are of the same work.
import type { Measure, Row } from '../row';
import type { CellResult } from './cells';
import type { Measurement } from './measure';

export interface RowResult {
  group: string;
  name: string;
  title: string;
  input?: string;
  measure: Measure;
  cells: Record<string, CellResult>;
  /** The cells whose work differs from tridom's, which no ratio is taken against. */
  dissenters: string[];
  /** The best peer, and how many times more time or memory it needs than tridom. */
  lead?: { peer: string; ratio: number };
  /** In a scaling row, how many times more the large size costs than the small. */
  growth?: number;
  /** Why the row fails the run. */
  fault?: string;
}

type Verdict = Pick<RowResult, 'lead' | 'growth' | 'fault'> & { dissenters?: string[] };

export function judge(group: string, row: Row, cells: Record<string, CellResult>): RowResult {
  const { name, title, input, measure = 'time', maxGrowth } = row;
  const verdict = maxGrowth ? judgeGrowth(Object.values(cells), maxGrowth) : judgeLead(cells, row.references);
  return { group, name, title, input, measure, cells, dissenters: [], ...verdict };
}

function judgeGrowth([small, large]: CellResult[], maxGrowth: number): Verdict {
  if ('error' in small || 'error' in large) return { fault: 'it did not finish' };
  const growth = large.value / small.value;
  return { growth, fault: growth > maxGrowth ? `it grows more than ${maxGrowth} times` : undefined };
}

function judgeLead({ tridom, ...others }: Record<string, CellResult>, references: string[] = []): Verdict {
  if ('error' in tridom) return { fault: 'tridom did not finish' };
  const finished = Object.entries(others).filter(
    (entry): entry is [string, Measurement] => 'value' in entry[1],
  );
  const dissenters = finished.filter(([, { work }]) => work !== tridom.work).map(([name]) => name);
  if (Object.keys(others).length > 0 && dissenters.length === finished.length) {
    return { dissenters, fault: 'no peer did the same work as tridom' };
  }
  const [best] = finished
    .filter(([name]) => !dissenters.includes(name) && !references.includes(name))
    .sort(([, a], [, b]) => a.value - b.value);
  return { dissenters, lead: best && { peer: best[0], ratio: best[1].value / tridom.value } };
}
