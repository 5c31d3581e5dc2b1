import { expect } from 'chai';
import { parseSax, SaxFilter, SaxParser } from '../../lib/entries/stream';
import { saxRecorder } from './support';

function eventsOf(xml, options?) {
  const handler = saxRecorder();
  parseSax(xml, handler, options);
  return handler.events.slice(1, -1);
}

describe('SAX parser', () => {
  const NAMESPACED = '<p:a xmlns:p="u" b="1"/>';

  it('reports prefix mappings around their element', () => {
    expect(eventsOf(NAMESPACED)).to.deep.equal([
      'startPrefixMapping(p,u)',
      'startElement(u,a,p:a,b=1)',
      'endElement(u,a,p:a)',
      'endPrefixMapping(p)',
    ]);
  });

  it('has the features namespaces and namespace-prefixes', () => {
    expect(eventsOf(NAMESPACED, { namespacePrefixes: true })[1]).to.equal(
      'startElement(u,a,p:a,xmlns:p=u b=1)',
    );
    expect(eventsOf(NAMESPACED, { namespaces: false })[0]).to.equal('startElement(,,p:a,xmlns:p=u b=1)');
  });

  it('reports declarations and lexical boundaries', () => {
    const subset = `<!ELEMENT a ((b|c)+,d?)><!ATTLIST a k (x|y) "x"><!ENTITY % p "<!--c-->">%p;<!ENTITY e "<b/>">
      <!NOTATION n PUBLIC "N"><!ENTITY u SYSTEM "u" NDATA n><!ENTITY x SYSTEM "x">`;
    const xml = `<?xml version="1.0"?><!DOCTYPE a SYSTEM "a.dtd" [${subset}]><a> &e;&x;<![CDATA[<]]><?t d?></a>`;
    expect(eventsOf(xml)).to.deep.equal([
      ...['declaration(1.0,,)', 'startDTD(a,,a.dtd)', `internalSubset(${subset})`],
      ...['elementDecl(a,((b|c)+,d?))', 'attributeDecl(a,k,(x|y),,x)', 'internalEntityDecl(%p,<!--c-->)'],
      ...['startEntity(%p)', 'comment(c)', 'endEntity(%p)', 'internalEntityDecl(e,<b/>)'],
      ...['notationDecl(n,N,)', 'unparsedEntityDecl(u,,u,n)', 'externalEntityDecl(x,,x)'],
      ...['skippedEntity([dtd])', 'endDTD()', 'startElement(,a,a,k=x)', 'ignorableWhitespace( )'],
      ...['startEntity(e)', 'startElement(,b,b,)', 'endElement(,b,b)', 'endEntity(e)', 'skippedEntity(x)'],
      ...['startCDATA()', 'characters(<)', 'endCDATA()', 'processingInstruction(t,d)', 'endElement(,a,a)'],
    ]);
  });

  it('asks the handler for entities', () => {
    const texts = [];
    const handler = { resolveEntity: (_, systemId) => systemId, characters: (text) => texts.push(text) };
    parseSax('<!DOCTYPE a [<!ENTITY e SYSTEM "e.txt">]><a>&e;</a>', handler, { systemId: 'file:///d/a.xml' });
    expect(texts).to.deep.equal(['file:///d/e.txt']);
  });

  it('locates events across chunks', () => {
    const places = [];
    let locator;
    parseSax([...'<a>\r\n <b\n/></a>'], {
      setDocumentLocator: (given) => (locator = given),
      startElement: () => places.push(`${locator.line}:${locator.column}`),
    });
    expect(places).to.deep.equal(['1:1', '2:2']);
  });

  it('reports a fatal error once, and throws it', () => {
    const handler = saxRecorder();
    const parser = new SaxParser(handler);
    expect(() => parser.write('<a></b>')).to.throw('does not close');
    expect(() => parser.end()).to.throw('does not close');
    expect(handler.events.map((event) => event.split('(')[0])).to.deep.equal([
      'startDocument',
      'startElement',
      'fatalError',
    ]);
  });

  it('chains filters', () => {
    class Doubling extends SaxFilter {
      characters(text) {
        super.characters(text + text);
      }
    }
    const handler = saxRecorder();
    parseSax('<a>x</a>', new Doubling(new Doubling(handler)));
    expect(handler.events.slice(1, -1)).to.deep.equal(eventsOf('<a>xxxx</a>'));
  });
});
