import { expect } from 'chai';
import { Readable } from 'node:stream';
import { LSException, LSParser, LSParserFilter, parseXml, serialize } from '../../../lib/entries/index';
import { expectError, outline } from '../../dom/support';
import { parserWith, thrownBy } from '../support';

const { FILTER_ACCEPT, FILTER_REJECT, FILTER_SKIP, FILTER_INTERRUPT } = LSParserFilter;

const load = (stringData, parameters?, filter = null) =>
  Object.assign(parserWith(parameters), { filter }).parse({ stringData });

describe('LSParser', () => {
  it('reads chunks that are cut inside a character', () => {
    const byteStream = [...Buffer.from('<a>é</a>')].map((byte) => Uint8Array.of(byte));
    expect(parserWith().parse({ byteStream }).documentElement.textContent).to.equal('é');
  });

  it('tells the handler where the fault is, and throws', () => {
    const errors = [];
    const thrown = thrownBy(() => load('<a>\n</b>', { 'error-handler': (error) => void errors.push(error) }));
    expect(thrown).to.be.instanceOf(LSException).and.include({ code: LSException.PARSE_ERR });
    expect(thrown.message).to.contain('line 2');
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include({ severity: 3, type: 'mismatched-tag', relatedException: thrown.cause });
    expect(errors[0].location).to.include({ lineNumber: 2 });
  });

  it('collects validity errors until the handler says stop', () => {
    const xml = '<!DOCTYPE a [<!ELEMENT a ANY>]><a><b/><c/></a>';
    expect(thrownBy(() => load(xml, { validate: true })).errors).to.have.length(2);
    expect(thrownBy(() => load(xml, { validate: true, 'error-handler': () => false })).errors).to.have.length(
      1,
    );
    expect(outline(load('<a/>', { 'validate-if-schema': true }))).to.equal('#document(a())');
  });

  it('weighs a charset against the declaration, a mark and the encoding', () => {
    const byteStream = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>');
    const mediaType = 'text/xml; charset="utf-8"';
    const read = (input, parameters?) => parserWith(parameters).parse(input).documentElement.textContent;
    expect(read({ byteStream, mediaType })).to.equal('é');
    expect(read({ byteStream, mediaType }, { 'charset-overrides-xml-encoding': false })).to.equal('Ã©');
    expect(read({ byteStream, mediaType, encoding: 'latin1' })).to.equal('Ã©');
    expect(read({ byteStream: Buffer.from('\ufeff<a>é</a>', 'utf16le'), mediaType })).to.equal('é');
  });

  it('can refuse other media types', () => {
    const parse = (mediaType) =>
      parserWith({ 'supported-media-types-only': true }).parse({ stringData: '<a/>', mediaType });
    expect(parse('image/svg+xml').documentElement.tagName).to.equal('a');
    expect(thrownBy(() => parse('text/html')).errors[0].type).to.equal('unsupported-media-type');
  });

  it('checks normalisation unless the text is certified', () => {
    const parameters = {
      'check-character-normalization': true,
      'ignore-unknown-character-denormalizations': false,
    };
    const typeFor = (text) => thrownBy(() => load(`<a>${text}</a>`, parameters)).errors[0].type;
    expect(typeFor('e\u0301')).to.equal('check-character-normalization-failure');
    expect(typeFor('\u0338')).to.equal('check-character-normalization-failure');
    expect(typeFor('\u{efff0}')).to.equal('unknown-character-denormalization');
    expect(() =>
      parserWith(parameters).parse({ stringData: '<a>e\u0301</a>', certifiedText: true }),
    ).not.to.throw();
  });

  it('takes limits', () => {
    expect(() => load('<a><b/></a>', { limits: { maxDepth: 1 } })).to.throw(LSException, 'maxDepth');
  });

  it('is busy while it reads, and can be aborted from a filter', () => {
    const parser = parserWith();
    parser.filter = () => {
      expectError(() => parser.parse({ stringData: '<a/>' }), 'InvalidStateError');
      parser.abort();
    };
    expectError(() => parser.parse({ stringData: '<a><b/></c>' }), 'AbortError');
    expect(parser.busy).to.equal(false);
  });
});

