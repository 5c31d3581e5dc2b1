import assert from 'node:assert/strict';
import * as Plot from '@observablehq/plot';
import { sameAsOnJsdom } from './support/jsdom.mjs';

const sales = ['tea', 'coffee', 'R&D'].flatMap((item, row) =>
  [1, 2, 3, 4].map((quarter) => ({ item, quarter, units: (row + 2) * quarter })),
);

const figure = await sameAsOnJsdom('<!DOCTYPE html>', ({ document }) => {
  const marks = [
    Plot.barY(sales, { x: 'quarter', y: 'units', fill: 'item', title: 'item' }),
    Plot.text(sales, { x: 'quarter', y: 'units', text: 'units' }),
    Plot.ruleY([0]),
  ];
  return Plot.plot({ document, marks, title: 'Sales', color: { legend: true }, style: { fontSize: '11px' } })
    .outerHTML;
});

assert.match(figure, /^<figure/);
assert.equal(figure.match(/<title>R&amp;D<\/title>/g).length, 4);
