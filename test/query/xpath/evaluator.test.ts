import { expect } from 'chai';
import {
  DOMException,
  parseXml,
  XPathEvaluator,
  XPathException,
  XPathResult,
} from '../../../lib/entries/index';

const XML = '<r xmlns:p="u"><p:a id="x">1</p:a><p:a>2</p:a></r>';

describe('document.evaluate', () => {
  it('gives each type of result', () => {
    const document = parseXml(XML);
    const as = (type) => document.evaluate('//p:a', document, document.createNSResolver(document), type);
    expect(as(XPathResult.ANY_TYPE).resultType).to.equal(XPathResult.UNORDERED_NODE_ITERATOR_TYPE);
    expect([as(1).numberValue, as(2).stringValue, as(3).booleanValue]).to.deep.equal([1, '1', true]);
    expect(as(5).iterateNext()).to.equal(as(9).singleNodeValue);
    expect([as(7).snapshotLength, as(7).snapshotItem(2)]).to.deep.equal([2, null]);
    expect(() => as(10)).to.throw('not a type');
  });

  it('invalidates iterators, but not snapshots, on an edit', () => {
    const document = parseXml(XML);
    const expression = new XPathEvaluator().createExpression('//q:a', () => 'u');
    const [iterator, snapshot] = [5, 7].map((type) => expression.evaluate(document, type));
    iterator.iterateNext().setAttribute('b', '');
    expect([iterator.invalidIteratorState, snapshot.invalidIteratorState]).to.deep.equal([true, false]);
    expect(() => iterator.iterateNext())
      .to.throw(DOMException)
      .with.property('code', 11);
  });

  it('throws as a browser does under whatwg rules', () => {
    const document = parseXml(XML);
    expect(() => document.evaluate('a[', document))
      .to.throw(DOMException)
      .with.property('name', 'SyntaxError');
    expect(() => document.evaluate('q:a', document))
      .to.throw(DOMException)
      .with.property('name', 'NamespaceError');
    expect(() => document.evaluate('1', document).stringValue).to.throw(TypeError);
    expect(document.evaluate('count(id("x"))', parseXml(XML)).numberValue).to.equal(1);
  });

  it('throws as Level 3 says under w3c rules', () => {
    const document = parseXml(XML, { rules: 'w3c' });
    expect(() => document.evaluate('a[', document))
      .to.throw(XPathException)
      .with.property('code', 51);
    expect(() => document.evaluate('1', document, null, 7))
      .to.throw(XPathException)
      .with.property('code', 52);
    expect(() => document.evaluate('.', parseXml(XML)))
      .to.throw(DOMException)
      .with.property('code', 4);
  });

  it('gives namespace nodes that are read-only nodes', () => {
    const document = parseXml(XML);
    const node = document.evaluate('/r/namespace::p', document, null, 9).singleNodeValue;
    expect(node).to.include({
      nodeType: 13,
      nodeName: '#namespace',
      prefix: 'p',
      namespaceURI: 'u',
      parentNode: null,
    });
    expect(node.ownerElement).to.equal(document.documentElement);
    expect(() => node.cloneNode()).to.throw('cannot be copied');
    expect(() => document.documentElement.appendChild(node)).to.throw(DOMException);
    expect(() => document.adoptNode(node)).to.throw(DOMException);
  });
});
