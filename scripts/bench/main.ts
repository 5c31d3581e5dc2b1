import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { conclude, runCommand, select, UsageError, writeReport } from '../support/command';
import { modulesIn, userPath } from '../support/folders';
import type { BenchContext, Row } from './row';
import { bundle, runCell, type CellResult } from './runner/cells';
import { judge, type RowResult } from './runner/judge';
import type { Timing } from './runner/measure';
import { machine, toMarkdown, toSvg, toText } from './runner/report';

const rowsFolder = join(__dirname, 'rows');
const groups = modulesIn(rowsFolder);

const usage = `Usage: npm run bench -- [FILE]... [options]

Measures tridom beside other libraries, on your files or on documents of its own.

  --row NAMES       only these groups (${groups.join(', ')}) or rows, such as parse,xml/read/gl.xml
  --peer NAMES      only these peers beside tridom, such as slimdom,xmldom, or none
  --all             the long rows too
  --list            name the rows and stop
  --busy            use HTML, events and XPath in each process first
  --cpu             count CPU time, which is steadier on a machine that has other work
  --budget MS       how long to sample each cell (default: 800)
  --json FILE       write every measurement as JSON
  --markdown FILE   write the table; a file that exists keeps all that is outside the table's markers
  --svg FILE        draw the chart`;

interface ListedRow {
  group: string;
  bundle: string;
  index: number;
  path: string;
  row: Row;
}

async function listRows(context: BenchContext, patterns: string[]): Promise<ListedRow[]> {
  const named = patterns.map((pattern) => pattern.split('/')[0]);
  const needed = named.length > 0 && named.every((name) => groups.includes(name)) ? new Set(named) : groups;
  const listed: ListedRow[] = [];
  for (const group of needed) {
    const file = await bundle(join(rowsFolder, `${group}.ts`));
    require(file)
      .default(context)
      .forEach((row: Row, index: number) => {
        const path = [group, row.name, ...(row.input ? [row.input] : [])].join('/');
        listed.push({ group, bundle: file, index, path, row });
      });
  }
  return listed;
}

function selectRows(listed: ListedRow[], patterns: string[], files: string[], all: boolean): ListedRow[] {
  if (patterns.length > 0) return select(listed, patterns, ({ path }) => path);
  const usesFile = ({ input }: Row) => files.length === 0 || files.some((file) => basename(file) === input);
  return listed.filter(({ row }) => (all || !row.isOptional) && usesFile(row));
}

async function runRow(listed: ListedRow, peers: string[], context: BenchContext, timing: Timing) {
  const { group, bundle, index, path, row } = listed;
  const isWanted = (cell: string) =>
    peers.length === 0 || peers.includes(cell) || cell === 'tridom' || row.maxGrowth;
  const cells: Record<string, CellResult> = {};
  for (const cell of Object.keys(row.cells).filter(isWanted)) {
    if (process.stderr.isTTY) process.stderr.write(`${path}: ${cell}\x1b[K\r`);
    cells[cell] = await runCell({ bundle, context, row: index, cell, timing }, row.measure ?? 'time');
  }
  if (process.stderr.isTTY) process.stderr.write('\x1b[K');
  return judge(group, row, cells);
}

function writeMarkdown(path: string, table: string): void {
  const [start, end] = ['<!-- benchmark -->', '<!-- /benchmark -->'];
  const section = `${start}\n\n${table}\n\n${end}`;
  const page = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const old = new RegExp(`${start}.*${end}`, 's');
  writeReport(path, old.test(page) ? page.replace(old, () => section) : `${page}${section}\n`);
}

runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      row: { type: 'string', multiple: true, default: [] },
      peer: { type: 'string', multiple: true, default: [] },
      all: { type: 'boolean', default: false },
      list: { type: 'boolean' },
      busy: { type: 'boolean', default: false },
      cpu: { type: 'boolean' },
      budget: { type: 'string', default: '800' },
      json: { type: 'string' },
      markdown: { type: 'string' },
      svg: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(usage);
    return true;
  }
  const [patterns, peers] = [values.row, values.peer].map((lists) =>
    lists.flatMap((list) => list.split(',')),
  );
  const timing: Timing = { clock: values.cpu ? 'cpu' : 'wall', budget: Number(values.budget) };
  if (!(timing.budget > 0)) throw new UsageError(`--budget takes milliseconds, not ${values.budget}.`);
  const context = { files: positionals.map(userPath), busy: values.busy };
  const missing = context.files.find((file) => !statSync(file, { throwIfNoEntry: false })?.isFile());
  if (missing) throw new UsageError(`There is no file ${missing}. To select rows, use --row.`);

  const listed = await listRows(context, patterns);
  const selected = selectRows(listed, patterns, context.files, values.all || Boolean(values.list));
  const unknown = peers.find((peer) => peer !== 'none' && !selected.some(({ row }) => peer in row.cells));
  if (unknown) throw new UsageError(`None of these rows has a peer called ${unknown}.`);
  if (values.list) {
    for (const { path, row } of selected) console.log(`${path}: ${Object.keys(row.cells).join(', ')}`);
    return true;
  }

  console.log(`${machine()}. Lead: the best JavaScript peer's time or memory, as a multiple of tridom's.`);
  const results: RowResult[] = [];
  for (const group of new Set(selected.map((each) => each.group))) {
    for (const each of selected) {
      if (each.group === group) results.push(await runRow(each, peers, context, timing));
    }
    console.log(`\n${toText(results.filter((result) => result.group === group))}`);
  }
  const json = JSON.stringify({ machine: machine(), ...timing, busy: context.busy, rows: results }, null, 2);
  if (values.json) writeReport(userPath(values.json), `${json}\n`);
  if (values.markdown) writeMarkdown(userPath(values.markdown), toMarkdown(results));
  if (values.svg) writeReport(userPath(values.svg), toSvg(results));
  const faults = results.filter((result) => result.fault).length;
  return conclude(results.length - faults, faults);
});
