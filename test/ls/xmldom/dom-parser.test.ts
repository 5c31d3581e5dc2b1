import { expect } from 'chai';
import {
  DOMParser,
  NAMESPACE,
  normalizeLineEndings,
  onErrorStopParsing,
  onWarningStopParsing,
  ParseError,
} from '../../../lib/entries';

const parse = (source, options?, type?) => new DOMParser(options).parseFromString(source, type);
const rootOf = (...args) => parse(...args).documentElement;

function faultOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return expect.fail('nothing was thrown');
}

describe("xmldom's DOMParser", () => {
  afterEach(() => (DOMParser.defaultOptions = {}));

  it('reads XML under any XML type, or none', () => {
    for (const type of [undefined, null, '', 'xml', 'application/xml']) {
      expect(parse('<a/>', {}, type).contentType).to.equal('application/xml');
    }
    expect(parse('<a/>', {}, 'Application/RSS+xml; x=y').contentType).to.equal('application/rss+xml');
    expect(() => parse('<a/>', {}, 'text/plain')).to.throw(TypeError, 'text/plain');
  });

  it('decodes bytes by their mark, then the charset, then the declaration', () => {
    const type = 'text/xml; charset=iso-8859-1';
    expect(rootOf(Buffer.from('<a>é</a>', 'latin1'), {}, type).textContent).to.equal('é');
    expect(rootOf(Buffer.from('\ufeff<a>é</a>', 'utf16le'), {}, type).textContent).to.equal('é');
    expect(
      rootOf(Buffer.from('<?xml version="1.0" encoding="latin1"?><a>é</a>', 'latin1')).textContent,
    ).to.equal('é');
  });

  it('accepts a byte order mark and white space before the declaration', () => {
    const document = parse('\ufeff\n <?xml version="1.0"?>\n<a/>');
    expect(document.firstChild).to.equal(document.documentElement);
    expect(Object.hasOwn(document, 'documentElement')).to.equal(true);
  });

  it("gives xmldom's shape of prolog on request", () => {
    const source = `<?xml version='1.0' ?>\n<!--c-->\n<a/>`;
    const document = parse(source, { prologNodes: true });
    expect(Array.from(document.childNodes, (node) => node.nodeName)).to.eql([
      'xml',
      '#text',
      '#comment',
      '#text',
      'a',
    ]);
    expect(String(document)).to.equal(source);
    document.removeChild(document.firstChild);
    expect(String(document)).to.equal('\n<!--c-->\n<a/>');
  });

  it('places nodes', () => {
    const { lastChild } = rootOf('<a>\r\n  <b c="1"/></a>');
    expect([lastChild.lineNumber, lastChild.columnNumber, lastChild.attributes[0].lineNumber]).to.eql([
      2, 3, 2,
    ]);
  });

  it('takes prefixes from xmlns, and a default namespace from XHTML and SVG', () => {
    const root = rootOf('<p:a><b/></p:a>', { xmlns: { p: 'urn:p', '': 'urn:d', q: null } });
    expect([root.namespaceURI, root.firstChild.namespaceURI]).to.eql(['urn:p', 'urn:d']);
    expect(rootOf('<svg/>', {}, 'image/svg+xml').namespaceURI).to.equal(NAMESPACE.SVG);
    expect(rootOf('<p/>', {}, 'application/xhtml+xml').namespaceURI).to.equal(NAMESPACE.HTML);
  });

  it("knows HTML's entities in XHTML only", () => {
    const root = rootOf('<p title="&eacute;">&nbsp;&LT;&nvlt;</p>', {}, 'application/xhtml+xml');
    expect([root.getAttribute('title'), root.textContent]).to.eql(['é', '\xa0<<\u20d2']);
    expect(() => parse('<p>&notit;</p>', {}, 'application/xhtml+xml')).to.throw(ParseError);
    expect(() => parse('<p>&nbsp;</p>')).to.throw(ParseError);
  });

  it("ends lines by XML's rule, or by the caller's", () => {
    const textOf = (options) => rootOf('<a\r\nb="1">\r\n\u2028</a>', options).textContent;
    expect(textOf({})).to.equal('\n\u2028');
    expect(textOf({ normalizeLineEndings })).to.equal('\n\n');
    expect(textOf({ normalizeLineEndings: (text) => text })).to.equal('\r\n\u2028');
  });

  it('parses text/html as a page, unless it is one math or svg element', () => {
    const nameOf = (source) => rootOf(source, {}, 'text/html').nodeName;
    expect(['<math><mi>&alpha;</mi></math>\n', '<?xml version="1.0"?><svg/>'].map(nameOf)).to.eql([
      'math',
      'svg',
    ]);
    expect(nameOf('<!-- <b>old</b> --><svg/>')).to.equal('svg');
    for (const page of [
      '<p>a',
      '<svg/><svg/>',
      '<svg/>text',
      '<body><svg/>',
      '',
      '<!-- <svg> -->text',
      '<!-- <svg> --><p>',
    ])
      expect(nameOf(page)).to.equal('HTML');
  });

  it("gives nodes with xmldom's own members", () => {
    const documents = [parse('<p:a xmlns:p="urn:p"/>'), parse('', {}, 'text/html')];
    expect(documents.map(({ type }) => type)).to.eql(['xml', 'html']);
    expect(documents.map(({ documentElement }) => documentElement.getQualifiedName())).to.eql([
      'p:a',
      'html',
    ]);
  });

  it('takes default options, even in a parser that exists already', () => {
    const parser = new DOMParser({ prologNodes: undefined });
    DOMParser.defaultOptions = {
      prologNodes: true,
      onError: () => expect.fail('the default handler was called'),
    };
    expect(parser.parseFromString(' <a/>').childNodes).to.have.length(2);
    expect(parse(' <a b/>', { prologNodes: false, errorHandler() {} }).childNodes).to.have.length(1);
  });

  describe('on a slip', () => {
    const slips = [
      ['<a>&x;</a>', '<a>&amp;x;</a>', 'error', 'entity not found:&x;'],
      ['<a>b & c</a>', '<a>b &amp; c</a>', 'warning', '&'],
      ['<a b/>', '<a b="b"/>', 'warning', 'attribute "b" missed value'],
      ['<a b=1/>', '<a b="1"/>', 'warning', 'attribute "b" missed quot'],
      ['<a b="1"c="2"/>', '<a b="1" c="2"/>', 'warning', 'attribute space is required'],
    ];

    for (const [source, result, level, wording] of slips) {
      it(`throws for ${source}, or tells a handler and goes on`, () => {
        expect(() => parse(source)).to.throw(ParseError);
        const calls = [];
        expect(String(parse(source, { onError: (...call) => calls.push(call) }))).to.equal(result);
        expect(calls.map((call) => call[0])).to.eql([level]);
        expect(calls[0][1]).to.include(wording);
      });
    }

    it("speaks each form of 0.8's errorHandler", () => {
      const calls = [];
      const locator = { systemId: 'a.xml' };
      for (const errorHandler of [
        (level, message) => calls.push([level, message]),
        (...args) => calls.push(args),
        { error: (...args) => calls.push(args) },
        { warning: () => expect.fail('it is not a warning') },
      ]) {
        parse('<a>\n&x;</a>', { errorHandler, locator });
        parse('<a/>', { errorHandler });
      }
      const [[, message]] = calls;
      expect(calls).to.eql([['error', message], [message], [message]]);
      expect(message).to.match(/^\[xmldom error\]\tentity not found:&x;.*\n@a\.xml#\[line:2,col:1\]$/);
      expect(locator).to.include({ lineNumber: 2, columnNumber: 1 });
    });

    it('goes on after an undeclared prefix for errorHandler alone', () => {
      const root = rootOf('<w:a w:b="1"/>', { errorHandler: {} });
      expect([root.nodeName, root.namespaceURI, root.getAttribute('w:b')]).to.eql(['w:a', null, '1']);
      expect(String(root)).to.equal('<w:a w:b="1"/>');
      expect(() => parse('<w:a/>', { onError() {} })).to.throw(ParseError, 'not declared');
    });

    it('stops where a handler throws, without calling it again', () => {
      const cause = new Error('stop');
      let calls = 0;
      const stop = () => {
        calls++;
        throw cause;
      };
      expect(faultOf(() => parse('<a b c/>', { onError: stop })))
        .to.be.instanceOf(ParseError)
        .and.include({ cause });
      expect(faultOf(() => parse('<a b c/>', { errorHandler: stop }))).to.equal(cause);
      expect(calls).to.equal(2);
    });

    it('has handlers that stop at an error or a warning', () => {
      expect(String(parse('<a b/>', { onError: onErrorStopParsing }))).to.equal('<a b="b"/>');
      expect(() => parse('<a>&x;</a>', { onError: onErrorStopParsing })).to.throw(ParseError, '&x;');
      expect(() => parse('<a b/>', { onError: onWarningStopParsing })).to.throw(ParseError);
    });
  });

  it('tells the handler of a fatal error, and throws it', () => {
    for (const source of ['<a><b></a>', '<a b="1" b="2"/>', '<a/>b', '', undefined]) {
      const levels = [];
      const parser = new DOMParser({ onError: (level) => levels.push(level) });
      expect(() => parser.parseFromString(source)).to.throw(ParseError);
      expect(String(parser.parseFromString('<a/>'))).to.equal('<a/>');
      expect(levels).to.eql(['fatalError']);
    }
    expect(faultOf(() => parse('<a>\n</b>')).locator).to.include({ lineNumber: 2 });
  });

  it('refuses a doctype, or what is past a limit, on request', () => {
    expect(() => parse('<!DOCTYPE a><a/>', { disallowDoctype: true })).to.throw(ParseError);
    expect(() => parse('<a><b/></a>', { limits: { maxDepth: 1 }, onError() {} })).to.throw(
      ParseError,
      'maxDepth',
    );
  });
});
