import { expect } from 'chai';
import { parseXmlDocument } from 'slimdom';
import { judge } from '../../scripts/bench/runner/judge';
import { toMarkdown, toSvg } from '../../scripts/bench/runner/report';

const cell = (value, work = 'same') => ({ value, work });
const judged = (cells, more = {}) => judge('xml', { name: 'parse', title: 'parse', ...more }, cells);

describe('the benchmark', () => {
  it('takes the lead against the best peer that did the same work', () => {
    const cells = { tridom: cell(2), slow: cell(20), best: cell(8), lazy: cell(1, 'less'), native: cell(1) };
    expect(judged({ ...cells, broken: { error: 'no' } }, { references: ['native'] })).to.deep.include({
      lead: { peer: 'best', ratio: 4 },
      dissenters: ['lazy'],
    });
  });

  it('faults a row in which tridom fails or stands alone', () => {
    expect(judged({ tridom: { error: 'no' }, peer: cell(1) }).fault).to.include('did not finish');
    expect(judged({ tridom: cell(1, 'less'), peer: cell(9) }).fault).to.include('same work');
  });

  it('faults a job that grows too fast', () => {
    expect(judged({ small: cell(1), large: cell(12) }, { maxGrowth: 40 }).fault).to.equal(undefined);
    expect(judged({ small: cell(1), large: cell(99) }, { maxGrowth: 40 }).fault).to.include('grows');
  });

  it("keeps a file's name as text in the table and the chart", () => {
    const rows = [judged({ tridom: cell(2), peer: cell(1) }, { input: '<a>|&.xml' })];
    expect(toMarkdown(rows)).to.include('| parse (\\<a>\\|&.xml) | 2 ms | peer 1 ms | 0.50× |');
    expect(parseXmlDocument(toSvg(rows)).documentElement.textContent).to.include('parse (<a>|&.xml)');
  });
});
