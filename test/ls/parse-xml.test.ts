import { expect } from 'chai';
import { runInNewContext } from 'node:vm';
import { Element, ParseError, parseXml, ValidityError } from '../../lib/entries/index';
import { outline, parseRoot } from '../dom/support';
import { thrownBy } from './support';

describe('parseXml', () => {
  it('names what is wrong with its arguments', () => {
    expect(() => parseXml(undefined)).to.throw(TypeError, 'a string or a Uint8Array, but got undefined');
    expect(() => parseXml(new ArrayBuffer(1))).to.throw(TypeError, 'ArrayBuffer');
    expect(() => parseXml('<a/>', 'text/xml')).to.throw(TypeError, 'must be an object');
    expect(() => parseXml('<a/>', { comments: false })).to.throw(
      TypeError,
      /no option "comments".*ignoreComments/,
    );
    expect(() => parseXml('<a/>', { validate: 'yes' })).to.throw(
      TypeError,
      '"validate" must be true or false',
    );
    expect(() => parseXml('<a/>', { resolver: {} })).to.throw(TypeError, '"resolver"');
    expect(() => parseXml('<a/>', { rules: 'html' })).to.throw(TypeError, '"rules"');
  });

  it('takes null for an option that is not given, and bytes from another realm', () => {
    const bytes = runInNewContext('Uint8Array.of(60, 97, 47, 62)');
    expect(outline(parseRoot(bytes, { rules: null, limits: null, namespaces: null }))).to.equal('a()');
  });

  it('lets the caller override the encoding', () => {
    const document = parseXml(Buffer.from('<a>é</a>', 'latin1'), { encoding: 'latin1' });
    expect([document.documentElement.textContent, document.inputEncoding]).to.eql(['é', 'ISO-8859-1']);
  });

  it('passes on the URI, the limits and the refusal of doctypes', () => {
    const error = thrownBy(() =>
      parseXml('<a><b/></a>', { systemId: new URL('urn:x'), limits: { maxDepth: 1 } }),
    );
    expect(error).to.include({ code: 'limit-exceeded', systemId: 'urn:x' });
    expect(thrownBy(() => parseXml('<!DOCTYPE a><a/>', { disallowDoctype: true })).code).to.equal(
      'doctype-not-allowed',
    );
  });

  describe('with a resolver', () => {
    const xml = '<!DOCTYPE a [<!ENTITY e PUBLIC "p" "e.xml">]><a>&e;</a>';

    it('leaves a reference where nothing is supplied', () => {
      expect(outline(parseRoot(xml))).to.equal('a(e())');
      expect(outline(parseRoot(xml, { resolver: () => null }))).to.equal('a(e())');
    });

    it('asks with the identifiers and the base', () => {
      const resolver = (...request) => ({ stringData: request.join(' ') });
      expect(parseRoot(xml, { resolver, systemId: 'urn:base' }).textContent).to.equal(
        'http://www.w3.org/TR/REC-xml  p e.xml urn:base',
      );
    });

    it('takes text, bytes and chunks, but no promise', () => {
      for (const answer of ['<b/>', Buffer.from('<b/>'), { characterStream: ['<b', '/>'] }]) {
        expect(outline(parseRoot(xml, { resolver: () => answer }))).to.equal('a(b())');
      }
      expect(() => parseXml(xml, { resolver: async () => '' })).to.throw(TypeError, 'Promise');
    });
  });

  it('collects all validity errors', () => {
    const dtd = '<!DOCTYPE a [<!ELEMENT a (b)><!ELEMENT b EMPTY>]>';
    expect(outline(parseRoot(`${dtd}<a><b/></a>`, { validate: true }))).to.equal('a(b())');
    const error = thrownBy(() => parseXml(`${dtd}\n<a x="1">\n<b>text</b></a>`, { validate: true }));
    expect(error).to.be.instanceOf(ValidityError).and.instanceOf(ParseError);
    expect(error.errors.map(({ code, line }) => `${code} ${line}`)).to.eql([
      'undeclared-attribute 2',
      'unexpected-content 3',
    ]);
    expect(error.document.documentElement.getAttribute('x')).to.equal('1');
  });

  describe('shapes the tree', () => {
    const xml = '<a> <b>x<!--c--> <![CDATA[y]]></b> <p xml:space="preserve"> <q> </q></p></a>';
    const preserved = 'p xml:space=preserve(" " q(" "))';

    it('one option at a time', () => {
      expect(outline(parseRoot(xml, { ignoreComments: true }))).to.contain('b("x " #cdata-section"y")');
      expect(outline(parseRoot(xml, { mergeText: true }))).to.contain('b("x" #comment"c" " y")');
      expect(outline(parseRoot(xml, { stripWhiteSpace: true }))).to.equal(
        `a(b("x" #comment"c" #cdata-section"y") ${preserved})`,
      );
    });

    it('and judges white space only once the text is joined', () => {
      const options = { ignoreComments: true, mergeText: true, stripWhiteSpace: true };
      expect(outline(parseRoot(xml, options))).to.equal(`a(b("x y") ${preserved})`);
      expect(parseRoot('<!DOCTYPE a [<!ENTITY e "x">]><a> &e; </a>', options).textContent).to.equal(' x ');
    });

    it('with the element classes of a factory', () => {
      class Item extends Element {}
      const document = parseXml('<a><item/></a>', {
        elementFactory: ({ localName }) => (localName === 'item' ? Item : null),
      });
      const item = document.documentElement.firstChild;
      for (const each of [item, item.cloneNode(), document.createElement('item')])
        expect(each).to.be.instanceOf(Item);
      expect(document.documentElement).not.to.be.instanceOf(Item);
      expect(() => parseXml('<a/>', { elementFactory: () => Date })).to.throw(
        TypeError,
        'subclass of Element',
      );
    });
  });
});
