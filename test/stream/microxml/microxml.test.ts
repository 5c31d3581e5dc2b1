import { expect } from 'chai';
import fc from 'fast-check';
import { Readable } from 'node:stream';
import { ParseError, parseXml } from '../../../lib/entries/index';
import * as micro from '../../../lib/entries/microxml';

const { fromMicroJson, parseMicroXml, serializeMicroXml, toMicroJson } = micro;

const bytesOf = (text) => Array.from(Buffer.from(text), (byte) => Uint8Array.of(byte));

function push(chunks, handler = {}) {
  const parser = new micro.MicroXmlParser(handler);
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
}

describe('reading MicroXML', () => {
  const refusals = [
    ['<?xml version="1.0"?><a/>', 'declaration-not-allowed', 1, 1],
    ['\n<!DOCTYPE a><a/>', 'doctype-not-allowed', 2, 1],
    ['<a><?p?></a>', 'instruction-not-allowed', 1, 4],
    ['<a><![CDATA[]]></a>', 'cdata-not-allowed', 1, 4],
    ['<p:a/>', 'colon-in-name', 1, 2],
    ['<a xml:lang="en"/>', 'colon-in-name', 1, 4],
    ['<a b="" xmlns="u"/>', 'xmlns-attribute', 1, 9],
    ['<a>\r\n&amp; ></a>', 'unescaped-greater-than', 2, 7],
    ['<a b=">"/>', 'unescaped-greater-than', 1, 7],
    ['<a>&#233;</a>', 'decimal-reference', 1, 4],
    ['<a b="&#xD;"/>', 'invalid-character-reference', 1, 7],
    ['<a>\u0085</a>', 'invalid-character', 1, 4],
    ['<a><!--\uFDD0--></a>', 'invalid-character', 1, 8],
    ['<a>&nbsp;</a>', 'undeclared-entity', 1, 4],
  ];
  for (const [source, code, line, column] of refusals) {
    it(`refuses ${JSON.stringify(source)} with ${code}, in every reader`, () => {
      for (const read of [
        () => parseMicroXml(source),
        () => [...new micro.MicroXmlReader(bytesOf(source))],
        () => push(bytesOf(source)),
      ]) {
        expect(read).to.throw(ParseError, 'MicroXML').that.includes({ code, line, column });
      }
    });
  }

  it("keeps XML's own checks and limits", () => {
    expect(() => parseMicroXml('<a b=c/>')).to.throw(ParseError, 'quotes');
    expect(() => parseMicroXml('<a><b/></a>', { limits: { maxDepth: 1 } })).to.throw(ParseError, 'maxDepth');
    expect(() => parseMicroXml('<a/>', { validate: true })).to.throw(TypeError, 'no option "validate"');
  });

  it('keeps the white space of values, and joins text around comments', () => {
    const source = '<a b="1\t2\r\n3">x<!-- > &#1; -->y</a>';
    const root = parseMicroXml(source).documentElement;
    expect([root.getAttribute('b'), root.childNodes.length, root.firstChild.data]).to.deep.equal([
      '1\t2\n3',
      1,
      'xy',
    ]);
    expect(parseMicroXml(source, { keepComments: true }).documentElement.childNodes).to.have.length(3);
  });

  it('reads bytes as they were saved', () => {
    for (const bytes of [Buffer.from('\uFEFF<é/>'), Buffer.from('\uFEFF<é/>', 'utf16le')])
      expect(toMicroJson(parseMicroXml(bytes))[0]).to.equal('é');
    expect(toMicroJson(parseMicroXml(Buffer.from('<é/>', 'latin1'), { encoding: 'latin1' }))[0]).to.equal(
      'é',
    );
  });

  it('pulls from a stream, and delivers all that comes before a fault', async () => {
    const reader = new micro.AsyncMicroXmlReader(Readable.from(['<a><b c="\t"', '/>1 > 0</a>']));
    const seen = [];
    const failure = await (async () => {
      for await (const type of reader) seen.push(`${type} ${reader.name}${reader.getAttribute('c') ?? ''}`);
    })().catch((error) => error);
    expect([...seen, failure.code]).to.deep.equal([
      'startElement a',
      'startElement b\t',
      'endElement b',
      'unescaped-greater-than',
    ]);
  });
});