describe('an LSParserFilter', () => {
  const xml = '<a>1<b>2<c/></b>3<d/></a>';
  const atB = (verdict) => (node) => (node.nodeName === 'b' ? verdict : FILTER_ACCEPT);
  const results = [
    [FILTER_REJECT, 'a("13" d())', 'a("13" d())'],
    [FILTER_SKIP, 'a("12" c() "3" d())', 'a("12" c() "3" d())'],
    [FILTER_INTERRUPT, 'a("1")', 'a("1" b("2" c()))'],
  ];
  for (const [verdict, atStart, atEnd] of results) {
    it(`that answers ${verdict}`, () => {
      expect(outline(load(xml, {}, { startElement: atB(verdict) }).documentElement)).to.equal(atStart);
      expect(outline(load(xml, {}, atB(verdict)).documentElement)).to.equal(atEnd);
    });
  }

  it('sees each complete node once, of the kinds that it asks for', () => {
    const seen = [];
    const acceptNode = (node) => seen.push(node.nodeValue) && node.nodeType !== 8;
    load('<!DOCTYPE a [<!ENTITY e "y">]><a>x&e;<!--c-->z<b/></a>', {}, { whatToShow: 0x84, acceptNode });
    expect(seen).to.eql(['xy', 'c', 'z']);
  });

  it('frees the content of a reference that it skips', () => {
    const filter = (node) => (node.nodeType === 5 ? FILTER_SKIP : FILTER_ACCEPT);
    const { documentElement } = load(
      '<!DOCTYPE a [<!ENTITY e "<b>x</b>">]><a>&e;</a>',
      { entities: true },
      filter,
    );
    documentElement.firstChild.firstChild.data = 'y';
    expect(outline(documentElement)).to.equal('a(b("y"))');
  });

  it('does not affect validity', () => {
    const schema = `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"><complexType><sequence>
      <element name="b"/></sequence></complexType></element></schema>`;
    const bySchema = { validate: true, 'schema-location': 'a.xsd', 'resource-resolver': () => schema };
    const dtd = '<!DOCTYPE a [<!ELEMENT a (b)><!ELEMENT b ANY>]>';
    expect(outline(load('<a><b/></a>', bySchema, () => false).documentElement)).to.equal('a()');
    expect(outline(load(`${dtd}<a><b/></a>`, { validate: true }, () => false).documentElement)).to.equal(
      'a()',
    );
    expect(() => load('<a><b/><c/></a>', bySchema, ({ nodeName }) => nodeName === 'b')).to.throw(LSException);
  });
});

describe('parseWithContext', () => {
  const start = '<!DOCTYPE a [<!ENTITY e "x">]><a xmlns:p="urn:p">';
  const results = {
    ACTION_APPEND_AS_CHILDREN: '<b><c/><p:n/>x</b>',
    ACTION_REPLACE_CHILDREN: '<b><p:n/>x</b>',
    ACTION_INSERT_BEFORE: '<p:n/>x<b><c/></b>',
    ACTION_INSERT_AFTER: '<b><c/></b><p:n/>x',
    ACTION_REPLACE: '<p:n/>x',
  };
  for (const [action, expected] of Object.entries(results)) {
    it(`${action} knows the prefixes and entities of its place`, () => {
      const document = parseXml(`${start}<b><c/></b></a>`);
      const first = parserWith().parseWithContext(
        { stringData: '<p:n/>&e;' },
        document.documentElement.firstChild,
        LSParser[action],
      );
      expect(first.namespaceURI).to.equal('urn:p');
      expect(serialize(document)).to.equal(`${start}${expected}</a>`);
    });
  }

  it('replaces a whole document', () => {
    const document = load('<a/>');
    parserWith().parseWithContext({ stringData: '<!DOCTYPE b><b/>', systemId: 'urn:b' }, document, 2);
    expect([serialize(document), document.documentURI]).to.eql(['<!DOCTYPE b><b/>', 'urn:b']);
  });

  it('leaves the tree as it was when it fails', () => {
    const document = parseXml('<a>text</a>');
    const root = document.documentElement;
    const attempt = (stringData, context, action) => () =>
      parserWith().parseWithContext({ stringData }, context, action);
    expectError(attempt('<b/><c>', root, 2), 'LSException');
    expectError(attempt('<b/><c/>', root, 5), 'HierarchyRequestError');
    expectError(attempt('<b/>', root.firstChild, 1), 'HierarchyRequestError');
    expectError(attempt('<b/>', root, 9), 'NotSupportedError');
    expect(serialize(document)).to.equal('<a>text</a>');
  });
});

describe('an asynchronous LSParser', () => {
  const long = `<a>${'<b/>'.repeat(10_000)}</a>`;
  const next = (parser, type) =>
    new Promise((resolve) => parser.addEventListener(type, resolve, { once: true }));

  it('reports progress, then the document', async () => {
    const parser = parserWith({}, 2);
    const input = { byteStream: Readable.from([Buffer.from(long.slice(0, 9)), Buffer.from(long.slice(9))]) };
    const positions = [];
    parser.addEventListener('progress', ({ position, totalSize }) => positions.push(position / totalSize));
    expect([parser.parse(input), parser.busy]).to.eql([null, true]);
    const event = await next(parser, 'load');
    expect([event.input === input, event.newDocument.documentElement.childNodes.length, parser.busy]).to.eql([
      true,
      10_000,
      false,
    ]);
    expect(positions.map((part) => part.toFixed(1))).to.eql(['0.4', '0.8', '1.0']);
  });

  it('reports a fault of the text or of the stream as an event', async () => {
    const parser = parserWith({}, 2);
    parser.parse({ stringData: '<a>' });
    expect((await next(parser, 'error')).error.code).to.equal(81);
    parser.parse({
      byteStream: new Readable({
        read() {
          this.destroy(new Error('cut'));
        },
      }),
    });
    expect((await next(parser, 'error')).message).to.equal('cut');
  });

  it('closes a stalled stream when it is aborted', () => {
    const parser = parserWith({}, 2);
    const byteStream = new Readable({ read() {} });
    parser.parse({ byteStream });
    parser.abort();
    expect(byteStream.destroyed).to.equal(true);
  });

  it('is free for another document once aborted', async () => {
    const parser = parserWith({}, 2);
    const loaded = [];
    parser.addEventListener('load', ({ newDocument }) => loaded.push(newDocument.documentElement.tagName));
    parser.parse({ stringData: long });
    await next(parser, 'progress');
    parser.abort();
    parser.parse({ stringData: `<second>${long}</second>` });
    await next(parser, 'load');
    expect(loaded).to.eql(['second']);
  });
});
