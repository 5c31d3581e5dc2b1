import assert from 'node:assert/strict';
import * as d3 from 'd3';
import { sameAsOnJsdom } from './support/jsdom.mjs';

const { chart, clicked } = await sameAsOnJsdom('<!DOCTYPE html>', async ({ document, MouseEvent }) => {
  const clicked = [];
  const svg = d3.select(document.body).append('svg').attr('viewBox', [0, 0, 100, 50]);
  const x = d3.scaleLinear([0, 10], [0, 100]);
  const draw = (values) =>
    svg
      .selectAll('rect')
      .data(values, String)
      .join('rect')
      .attr('width', x)
      .classed('long', (value) => value > 5)
      .style('opacity', 0.5)
      .on('click', (_event, value) => clicked.push(value))
      .sort(d3.descending);

  draw([3, 8, 5]);
  await draw([8, 1, 3]).transition().duration(10).attr('height', 4).end();
  svg.append('g').call(d3.axisBottom(x).ticks(2));
  svg.select('rect').node().dispatchEvent(new MouseEvent('click'));
  return { chart: document.body.innerHTML, clicked };
});

assert.deepEqual(clicked, [8]);
assert.match(
  chart,
  /^<svg viewBox="0,0,100,50"><rect width="80" class="long" style="opacity: 0.5;" height="4">/,
);
assert.equal(chart.match(/class="tick"/g).length, 3);
