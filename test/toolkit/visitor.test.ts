import { expect } from 'chai';
import { parseXml } from '../../lib/entries/index';
import {
  ancestors,
  childElements,
  descendantElements,
  descendants,
  inheritedAttribute,
  SKIP,
  STOP,
  visit,
} from '../../lib/entries/toolkit';
import { deepDocument } from './documents';

const namesOf = (nodes) => [...nodes].map((node) => node.nodeName).join(' ');

describe('visit', () => {
  const trace = (text, verdicts = {}) => {
    const calls = [];
    const note = (node) => (calls.push(node.nodeName), verdicts[node.nodeName]);
    const leaveElement = (node) => calls.push(`/${node.nodeName}`);
    visit(parseXml(text), { element: note, attribute: note, text: note, comment: note, leaveElement });
    return calls.join(' ');
  };

  it('goes in document order', () => {
    expect(trace('<a k="1">x<b/><![CDATA[y]]><!--c--></a>')).to.equal(
      'a k #text b /b #cdata-section #comment /a',
    );
  });

  it('skips and stops', () => {
    expect(trace('<a><b k="1"><c/></b><d j="1"><e/></d></a>', { b: SKIP, j: STOP })).to.equal('a b /b d j');
  });

  it('goes on after the node is removed or replaced', () => {
    const document = parseXml('<a><b><c/></b><b/><d><b/></d></a>');
    const seen = [];
    visit(document, { element: (it) => (seen.push(it), it.nodeName === 'b' && it.replaceWith('x')) });
    expect(namesOf(seen)).to.equal('a b b d b');
    expect(document.toString()).to.equal('<a>xx<d>x</d></a>');
  });
});

describe('the iterators', () => {
  const text =
    '<!DOCTYPE a [<!ENTITY e "<b/>">]><a xml:lang="en" xmlns:p="urn:p"><p:b xml:lang=""><b k="1"/></p:b>&e;</a>';
  const root = parseXml(text, { entityReferences: true }).documentElement;
  const inmost = root.firstChild.firstChild;

  it('find elements by either form of name, through entity references', () => {
    expect(namesOf(childElements(root))).to.equal('p:b b');
    expect(namesOf(descendantElements(root, 'b'))).to.equal('b b');
    expect(namesOf(descendantElements(root, '{urn:p}b'))).to.equal('p:b');
    expect(namesOf(ancestors(inmost.attributes[0]))).to.equal('b p:b a');
  });

  it('find the nearest value of an attribute, even an empty one', () => {
    expect(inheritedAttribute(inmost, 'xml:lang')).to.equal('');
    expect(inheritedAttribute(root.lastChild.firstChild, 'xml:lang')).to.equal('en');
    expect(inheritedAttribute(inmost, 'xml:space')).to.equal(null);
  });

  it('go down a deep tree', () => {
    expect([...descendants(deepDocument(30_000))]).to.have.length(30_000);
  });
});
