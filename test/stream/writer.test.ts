import { expect } from 'chai';
import fc from 'fast-check';
import { Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parseXml } from '../../lib/entries/index';
import { parseSax, streamSax, XmlWriter } from '../../lib/entries/stream';
import { documents } from '../xml/support';
import { rejection } from './support';

function written(write, options?) {
  const chunks = [];
  const writer = new XmlWriter({ write: (chunk) => chunks.push(chunk) }, options);
  write(writer);
  writer.endDocument();
  return options?.encoding ? Buffer.concat(chunks) : chunks.join('');
}

describe('XmlWriter', () => {
  it('refuses an object as text or as a value, and writes nothing of that call', () => {
    const xml = written((writer) => {
      writer.startTag('a');
      expect(() => writer.element('b', {}, {})).to.throw(TypeError, 'not objects');
      expect(() => writer.startTag('b', { at: new Date() })).to.throw(TypeError, 'not objects');
      writer.endTag();
    });
    expect(xml).to.equal('<a/>');
  });

  it('writes elements, text and nodes in their namespaces', () => {
    const entry = parseXml('<f xmlns="u"><e><p:x xmlns:p="v"/></e></f>').documentElement.firstChild;
    const write = (writer) =>
      writer.startTag('f', { xmlns: 'u', no: null }).element('t', { n: 1 }, 'a<b').node(entry).endTag();
    expect(written(write, { indent: 1, declaration: true })).to.equal(
      '<?xml version="1.0" encoding="UTF-8"?>\n<f xmlns="u">\n <t n="1">a&lt;b</t>\n <e>\n  <p:x xmlns:p="v"/>\n </e>\n</f>',
    );
  });

  it('writes SAX events, or a document, as text that parses to an equal tree', () => {
    const property = fc.property(documents, fc.constantFrom(undefined, 'UTF-16'), (xml, encoding) => {
      const document = parseXml(xml);
      return [(writer) => parseSax(xml, writer), (writer) => writer.node(document)].every((write) =>
        parseXml(written(write, { encoding })).isEqualNode(document),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it('keeps a reference that the doctype need not declare', () => {
    const xml = '<!DOCTYPE a [<!ENTITY % p "">%p;]><a>&e;</a>';
    expect(written((writer) => parseSax(xml, writer))).to.equal(xml);
  });

  it('writes references for what the encoding lacks', () => {
    const bytes = written((writer) => writer.element('a', {}, 'é€'), { encoding: 'latin1' });
    expect(bytes.toString('latin1')).to.equal('<?xml version="1.0" encoding="ISO-8859-1"?><a>é&#8364;</a>');
  });

  it('throws or writes well-formed XML, whatever is called', () => {
    const word = fc.constantFrom(
      ...[
        'a',
        'b',
        'p:a',
        'xmlns',
        'xmlns:p',
        'xml',
        'xml:a',
        'a b',
        '',
        ' ',
        '--',
        ']]>',
        '?>',
        '\x01',
        '"',
      ],
      ...['1.1', '%p', 'ANY', ']><a/>', '<!ENTITY a "<">', 'http://www.w3.org/2000/xmlns/'],
    );
    const method = fc.constantFrom(
      ...['startElement', 'endElement', 'characters', 'comment', 'processingInstruction', 'cdata', 'endTag'],
      ...['startCDATA', 'endCDATA', 'startPrefixMapping', 'skippedEntity', 'declaration', 'startTag'],
      ...['startDTD', 'internalSubset', 'elementDecl', 'internalEntityDecl', 'endDTD'],
    );
    const calls = fc.array(fc.tuple(method, word, word, word), { maxLength: 4 });
    const call = (writer, [name, a, b, c]) =>
      name === 'startTag' ? writer.startTag(a, { [b]: c }) : writer[name](a, b, c);
    const property = fc.property(calls, calls, (prolog, content) => {
      let text;
      const attempt = (writer, each) => {
        try {
          call(writer, each);
        } catch {
          // What matters is the output of a caller who goes on.
        }
      };
      try {
        text = written((writer) => {
          const closing = Array(5).fill(['endTag']);
          for (const each of [...prolog, ['endDTD'], ['startTag', 'r', 'k', 'v'], ...content, ...closing]) {
            attempt(writer, each);
          }
        });
      } catch {
        return;
      }
      parseXml(text, { namespaces: false });
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 1000) });
  });

  const refusals = [
    ['one root', (writer) => writer.element('a').element('b')],
    ['outside the root', (writer) => writer.text('x')],
    ['has not been ended', (writer) => writer.startTag('a')],
    ['no root', () => {}],
    ['not declared', (writer) => writer.element('p:a')],
    ['twice', (writer) => writer.element('a', { 'xmlns:p': 'u', 'xmlns:q': 'u', 'p:k': 1, 'q:k': 2 })],
    ['U+0001', (writer) => writer.element('a', {}, '\x01')],
    ['&e; cannot be written', (writer) => writer.startTag('a').skippedEntity('e')],
  ];
  for (const [message, write] of refusals) {
    it(`refuses with "${message}"`, () => {
      expect(() => written(write)).to.throw(message);
    });
  }

  const outputs = {
    'a Node stream': (write) =>
      new Writable({ write: (chunk, _, done) => write(chunk).then(() => done(), done) }),
    'a web stream': (write) => new WritableStream({ write }),
    'a plain object': (write) => ({ write }),
  };
  for (const [kind, outputFor] of Object.entries(outputs)) {
    it(`holds its source back for ${kind}`, async () => {
      const record = `<b>${'x'.repeat(20_000)}</b>`;
      let text = '';
      const writer = new XmlWriter(outputFor((chunk) => nextTurn().then(() => void (text += chunk))));
      function* source() {
        yield '<a>';
        for (let i = 0; i < 30; i++) {
          expect(text.length).to.be.at.least((i - 5) * record.length);
          yield record;
        }
        yield '</a>';
      }
      await streamSax(source(), writer);
      await writer.finish();
      expect(text).to.equal(`<a>${record.repeat(30)}</a>`);
    });

    it(`passes on a failure of ${kind}`, async () => {
      const writer = new XmlWriter(outputFor(() => Promise.reject(new Error('disk full'))));
      expect((await rejection(writer.element('a').finish())).message).to.equal('disk full');
    });
  }
});
