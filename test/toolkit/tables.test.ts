import { expect } from 'chai';
import { parseXml } from '../../lib/entries/index';
import { buildDocument, extractTable, ValueError } from '../../lib/entries/toolkit';

describe('extractTable', () => {
  const shelf = parseXml('<s>\n<b on="2024-01-02" n="-3"><t>One, "two"</t></b>\n<b n=" "><t/></b></s>');
  const columns = {
    title: 't',
    on: ['@on', 'date'],
    n: ['@n', 'integer'],
    twice: ['@n * 2', 'double'],
    1: 'x',
  } as const;

  it('gives typed cells, and null for what is not there', () => {
    expect(extractTable(shelf, '//b', columns).rows).to.eql([
      { title: 'One, "two"', on: new Date('2024-01-02'), n: -3, twice: -6, 1: null },
      { title: '', on: null, n: null, twice: null, 1: null },
    ]);
  });

  it('counts rows with position() and last()', () => {
    const { rows } = extractTable(shelf, '//b', { at: 'concat(position(), " of ", last())' });
    expect(rows).to.eql([{ at: '1 of 2' }, { at: '2 of 2' }]);
  });

  it('refuses what are no columns', () => {
    expect(() => extractTable(shelf, '//b', ['@n'])).to.throw(TypeError, 'columns by name');
    expect(() => extractTable(shelf, '//b', { n: 5 })).to.throw(TypeError, 'The column "n"');
  });

  it('writes CSV, with a header even for no rows', () => {
    expect(extractTable(shelf, '//b', columns).toCsv()).to.equal(
      '1,title,on,n,twice\r\n,"One, ""two""",2024-01-02,-3,-6\r\n,,,,\r\n',
    );
    expect(extractTable(shelf, '//x', { a: '.', b: '.' }).toCsv({ delimiter: ';', newLine: '\n' })).to.equal(
      'a;b\n',
    );
  });

  it('names the cell that does not fit', () => {
    expect(() => extractTable(shelf, '//b', { t: ['t', 'boolean'] })).to.throw(
      ValueError,
      '(/s/b[1]/t, line 2, column 27)',
    );
    expect(() => extractTable(shelf, '//b', { t: ['t', 'constructor'] })).to.throw('is not a datatype');
  });

  for (const [text, cell] of [
    ['=1+1', "'=1+1"],
    ['+44 20', "'+44 20"],
    ['-1+2', "'-1+2"],
    ['@SUM(A1)', "'@SUM(A1)"],
    [' =1', "' =1"],
    ['\t1', `"'\t1"`],
    ['＝1', "'＝1"],
    ['a;=1', '"a;=1"'],
    ['-1.5', '-1.5'],
    ['', '""'],
  ]) {
    it(`writes ${JSON.stringify(text)} as ${JSON.stringify(cell)}`, () => {
      const { node } = buildDocument().element('a', text);
      expect(extractTable(node, 'a', { [text]: '.' }).toCsv()).to.equal(`${cell}\r\n${cell}\r\n`);
    });
  }
});
