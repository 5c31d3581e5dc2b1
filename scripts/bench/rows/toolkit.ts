import { repeat, xmlInputs, type Input } from '../documents';
import { describeCensus, readDom } from '../libraries';
import type { Job, Row, RowGroup, Untyped } from '../row';

const tridom = () => require('tridom');
const toolkit = () => require('tridom/toolkit');

function snapshotRow(input: Input): Row {
  const job = (open: () => Untyped): Job => ({
    run: open,
    check: (document) => describeCensus(readDom(document)),
  });
  return {
    name: 'open-snapshot',
    title: 'Open a snapshot, beside parsing the bytes',
    input: input.name,
    cells: {
      tridom() {
        const { toSnapshot, openSnapshot } = toolkit();
        const snapshot = toSnapshot(tridom().parseXml(input.bytes()));
        return job(() => openSnapshot(snapshot));
      },
      parseXml() {
        const [{ parseXml }, bytes] = [tridom(), input.bytes()];
        return job(() => parseXml(bytes));
      },
    },
  };
}

/** Ten times the work may cost this many times as much. */
const MAX_GROWTH = 25;

function scalingRow(
  name: string,
  title: string,
  smaller: number,
  prepare: (size: number) => () => number,
): Row {
  const cellOf = (size: number) => [
    `${size}`,
    () => ({ run: prepare(size), check: (count: number) => count }),
  ];
  return {
    name,
    title,
    maxGrowth: MAX_GROWTH,
    cells: Object.fromEntries([smaller, smaller * 10].map(cellOf)),
  };
}

const listOf = (size: number, text: string) =>
  tridom().parseXml(`<list>${repeat(size, (index) => `\n<item id="i${index}">${text}</item>`)}</list>`);

const rows: RowGroup = (context) => [
  ...xmlInputs(context).map(snapshotRow),
  scalingRow('scaling-diff', 'Compare two lists in which every item differs', 2000, (size) => {
    const [left, right] = [listOf(size, 'old'), listOf(size, 'new')];
    return () => toolkit().diff(left, right).length;
  }),
  scalingRow('scaling-index', 'Look up and edit each item through an index', 10_000, (size) => () => {
    const index = toolkit().indexElements(listOf(size, ''), 'id');
    for (let i = 0; i < size; i++) index.get(`i${i}`).setAttribute('id', `j${i}`);
    return index.size;
  }),
  scalingRow(
    'scaling-index-queue',
    'Take the first item with a key until none is left',
    10_000,
    (size) => () => {
      const index = toolkit().indexElements(
        listOf(size, ''),
        (item: { hasAttribute(name: string): boolean }) => item.hasAttribute('id'),
        {
          local: true,
        },
      );
      let count = 0;
      for (; index.has(true); count++) index.get(true).removeAttribute('id');
      return count;
    },
  ),
];

export default rows;
