import { expect } from 'chai';
import fc from 'fast-check';
import { parseHtml } from '../../../lib/entries/html';
import { parseXml } from '../../../lib/entries/index';
import { evaluate, evaluateString, select, selectOne, XPathException } from '../../../lib/entries/xpath';

const names = (nodes) => nodes.map((node) => node.nodeName).join(' ');

function errorOf(expression, options?) {
  try {
    evaluate(expression, parseXml('<r/>'), options);
  } catch (error) {
    expect(error).to.be.instanceOf(XPathException);
    return error;
  }
  return expect.fail(`${expression} was accepted`);
}

describe('XPath', () => {
  describe('axes', () => {
    const document = parseXml('<r><a><b/></a><c x="1" y="2"><d><e/></d><f/></c><g><h/></g></r>');
    for (const [expression, expected] of [
      ['//d/ancestor::*', 'r c'],
      ['//e/ancestor-or-self::*[2]', 'd'],
      ['(//e/ancestor-or-self::*)[2]', 'c'],
      ['//d/following::*', 'f g h'],
      ['//f/preceding::*', 'a b d e'],
      ['//f/preceding::*[position() < 3]', 'd e'],
      ['//@x/following::*', 'd e f g h'],
      ['//@x/preceding::*', 'a b'],
      ['//@x/following-sibling::node() | //@x/node()', ''],
      ['//*/*', 'a b c d e f g h'],
      ['//*[1]', 'r a b d e h'],
      ['//*[last()]', 'r b e f g h'],
      ['//*/preceding-sibling::*[1]', 'a c d'],
      ['//*/..', '#document r a c d g'],
      ['//d | //@y | //c | //c/namespace::* | //@x', 'c #namespace x y d'],
      ['(//c | //@x)/descendant-or-self::node()', 'c x d e f'],
      ['/r/*[*[2]][1][last() = 1]', 'c'],
    ]) {
      it(`selects ${expression}`, () => {
        expect(names(select(expression, document))).to.equal(expected);
        expect(selectOne(expression, document)?.nodeName ?? '').to.equal(expected.split(' ')[0]);
      });
    }
  });

  describe('values', () => {
    const document = parseXml('<r xml:lang="en-GB"><n>1</n><n> 2.5 </n><n>x</n><div>6</div></r>');
    for (const [expression, expected] of [
      ['r/div div r/div * 2 mod 3', 2],
      ['-5 mod 2 - -1', 0],
      ['string(1 div 0)', 'Infinity'],
      ['string(-0)', '0'],
      ['string(1000000 * 1000000 * 1000000 * 1500)', '1500000000000000000000'],
      ['string(-0.00000012)', '-0.00000012'],
      ['number("1e3")', NaN],
      ['number("+1")', NaN],
      ['number("")', NaN],
      ['1 div round(-0.4)', -Infinity],
      ['round(-2.5)', -2],
      ['string-length("a😀")', 2],
      ['substring("😀a😀b", 1.5, 1.6)', 'a😀'],
      ['substring("12345", -1 div 0, 1 div 0)', ''],
      ['substring("12345", -42, 1 div 0)', '12345'],
      ['translate("a😀-b", "😀aa-", "x😀y")', '😀xb'],
      ['normalize-space(" a \t b\u00A0")', 'a b\u00A0'],
      ['count(//n[lang("EN")]) + count(//n[lang("e")])', 3],
      ['//n = 2.5 and //n != 2.5 and not(//n = "2.5")', true],
      ['//n > //n and not(//n >= //div)', true],
      ['//none = false() and not(//none != //n)', true],
      ['3 > 2 > 1', false],
      ['count(//n[. < //n])', 1],
    ]) {
      it(`evaluates ${expression}`, () => expect(evaluate(expression, document)).to.deep.equal(expected));
    }
  });

  describe('data model', () => {
    const xml = '<!DOCTYPE r [<!ENTITY e "b<i/>c"><!ENTITY n "">]><r>&n;a&e;<![CDATA[d]]>&n;<j/></r>';
    for (const entityReferences of [false, true]) {
      it(`joins adjacent text, ${entityReferences ? 'with' : 'without'} reference nodes`, () => {
        const document = parseXml(xml, { entityReferences });
        document.documentElement.append('');
        const texts = select('/r/text()', document);
        expect(texts.map((text) => evaluateString('.', text))).to.deep.equal(['ab', 'cd']);
        expect(names(select('//node()', document))).to.equal('r #text i #text j');
        expect(names(select('//i/.. | //j/preceding-sibling::node()[2]', document))).to.equal('r i');
        const cdata = [...document.documentElement.childNodes].find((node) => node.nodeType === 4);
        expect(selectOne('.', cdata)).to.equal(texts[1]);
      });
    }

    it('has namespace nodes in place of declarations', () => {
      const document = parseXml('<r xmlns="u" xmlns:p="v"><a xmlns=""/></r>');
      const prefixes = (path) => select(`${path}/namespace::*`, document).map(({ prefix }) => prefix);
      expect(select('//@*', document)).to.deep.equal([]);
      expect(prefixes('/*')).to.deep.equal([null, 'p', 'xml']);
      document.documentElement.firstChild.setAttributeNS('w', 'q:b', '');
      expect(prefixes('//a')).to.deep.equal(['p', 'q', 'xml']);
      expect(evaluate('count(//namespace::p | //namespace::*[. = "v"])', document)).to.equal(2);
    });

    it('finds IDs by their type', () => {
      const document = parseXml(
        '<!DOCTYPE r [<!ATTLIST a k ID #IMPLIED>]><r id="z"><a k="x"/><b xml:id="y"/></r>',
      );
      expect(names(select('id("z y x x")', document))).to.equal('a b');
    });

    it('takes a plain name in an HTML document for an HTML element, in any case', () => {
      const document = parseHtml('<P ID=x></P><svg viewBox="0"><a></a></svg><a></a>');
      document.body.append(document.createElementNS(null, 'p'));
      const namespaces = { s: 'http://www.w3.org/2000/svg' };
      expect(names(select('//P[@Id] | //a | //svg', document))).to.equal('P A');
      expect(names(select('//s:a | //@viewBox | id("x")', document, { namespaces }))).to.equal('P viewBox a');
      expect(evaluate('count(//p)', document)).to.equal(1);
    });

    it('sees edits between searches of a large document', () => {
      const document = parseXml(`<r>${'<a/>'.repeat(3000)}<b/></r>`);
      const root = document.documentElement;
      const counts = [];
      for (const edit of [
        () => {},
        () => {},
        () => root.prepend(document.createElement('b')),
        () => document.renameNode(root.lastChild, null, 'c'),
      ]) {
        edit();
        counts.push(select('//b', document).length);
      }
      expect(counts).to.deep.equal([1, 1, 2, 1]);
    });

    it('keeps document order after edits', () => {
      const document = parseXml('<r><a/><b/><c/></r>');
      document.documentElement.append(document.documentElement.firstChild);
      expect(names(select('//a | //b | //c', document))).to.equal('b c a');
    });

    it('queries a tree 100,000 deep', () => {
      const document = parseXml('<d/>');
      let top = document.createElement('e');
      for (let i = 0; i < 100_000; i++) top = document.createElement('d').appendChild(top).parentNode;
      document.documentElement.append(top);
      expect(evaluate('count(//d//d/ancestor::d | //d/e)', document)).to.equal(100_001);
    });
  });

  describe('errors', () => {
    for (const [expression, column, message] of [
      ['', 1, 'Expected an expression, but the expression ends'],
      ['a[1', 4, 'Expected "]"'],
      ['a b', 3, 'found "b"'],
      ['a[@b="c]', 6, 'never closed'],
      ['a/kid::b', 3, 'no axis "kid"'],
      ['a/string()', 3, 'a step cannot be a function'],
      ['a[“b”]', 3, 'a name cannot have'],
      ['a/p:b', 3, 'The prefix "p" is not bound'],
      ['a/__proto__:b', 3, 'The prefix "__proto__" is not bound'],
      ['a[constructor()]', 3, 'no function constructor()'],
      ['r[$toString]', 3, '$toString has no value'],
      ['substring("a")', 1, 'takes 2 or 3 arguments, but has 1'],
      ['count(1)', 7, 'Expected a node-set, but this is a number'],
      ['('.repeat(101), 102, 'nested more than 100 deep'],
    ]) {
      it(`points at column ${column} of ${expression.slice(0, 20)}`, () => {
        const error = errorOf(expression, { namespaces: {}, variables: {}, functions: {} });
        expect(error.message).to.include(message);
        expect(error.column).to.equal(column);
      });
    }

    it('gives a value or an XPathException for any run of tokens', () => {
      const document = parseXml('<a b="1">t<a/></a>');
      const tokens = `a * p:* @ b / // . .. ( ) [ ] , | - = < 1 .5 "s" ' $v $ : :: or div text() last() id( name( sum( self:: namespace:: preceding::`;
      const expressions = fc.array(fc.constantFrom(' ', ...tokens.split(' ')), { maxLength: 6 });
      const property = fc.property(expressions, (parts) => {
        try {
          evaluate(parts.join(''), document, { variables: { v: 1 }, namespaces: { p: 'u' } });
        } catch (error) {
          expect(error).to.be.instanceOf(XPathException);
        }
      });
      fc.assert(property, { seed: 1, numRuns: 2000 });
    });

    it('takes long expressions, and the deepest nesting', () => {
      const document = parseXml('<r/>');
      for (const operator of [' or ', ' and ', '|', '/../']) {
        expect(evaluate(`boolean(${Array(10_000).fill('r').join(operator)})`, document)).to.equal(true);
      }
      expect(evaluate(Array(10_000).fill(1).join('+'), document)).to.equal(10_000);
      expect(
        names(select(`r${`[${'../r/'.repeat(4)}../r`.repeat(100)}${']'.repeat(100)}`, document)),
      ).to.equal('r');
    });
  });
});
