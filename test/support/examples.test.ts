import { expect } from 'chai';
import { readPage } from './examples';

const block = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;

describe('the examples of a page', () => {
  it('carry the output that comments and output blocks state', () => {
    const { examples } = readPage(
      block('js', 'a(); // => 1\n// =>   2') +
        block('js', 'b();') +
        block('xml output', '<b/>') +
        block('js', 'c();'),
    );
    expect(examples.map(({ line, output }) => [line, output])).to.eql([
      [1, '1\n  2\n'],
      [6, '<b/>\n'],
      [14, undefined],
    ]);
  });

  it('may go on from the one before', () => {
    const [, second] = readPage(block('js', 'a(); // => 1') + block('js continued', 'b(); // => 2')).examples;
    expect(second).to.include({ code: 'a(); // => 1\nb(); // => 2\n', output: '1\n2\n' });
  });

  it('leave out files and other languages', () => {
    const { files, examples } = readPage(block('js file=a.mjs', 'a();') + block('sh', 'npm test'));
    expect([...files]).to.eql([['a.mjs', 'a();\n']]);
    expect(examples).to.eql([]);
  });
});
