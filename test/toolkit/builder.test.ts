import { expect } from 'chai';
import { parseHtml } from '../../lib/entries/html';
import { parseXml } from '../../lib/entries/index';
import { build, buildDocument, buildElement } from '../../lib/entries/toolkit';

describe('the builder', () => {
  for (const rules of ['w3c', 'whatwg'] as const) {
    it(`builds every kind of node under ${rules} rules`, () => {
      const builder = buildDocument({ rules })
        .doctype('a', { systemId: 'a.dtd' })
        .processingInstruction('style', 'x')
        .element('a', { n: 0, absent: null }, (a) =>
          a.comment('c').text('<&').cdata('x]]>y').element('b', false),
        );
      expect(builder.toString()).to.equal(
        '<!DOCTYPE a SYSTEM "a.dtd"><?style x?><a n="0"><!--c-->&lt;&amp;<![CDATA[x]]]]><![CDATA[>y]]><b>false</b></a>',
      );
    });
  }

  it('gives the namespaces that a parser would', () => {
    const { node } = buildDocument().element('p:a', { 'p:k': 1, 'xmlns:p': 'urn:p', xmlns: 'urn:d' }, (a) =>
      a
        .element('b', { 'xml:lang': 'en' })
        .element('c', { xmlns: '' }, (c) => c.namespace('q', 'urn:q').element('q:d').element('e')),
    );
    expect(node.isEqualNode(parseXml(node.toString()))).to.equal(true);
    expect([...node.querySelectorAll('*')].map((it) => it.namespaceURI)).to.eql([
      'urn:p',
      'urn:d',
      null,
      'urn:q',
      null,
    ]);
  });

  it('takes the namespaces in scope in an existing tree', () => {
    const root = parseXml('<a xmlns="urn:d" xmlns:p="urn:p"/>').documentElement;
    expect(build(root).element('p:b').node.firstChild.namespaceURI).to.equal('urn:p');
    expect(buildElement(root, 'c')).to.include({ namespaceURI: 'urn:d', parentNode: null });
    expect(buildElement(parseHtml(''), 'a', { href: '/x' }, 'x').outerHTML).to.equal('<a href="/x">x</a>');
  });

  it('adds nothing when a part is refused', () => {
    const root = parseXml('<a/>').documentElement;
    expect(() => build(root).element('b', (b) => b.element('p:c'))).to.throw(
      'The prefix of "p:c" is not declared',
    );
    expect(() => build(root).element('b', { k: {} })).to.throw(TypeError);
    expect(root.firstChild).to.equal(null);
  });

  it('refuses what it would otherwise lose', () => {
    for (const value of [new Date(), new Map([['k', 'v']]), ['text'], parseXml('<b/>')])
      expect(() => buildDocument().element('a', value)).to.throw(TypeError, 'attributes, text or a function');
    expect(() => buildDocument().element('a', (a) => a.namespace('', 'urn:a'))).to.throw(
      '<a> is in no namespace already',
    );
  });
});
