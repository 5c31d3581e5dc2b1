import { expect } from 'chai';
import fc from 'fast-check';
import { Element, parseXml } from '../../lib/entries/index';
import { DocumentBuilder, parseSax, replaySax, SaxFilter } from '../../lib/entries/stream';
import { documents } from '../xml/support';
import { saxRecorder } from './support';

function eventsOf(nodes) {
  const handler = saxRecorder();
  replaySax(nodes, handler);
  return handler.events.slice(1, -1);
}

function rebuilt(node, options?) {
  const builder = new DocumentBuilder(options);
  replaySax(node, builder);
  return builder.document;
}

describe('replaySax', () => {
  it('gives the events that parsing gives', () => {
    const property = fc.property(documents, (xml) => {
      const handler = saxRecorder();
      parseSax(xml, handler);
      expect(eventsOf(parseXml(xml, { entityReferences: true }))).to.deep.equal(handler.events.slice(1, -1));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it('maps the prefixes of ancestors, for each node of a list', () => {
    const { childNodes } = parseXml('<r xmlns:p="u"><a/>t</r>').documentElement;
    expect(eventsOf(childNodes)).to.deep.equal([
      ...['startPrefixMapping(p,u)', 'startElement(,a,a,)', 'endElement(,a,a)', 'endPrefixMapping(p)'],
      'characters(t)',
    ]);
  });

  it('maps the prefixes that a built tree does not declare', () => {
    const element = parseXml('<r/>').createElementNS('u', 'p:a');
    element.setAttributeNS('v', 'p:b', '1');
    element.setAttribute('xmlns:q', 'w');
    expect(eventsOf(element).slice(0, 4)).to.deep.equal([
      ...['startPrefixMapping(p,u)', 'startPrefixMapping(ns1,v)', 'startPrefixMapping(q,w)'],
      'startElement(u,a,p:a,ns1:b=1)',
    ]);
  });
});

describe('DocumentBuilder', () => {
  for (const options of [{}, { rules: 'w3c', entityReferences: true }]) {
    it(`rebuilds an equal tree with ${JSON.stringify(options)}`, () => {
      const property = fc.property(documents, (xml) => {
        const document = parseXml(xml, options);
        return rebuilt(document, options).isEqualNode(document);
      });
      fc.assert(property, { seed: 1, numRuns: 100 });
    });
  }

  it('makes the doctype from declarations alone', () => {
    class WithoutSubset extends SaxFilter {
      internalSubset() {}
    }
    const builder = new DocumentBuilder({ rules: 'w3c' });
    const subset = `<!ENTITY e "&#38;#60;&#37;&#34;&f;"><!ENTITY f "F"><!NOTATION n SYSTEM 'a"b'>`;
    const resolver = () => '<!ATTLIST a id ID #IMPLIED k CDATA "&#10;&lt;">';
    parseSax(`<!DOCTYPE a SYSTEM "a.dtd" [${subset}]><a id="x"/>`, new WithoutSubset(builder), { resolver });
    const { document } = builder;
    expect(document.doctype.internalSubset).to.include('<!ENTITY f "F">').but.not.include('ATTLIST');
    expect(document.doctype.entities.getNamedItem('e').textContent).to.equal('<%"F');
    expect(document.doctype.notations.item(0).systemId).to.equal('a"b');
    expect(document.getElementById('x').getAttributeNode('k').specified).to.equal(false);
    expect(document.createElement('a').getAttribute('k')).to.equal('\n<');
  });

  it('has the tree options of parseXml', () => {
    class Item extends Element {}
    const elementFactory = ({ localName }) => (localName === 'b' ? Item : null);
    const options = { mergeText: true, stripWhiteSpace: true, ignoreComments: true, elementFactory };
    const { childNodes } = rebuilt(parseXml('<a> <b/>x<!--c--><![CDATA[y]]></a>'), options).documentElement;
    expect([childNodes.length, childNodes[0] instanceof Item, childNodes[1].data]).to.deep.equal([
      2,
      true,
      'xy',
    ]);
  });

  it('refuses events that make no document', () => {
    expect(() => rebuilt(parseXml('<r><a/><b/></r>').documentElement.childNodes)).to.throw('one root');
    expect(() => new DocumentBuilder().startElement('', 'a b', 'a b', [])).to.throw('not a legal');
  });
});
