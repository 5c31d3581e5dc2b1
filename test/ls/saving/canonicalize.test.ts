import { expect } from 'chai';
import { canonicalize, LSParserFilter, parseXml } from '../../../lib/entries/index';
import { select } from '../../../lib/entries/xpath';
import { parseRoot } from '../../dom/support';

describe('canonicalize', () => {
  it('gives one spelling to a document', () => {
    const xml = `<?xml version="1.0"?><?p  d?><!DOCTYPE a [<!ATTLIST a d CDATA "1"><!ENTITY e "x">]>
      <a  z='&#9;">' xmlns:q="urn:a" xmlns:p="urn:b" p:a="" q:b=""><b xmlns:p="urn:b"/>&e;<![CDATA[>]]>&#13;</a><!--c-->`;
    const expected =
      '<?p d?>\n<a xmlns:p="urn:b" xmlns:q="urn:a" d="1" z="&#x9;&quot;>" q:b="" p:a=""><b></b>x&gt;&#xD;</a>';
    expect(canonicalize(parseXml(xml))).to.equal(expected);
    expect(canonicalize(parseXml(xml, { entityReferences: true }), { comments: true })).to.equal(
      `${expected}\n<!--c-->`,
    );
  });

  it('orders by code point', () => {
    expect(canonicalize(parseXml('<a \u{10000}="" \uff21=""/>'))).to.equal('<a \uff21="" \u{10000}=""></a>');
  });

  describe('of a subtree', () => {
    const inner = parseRoot(
      '<a xmlns="urn:a" xmlns:p="urn:p" xmlns:q="urn:q" xml:lang="en"><p:b><c/></p:b></a>',
    ).firstChild;

    it('brings in its context', () => {
      expect(canonicalize(inner)).to.equal(
        '<p:b xmlns="urn:a" xmlns:p="urn:p" xmlns:q="urn:q" xml:lang="en"><c></c></p:b>',
      );
    });

    it('or, exclusively, what it uses and what is listed', () => {
      expect(canonicalize(inner, { exclusive: true })).to.equal(
        '<p:b xmlns:p="urn:p"><c xmlns="urn:a"></c></p:b>',
      );
      expect(canonicalize(inner, { exclusive: true, inclusivePrefixes: ['#default', 'q', 'none'] })).to.equal(
        '<p:b xmlns="urn:a" xmlns:p="urn:p" xmlns:q="urn:q"><c></c></p:b>',
      );
    });
  });

  it('leaves out what a filter rejects or skips', () => {
    const document = parseXml('<a x=""><s><t/></s><b xmlns:p="urn:p" xml:lang="en"><c/></b></a>');
    const filter = ({ nodeName }) => ({ x: false, s: false, b: LSParserFilter.FILTER_SKIP })[nodeName];
    expect(canonicalize(document, { filter })).to.equal('<a><c xmlns:p="urn:p" xml:lang="en"></c></a>');
  });

  it('writes the node-set of an XPath expression', () => {
    const document = parseXml('<a xmlns:p="urn:p" xmlns:q="urn:q"><b c="" d="">x<![CDATA[y]]><e/>z</b></a>');
    const nodes = select('//b | //@c | //b/text()[1] | //b/namespace::q', document);
    expect(canonicalize(document, { nodes })).to.equal('<b xmlns:q="urn:q" c="">xy</b>');
  });

  it('refuses what has no canonical form', () => {
    expect(() => canonicalize(parseXml('<a xmlns="relative"/>'))).to.throw('relative URI');
    expect(() => canonicalize(parseXml('<!DOCTYPE a SYSTEM "a"><a>&e;</a>'))).to.throw('has not been read');
    const root = parseRoot('<a><!--c--></a>');
    root.firstChild.data = '--><b/><!--';
    expect(() => canonicalize(root, { comments: true })).to.throw('"-->"');
  });

  it('takes a tree 100,000 deep', () => {
    const xml = '<a>'.repeat(100_000) + '</a>'.repeat(100_000);
    expect(canonicalize(parseXml(xml)) === xml).to.equal(true);
  });
});
