// Results as text for the terminal, and as a table and a chart for the docs.
import { availableParallelism, cpus } from 'node:os';
import { escapeXml, formatTable, indent } from '../../support/text';
import type { RowResult } from './judge';

export const machine = () =>
  `Node ${process.versions.node}, ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores`;

const round = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 });
const times = (ratio?: number) => (ratio === undefined ? '' : `${ratio.toFixed(ratio < 1.5 ? 2 : 1)}×`);
const labelOf = ({ title, input }: RowResult) => (input ? `${title} (${input})` : title);

function formatCell(row: RowResult, name: string): string {
  const cell = row.cells[name];
  if (!cell) return '';
  if ('error' in cell) return 'failed';
  const mark = row.dissenters.includes(name) ? '≠ ' : '';
  if (row.measure === 'memory' || row.measure === 'peak') return `${mark}${round(cell.value / 1e6)} MB`;
  return mark + (cell.value < 1 ? `${round(cell.value * 1000)} µs` : `${round(cell.value)} ms`);
}

function notesOn(row: RowResult): string[] {
  const notes = Object.entries(row.cells).flatMap(([name, cell]) => {
    if ('error' in cell)
      return [`${name} failed: ${cell.error.split('\n', name === 'tridom' ? 6 : 1).join('\n')}`];
    const isInDispute = row.dissenters.includes(name) || (name === 'tridom' && row.dissenters.length > 0);
    return isInDispute ? [`${name} found ${cell.work}`] : [];
  });
  if (row.fault) notes.unshift(`FAULT: ${row.fault}`);
  return notes.length > 0 ? [`${labelOf(row)}\n${indent(notes.join('\n'))}`] : [];
}

const isScaling = (row: RowResult) => !('tridom' in row.cells);

function scalingTable(rows: RowResult[]): string[][] {
  const cellsOf = (row: RowResult) =>
    Object.keys(row.cells).map((size) => `${size}: ${formatCell(row, size)}`);
  return [
    ['work', 'small', 'large', 'growth'],
    ...rows.map((row) => [labelOf(row), ...cellsOf(row), times(row.growth)]),
  ];
}

function libraryTable(rows: RowResult[]): string[][] {
  const names = [...new Set(rows.flatMap((row) => Object.keys(row.cells)))];
  const line = (row: RowResult) => [
    labelOf(row),
    ...names.map((name) => formatCell(row, name)),
    times(row.lead?.ratio),
  ];
  return [['work', ...names, 'lead'], ...rows.map(line)];
}

function leadTable(rows: RowResult[]): string[][] {
  const line = (row: RowResult) => {
    const named = (name: string) => `${name} ${formatCell(row, name)}`;
    const others = Object.keys(row.cells).filter((name) => name !== 'tridom' && name !== row.lead?.peer);
    const best = row.lead ? named(row.lead.peer) : '';
    return [
      labelOf(row),
      formatCell(row, 'tridom'),
      best,
      times(row.lead?.ratio),
      others.map(named).join(', '),
    ];
  };
  return [['work', 'tridom', 'best peer', 'lead', 'others'], ...rows.map(line)];
}

function tablesOf(rows: RowResult[], comparisonTable: typeof leadTable): string[][][] {
  const tables = [
    comparisonTable(rows.filter((row) => !isScaling(row))),
    scalingTable(rows.filter(isScaling)),
  ];
  return tables.filter((table) => table.length > 1);
}

export function toText(rows: RowResult[]): string {
  return [...tablesOf(rows, libraryTable).map(formatTable), ...rows.flatMap(notesOn)].join('\n\n');
}

export function toMarkdown(rows: RowResult[]): string {
  const line = (cells: string[]) =>
    `| ${cells.map((cell) => cell.replace(/[\\|*_<[`]/g, '\\$&')).join(' | ')} |`;
  const markdown = ([head, ...body]: string[][]) =>
    [head, head.map(() => '---'), ...body].map(line).join('\n');
  const legend = rows.some((row) => row.dissenters.length > 0)
    ? " ≠ marks a result that differs from tridom's."
    : '';
  return [...tablesOf(rows, leadTable).map(markdown), `Measured on ${machine()}.${legend}`].join('\n\n');
}

/** One bar a row, on a logarithmic scale: to the right of 1× tridom leads. */
export function toSvg(rows: RowResult[]): string {
  const bars = rows.flatMap((row) => (row.lead ? [{ label: labelOf(row), ...row.lead }] : []));
  const [left, plotWidth, right, top, pitch] = [400, 380, 150, 56, 22];
  const exponents = bars.map(({ ratio }) => Math.log2(ratio));
  const [low, high] = [Math.floor(Math.min(0, ...exponents)), Math.ceil(Math.max(1, ...exponents))];
  const x = (ratio: number) => Math.round(left + ((Math.log2(ratio) - low) / (high - low)) * plotWidth);
  const [width, height] = [left + plotWidth + right, top + bars.length * pitch + 12];
  const text = (at: number, y: number, anchor: string, content: string) =>
    `<text x="${at}" y="${y}" text-anchor="${anchor}">${escapeXml(content)}</text>`;

  const ticks = Array.from({ length: high - low + 1 }, (_, step) => 2 ** (low + step)).map(
    (ratio) =>
      `<path d="M${x(ratio)} ${top - 6}V${height - 10}" stroke="${ratio === 1 ? '#57606a' : '#e3e6ea'}"/>` +
      text(x(ratio), top - 12, 'middle', `${ratio}×`),
  );
  const marks = bars.map(({ label, peer, ratio }, index) => {
    const y = top + index * pitch;
    const [from, to] = [x(Math.min(1, ratio)), x(Math.max(1, ratio))];
    return (
      text(left - 10, y + 12, 'end', label) +
      `<rect x="${from}" y="${y}" width="${to - from}" height="16" fill="${ratio < 1 ? '#c4432b' : '#2b6cb0'}"/>` +
      text(to + 6, y + 12, 'start', `${times(ratio)} ${peer}`)
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="12" fill="#1f2328">`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(width / 2, 20, 'middle', "The best peer's time or memory, as a multiple of tridom's"),
    ...ticks,
    ...marks,
    '</svg>\n',
  ].join('\n');
}
