import { expect } from 'chai';
import fc from 'fast-check';
import { parseXml } from '../../lib/entries/index';
import { AsyncXmlReader, XmlReader } from '../../lib/entries/stream';
import { chunkSizes, chunksOf, documents } from '../xml/support';
import { rejection } from './support';

const XML =
  '<!DOCTYPE r [<!ENTITY e "E">]>\n<r xmlns:p="u">\n <p:a p:k="1" k="2">x&e;<![CDATA[y]]><b/></p:a><!--c--><?t d?></r>';

function eventsOf(source) {
  const reader = new XmlReader(source);
  return Array.from(reader, (type) => [
    type,
    reader.name,
    reader.text,
    reader.depth,
    reader.line,
    reader.column,
  ]);
}

describe('XmlReader', () => {
  it('describes each event', () => {
    expect(eventsOf(XML)).to.deep.equal([
      ['doctype', 'r', '<!ENTITY e "E">', 0, 1, 1],
      ['startElement', 'r', '', 0, 2, 1],
      ['text', '', '\n ', 1, 2, 16],
      ['startElement', 'p:a', '', 1, 3, 2],
      ['text', '', 'x', 2, 3, 21],
      ['text', '', 'E', 2, 3, 22],
      ['cdata', '', 'y', 2, 3, 25],
      ['startElement', 'b', '', 2, 3, 38],
      ['endElement', 'b', '', 2, 3, 38],
      ['endElement', 'p:a', '', 1, 3, 42],
      ['comment', '', 'c', 1, 3, 48],
      ['processingInstruction', 't', 'd', 1, 3, 56],
      ['endElement', 'r', '', 0, 3, 63],
    ]);
  });

  it('gives the same events for any split', () => {
    const property = fc.property(documents, chunkSizes, (text, sizes) => {
      const long = text.replace('<r>', `<r>${'<b/>\n'.repeat(90)}`);
      expect(eventsOf(chunksOf(Buffer.from(long), sizes))).to.deep.equal(eventsOf(long));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  for (const Reader of [XmlReader, AsyncXmlReader]) {
    describe(Reader.name, () => {
      async function atA() {
        const reader = new Reader([...XML]);
        while (reader.localName !== 'a') await reader.next();
        return reader;
      }

      it('knows attributes and namespaces', async () => {
        const reader = await atA();
        expect(reader).to.include({ prefix: 'p', namespaceURI: 'u' });
        expect(reader.attributes[0]).to.include({ name: 'p:k', namespaceURI: 'u', value: '1' });
        expect([reader.getAttribute('k'), reader.getAttributeNS('u', 'k')]).to.deep.equal(['2', '1']);
        expect([reader.getAttribute('z'), reader.lookupNamespaceURI('p')]).to.deep.equal([null, 'u']);
      });

      it('skips an element, or reads its text, and goes on', async () => {
        expect(await (await atA()).readText()).to.equal('xEy');
        const reader = await atA();
        await reader.skip();
        expect([reader.type, reader.name, await reader.next()]).to.deep.equal([
          'endElement',
          'p:a',
          'comment',
        ]);
        expect((await rejection((async () => reader.skip())())).message).to.include('not at comment');
      });

      it('reads an element as a tree', async () => {
        const element = await (await atA()).readElement();
        expect(element.isEqualNode(parseXml(XML).documentElement.firstElementChild)).to.equal(true);
        expect(element.parentNode).to.equal(null);
      });

      it('is at its end once closed', async () => {
        const reader = await atA();
        await reader.close();
        expect(await reader.next()).to.equal(null);
      });
    });
  }
});
