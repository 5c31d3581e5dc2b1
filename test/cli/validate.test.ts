import { expect } from 'chai';
import { inFolder, printing } from './support';

const schema = (content) => `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">\n${content}</xs:schema>`;

describe('tridom validate', () => {
  const { tridom } = inFolder({
    'xsd/a.xsd': schema('<xs:include schemaLocation="n.xsd"/>'),
    'xsd/n.xsd': schema('<xs:element name="n" type="xs:int"/>'),
    'broken.xsd': schema('<xs:element name="n" type="xs:nothing"/>'),
    'good.xml': '<n>1</n>',
    'bad.xml': Buffer.from('\uFEFF<!-- é -->\r\n<n>é</n>', 'utf16le'),
    'hinted.xml':
      '<n xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:noNamespaceSchemaLocation="xsd/a.xsd">1</n>',
    'a.dtd': '<!ELEMENT a EMPTY>',
    'inner/a.xml': '<!DOCTYPE a SYSTEM "../a.dtd"><a/>',
  });

  it('validates against a schema, and quotes the line in any encoding', () => {
    const { status, stdout, stderr } = tridom('validate good.xml bad.xml --schema xsd/a.xsd');
    expect([status, stdout]).to.eql([1, 'good.xml: valid\n']);
    expect(stderr).to.match(/^bad.xml:2:1: .*"é".*\n {2}<n>é<\/n>\n {2}\^\n$/);
  });

  it('blames a bad schema, and not the document', () => {
    const { status, stderr } = tridom('validate good.xml --schema broken.xsd');
    expect(status).to.equal(2);
    expect(stderr).to.match(/^broken.xsd:2:\d+: .*nothing.*\n {2}<xs:element/);
  });

  it('follows what the document names', () => {
    expect(tridom('validate hinted.xml')).to.eql(printing('hinted.xml: valid\n'));
    expect(tridom('validate good.xml')).to.include({ status: 2, stdout: '' });
  });

  it('reads beyond the folder of the file only with --root', () => {
    const { status, stderr } = tridom('validate --dtd inner/a.xml');
    expect(status).to.equal(1);
    expect(stderr).to.include('"../a.dtd" was not read').and.include('--root');
    expect(tridom('validate --dtd inner/a.xml --root .')).to.eql(printing('inner/a.xml: valid\n'));
  });

  it('stops after so many errors, also far into a long line of standard input', () => {
    const input = `<!DOCTYPE a [<!ELEMENT a ANY>]><a>${'x'.repeat(200_000)}<b/><c/><d/></a>`;
    const [{ errors, warnings }] = JSON.parse(tridom('validate - --max-errors 2 --json', { input }).stdout);
    const underCaret = errors.map(({ excerpt }) => excerpt.substr(excerpt.split('\n')[1].length - 1, 4));
    expect(underCaret).to.eql(['<b/>', '<c/>']);
    expect(warnings).to.have.length(1);
  });
});
