import { expect } from 'chai';
import fc from 'fast-check';
import * as parse5 from 'parse5';
import { parseHtml } from '../../lib/entries/html';
import { DOMImplementation, ParseError } from '../../lib/entries/index';

const bodyOf = (input, options?) => parseHtml(input, options).documentElement.lastChild;

const outlineOfOurs = (node) => [
  node.localName ?? node.nodeValue ?? node.name ?? '',
  Array.from(node.attributes ?? [], ({ localName, value }) => [localName, value]),
  Array.from((node.localName === 'template' ? (node.content ?? node) : node).childNodes, outlineOfOurs),
];

const outlineOfTheirs = (node) => [
  node.tagName ?? node.value ?? node.data ?? node.name ?? '',
  (node.attrs ?? []).map(({ name, value }) => [name, value]),
  ((node.content ?? node).childNodes ?? []).map(outlineOfTheirs),
];

describe('parseHtml', () => {
  const tags =
    `a b p P div li table tr td caption colgroup col select option pre textarea title script style svg math
    mi foreignObject template frameset body head html noscript plaintext button form br h1 x-y`.split(/\s+/);
  const piece = fc.oneof(
    fc.constantFrom(...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`, `<${tag} `])),
    fc.constantFrom(
      ...[
        'a',
        'Id',
        ' b c',
        '=',
        '="',
        "='",
        '"',
        "'",
        '>',
        '/>',
        '/',
        '<',
        '</',
        ' ',
        '\n',
        '\r\n',
        '\r',
        '\f',
        '\0',
      ],
      ...[
        '&',
        '&amp;',
        '&amp',
        '&notit',
        '&#10;',
        '&#x80',
        '<!--',
        '-->',
        '-',
        '<![CDATA[',
        ']]>',
        '😀',
        '\uD800',
      ],
      ...[' a=1', ' a="2 &lt=3"', ' viewbox=&amp;', ' xlink:href', '<!DOCTYPE html>'],
    ),
  );
  const markup = fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''));
  const numRuns = Number(process.env.RUNS ?? 500);

  it('builds the tree that parse5 builds alone', () => {
    const property = fc.property(markup, (text) => {
      const expected = outlineOfTheirs(parse5.parse(text, { scriptingEnabled: false }));
      expect(JSON.stringify(outlineOfOurs(parseHtml(text)))).to.equal(JSON.stringify(expected));
    });
    fc.assert(property, { seed: 5, numRuns });
  });

  it('builds the fragment that parse5 builds alone', () => {
    const document = parseHtml('<!DOCTYPE html>');
    const property = fc.property(
      markup,
      fc.constantFrom(...tags.filter((tag) => tag !== 'noscript')),
      (text, tag) => {
        const element = document.createElement(tag);
        element.innerHTML = text;
        const context = parse5.defaultTreeAdapter.createElement(element.localName, parse5.html.NS.HTML, []);
        const expected = outlineOfTheirs(parse5.parseFragment(context, text, { scriptingEnabled: false }));
        expect(JSON.stringify(outlineOfOurs(element)[2])).to.equal(JSON.stringify(expected[2]));
      },
    );
    fc.assert(property, { seed: 5, numRuns });
  });

  it('keeps the first of a repeated name in a long list of attributes', () => {
    const names = Array.from({ length: 50 }, (_, index) => `a${index}`);
    const { attributes } = bodyOf(`<body ${names.join('=1 ')}=1 ${names.join('=2 ')}=2>`);
    expect(Array.from(attributes, ({ name, value }) => name + value)).to.eql(names.map((name) => `${name}1`));
  });

  it('takes a URL and a rule set', () => {
    const document = parseHtml('<base href=../b/>', { url: new URL('https://example.test/a/c') });
    expect([document.URL, document.baseURI]).to.eql(['https://example.test/a/c', 'https://example.test/b/']);
    expect(bodyOf('', { rules: 'w3c' }).getAttribute('absent')).to.equal('');
    expect(() => parseHtml('', { url: '/a' })).to.throw(TypeError, 'absolute URL');
    expect(() => parseHtml(null)).to.throw(TypeError, 'a string or a Uint8Array');
  });

  it('sets the mode by the doctype', () => {
    expect([parseHtml('').compatMode, parseHtml('<!doctype html>').compatMode]).to.eql([
      'BackCompat',
      'CSS1Compat',
    ]);
  });

  it('reads and writes noscript as text only when asked to', () => {
    const page = '<body><noscript><b>&amp;</b></noscript>';
    expect(bodyOf(page).firstChild.firstChild.nodeName).to.equal('B');
    expect(bodyOf(page, { scripting: true }).textContent).to.equal('<b>&amp;</b>');
    expect(bodyOf(page, { scripting: true }).innerHTML).to.equal(page.slice(6));
  });

  it('gives the content of a template to an inert document', () => {
    const document = parseHtml('<template><p a=b>c<!--d--></p></template>');
    const { content } = document.querySelector('template');
    const { firstChild: p } = content;
    expect(content.ownerDocument === document).to.equal(false);
    for (const node of [p, p.attributes[0], ...p.childNodes]) {
      expect(node.ownerDocument === content.ownerDocument).to.equal(true);
    }
  });

  it('stands behind createHTMLDocument', () => {
    const { documentElement } = new DOMImplementation().createHTMLDocument('a<b');
    expect(documentElement.outerHTML).to.equal(
      '<html><head><title>a&lt;b</title></head><body></body></html>',
    );
  });

  describe('from bytes', () => {
    const latin1 = (text) => Buffer.from(text, 'latin1');
    const utf16 = (text) => Buffer.from(text, 'utf16le');
    const cases = [
      [
        'a byte order mark, over all else',
        Buffer.from('\uFEFF<meta charset=koi8-r>é€'),
        { encoding: 'big5' },
        'UTF-8',
      ],
      ['a UTF-16LE mark', utf16('\uFEFFé€'), {}, 'UTF-16LE'],
      ['a UTF-16BE mark', utf16('\uFEFFé€').swap16(), {}, 'UTF-16BE'],
      ['UTF-16 without a mark', utf16('<p>é€'), {}, 'UTF-16LE'],
      [
        'the header, over meta',
        latin1('<meta charset=utf-8>\xe9\xa4'),
        { contentType: 'text/html; charset="l9"' },
        'ISO-8859-15',
      ],
      ['meta', latin1('<meta charset=latin1>\xe9\x80'), {}, 'windows-1252'],
      ['a late meta', latin1(`<!--${' '.repeat(2000)}--><meta charset=l9>\xe9\xa4`), {}, 'ISO-8859-15'],
      ['an XML declaration', latin1('<?xml version="1.0" encoding="l9"?>\xe9\xa4'), {}, 'ISO-8859-15'],
      ['valid UTF-8', Buffer.from('é€'), {}, 'UTF-8'],
      ['nothing', latin1('\xe9\x80'), {}, 'windows-1252'],
    ];
    for (const [evidence, bytes, options, encoding] of cases) {
      it(`goes by ${evidence}`, () => {
        const body = bodyOf(bytes, options);
        expect([body.textContent, body.ownerDocument.characterSet]).to.eql(['é€', encoding]);
      });
    }

    it('refuses an unknown encoding option', () => {
      expect(() => parseHtml(latin1(''), { encoding: 'nope' })).to.throw(TypeError, '"nope"');
    });

    it('drops the mark that readFile leaves in a string', () => {
      expect(parseHtml('\uFEFF<!DOCTYPE html>').compatMode).to.equal('CSS1Compat');
    });
  });

  describe('limits', () => {
    it('names the limit and the place', () => {
      expect(() => parseHtml('<p>\n<b><i>', { limits: { maxDepth: 4 } }))
        .to.throw(ParseError, 'limits.maxDepth')
        .that.includes({ code: 'limit-exceeded', line: 2, column: 6 });
      expect(() => parseHtml('<p a b c>', { limits: { maxAttributes: 2 } })).to.throw(
        ParseError,
        'maxAttributes',
      );
    });

    it('refuses a small page that asks for very many elements', () => {
      const open = Array.from({ length: 500 }, (_, index) => `<b id=${index}>`).join('');
      expect(() => parseHtml(`<p>${open}${'<p>x'.repeat(500)}`)).to.throw(ParseError, 'maxExtraNodes');
    });

    it('refuses a page of stray tags deep in the tree', () => {
      const page = '<span>'.repeat(1000) + '</x>'.repeat(1000);
      expect(() => parseHtml(page, { limits: { maxExtraSteps: 100_000 } })).to.throw(
        ParseError,
        'maxExtraSteps',
      );
    });

    it('closes thousands of templates without recursion', () => {
      const { documentElement } = parseHtml('<template>'.repeat(9000));
      expect(documentElement.outerHTML.split('</template>')).to.have.length(9001);
    });

    it('leaves an element as it was when its markup is refused', () => {
      const body = bodyOf('kept');
      expect(() => (body.innerHTML = '<div>'.repeat(10_001))).to.throw(ParseError, 'maxDepth');
      expect(body.innerHTML).to.equal('kept');
    });
  });
});