describe('writing MicroXML', () => {
  it('follows its options, with references in hexadecimal', () => {
    const model = [
      'a',
      { b: `'"\n` },
      [
        ['c', {}, ['é>&#1;']],
        ['p', {}, [['i', {}, []], 'mixed']],
      ],
    ];
    expect(serializeMicroXml(model, { quote: "'", indent: 1, asciiOnly: true })).to.equal(
      `<a b='&apos;"&#xA;'>\n <c>&#xE9;&gt;&amp;#1;</c>\n <p><i/>mixed</p>\n</a>`,
    );
  });

  it('writes comments as they are, and CDATA sections as text', () => {
    expect(serializeMicroXml(parseXml('<?xml version="1.0"?><a><!--&#9;--><![CDATA[<]]></a>'))).to.equal(
      '<a><!--&#9;-->&lt;</a>',
    );
  });

  it('refuses a tree that MicroXML cannot hold', () => {
    for (const xml of [
      '<!DOCTYPE a><a/>',
      '<a><?p?></a>',
      '<a xmlns="u"/>',
      '<a xml:id="b"/>',
      '<a>&#13;</a>',
      '<a b="&#x80;"/>',
    ]) {
      expect(() => serializeMicroXml(parseXml(xml)), xml)
        .to.throw('MicroXML')
        .with.property('name', 'InvalidStateError');
    }
  });
});

describe("MicroXML's data model", () => {
  const names = fc.constantFrom('a', 'é', '__proto__', 'constructor', '𐀀');
  const texts = fc.string({ unit: fc.constantFrom(...'x \t\n<>&"\'#;]-é😀'), minLength: 1 });
  const { element } = fc.letrec((tie) => ({
    element: fc.tuple(
      names,
      fc.array(fc.tuple(names, texts), { maxLength: 3 }).map(Object.fromEntries),
      fc.oneof(
        { maxDepth: 3 },
        fc.array(texts, { maxLength: 1 }),
        fc.tuple(tie('element'), texts, tie('element')),
      ),
    ),
  }));

  it('survives a tree, and text in any format', () => {
    const formats = fc.record({ quote: fc.constantFrom('"', "'") });
    const property = fc.property(element, formats, (model, format) => {
      for (const tree of [fromMicroJson(model), parseMicroXml(serializeMicroXml(model, format))]) {
        expect(JSON.stringify(toMicroJson(tree))).to.equal(JSON.stringify(model));
      }
    });
    fc.assert(property, { seed: 8 });
  });

  it('survives 50,000 levels', () => {
    const source = `${'<d>'.repeat(50_000)}x${'</d>'.repeat(50_000)}`;
    expect(serializeMicroXml(toMicroJson(parseMicroXml(source))) === source).to.equal(true);
  });

  it('says where JSON is not a model', () => {
    const cycle = ['a', {}, []];
    cycle[2].push(cycle);
    expect(() => fromMicroJson(cycle)).to.throw(TypeError, 'contains itself');
    expect(() => fromMicroJson(['a', {}, ['', ['b', { c: 1 }, []]]])).to.throw(
      TypeError,
      'not 1 (at model[2][1])',
    );
    expect(() => fromMicroJson(['a', {}, [null]])).to.throw(TypeError, 'not null');
    expect(() => fromMicroJson(['a b', {}, []])).to.throw(TypeError, 'not a name');
  });

  it('checks names and text', () => {
    expect(['a-1', 'xmlns', '', '1', 'a:b', '\u{1FFFE}'].filter(micro.isMicroXmlName)).to.deep.equal([
      'a-1',
      'xmlns',
    ]);
    expect(['a', 'xmlns'].filter(micro.isMicroXmlAttributeName)).to.deep.equal(['a']);
    expect(['', '<\t\n😀', '\r', '\x7F', '\uD800', '\uFFFF'].filter(micro.isMicroXmlText)).to.deep.equal([
      '',
      '<\t\n😀',
    ]);
  });
});
