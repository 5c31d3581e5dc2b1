import { expect } from 'chai';
import { inFolder, printing } from './support';

describe('the commands that read a tree', () => {
  const { tridom } = inFolder({
    'a.xml': '<a xmlns:p="urn:p" xmlns:q="urn:q">\n<b n="1"><p:c>=x</p:c></b>\n<b n="2" m="y"/><!--c--></a>',
    'b.xml': '<a xmlns:p="urn:p" xmlns:q="urn:q"><b n="3"><p:c>=x</p:c></b><b n="2" m="y"/><!--c--></a>',
    'feed.xml': '<feed xmlns="urn:atom"><title>One</title></feed>',
    'page.html': '<p class=x>Caf&eacute;<br><p>Other',
  });

  for (const [args, output, status] of [
    ['query //p:c|//@n a.xml', '1\n<p:c xmlns:p="urn:p">=x</p:c>\n2\n'],
    ['query sum(//@n) a.xml b.xml', 'a.xml:3\nb.xml:5\n'],
    ['query --paths //b[@n=$n] --var n=2 a.xml', '/a/b[2]\n'],
    ['query --css .x page.html', '<p class="x">Café<br></p>\n'],
    ['query --count //p page.html', '2\n'],
    ['query --text //title --default-ns urn:atom feed.xml', 'One\n'],
    ['query //absent feed.xml', ''],
    ['table //b a.xml', "n,m,p:c\n1,,'=x\n2,y,\n"],
    ['table //b -c n:integer=@n*-1 a.xml b.xml', 'n\n-1\n-2\n-3\n-2\n'],
    [
      'c14n --exclusive --comments b.xml',
      '<a><b n="3"><p:c xmlns:p="urn:p">=x</p:c></b><b m="y" n="2"></b><!--c--></a>',
    ],
    ['table //b -c m=@m -c 2024=@n a.xml', 'm,2024\n,1\ny,2\n'],
    ['diff a.xml a.xml', ''],
    ['diff -w a.xml b.xml', 'a.xml:2:4: /a/b[1]/@n: changed @n from "1" to "3"\n', 1],
    ['tree --depth 2 feed.xml', 'feed.xml\n└─ feed xmlns="urn:atom"\n   └─ title (1 node inside)\n'],
  ]) {
    it(args, () => expect(tridom(args)).to.eql(printing(output, status)));
  }

  it('says when a default namespace is why nothing is found', () => {
    for (const args of ['query //title', 'query count(/feed)', 'table //title']) {
      expect(tridom(`${args} feed.xml`).stderr).to.include("add --default-ns 'urn:atom'");
    }
  });

  it('gives nodes and typed rows as JSON', () => {
    expect(JSON.parse(tridom('query --json //@m a.xml').stdout)[0].nodes).to.eql([
      { name: 'm', path: '/a/b[2]/@m', line: 3, column: 10, text: 'y' },
    ]);
    expect(JSON.parse(tridom('table --json //b -c n:integer=@n a.xml').stdout)[0].rows).to.eql([
      { n: 1 },
      { n: 2 },
    ]);
  });

  it('say that an entity of an unread DTD is left out, and still print the markup', () => {
    const doctype = '<!DOCTYPE a SYSTEM "http://example.invalid/a.dtd">';
    const { status, stdout, stderr } = tridom('query //@t|//b -', {
      input: `${doctype}<a t="x&nbsp;y"><b>&nbsp;</b></a>`,
    });
    expect([status, stdout]).to.eql([0, 'xy\n<b>&nbsp;</b>\n']);
    expect(stderr).to.include('the text of &nbsp; is not known').and.include('a.dtd" was not read');
    expect(tridom('query string(a) -', { input: `${doctype}<a>&lt;<![CDATA[&b;]]></a>` })).to.eql(
      printing('<&b;\n'),
    );
  });

  it('print a control character of XML 1.1', () => {
    expect(tridom('query a -', { input: '<?xml version="1.1"?><a>&#1;</a>' })).to.eql(
      printing('<a>&#1;</a>\n'),
    );
  });

  it('give as strings the numbers that JSON lacks', () => {
    const input = '<a n="9007199254740993" m="INF"/>';
    const [{ rows }] = JSON.parse(tridom('table a -c n:bigint=@n -c m:double=@m --json -', { input }).stdout);
    expect(rows).to.eql([{ n: '9007199254740993', m: 'Infinity' }]);
  });
});
