import { expect } from 'chai';
import { parseHtml } from '../../../lib/entries/html';
import { parseXml } from '../../../lib/entries/index';
import { compileSelector } from '../../../lib/query/selectors';
import { expectError } from '../../dom/support';

const idsOf = (root, selector) => Array.from(root.querySelectorAll(selector), ({ id }) => id).join(' ');

describe('selectors', () => {
  const document = parseHtml(
    `<!DOCTYPE html><html id=html lang=en-GB><body id=body>
    <ul id=list class="a  B\u00A0c"><li id=one class=x><li id=two title="A b"><!--c--></li><p id=para>t</p><li id=three class=x></ul>
    <a id=link href=# rel=Next dir=rtl><b id=1 lang=de-Latn-CH></b></a>
    <svg id=svg viewBox=v type=A><foreignObject id=object xlink:href=h /></svg>`,
    { url: 'https://example.test/#two' },
  );
  const expected = {
    'LI, p': 'one two para three',
    'ul > li + li, p ~ *': 'two three',
    'html ul .x': 'one three',
    '.a, .b, .c': 'list',
    '#\\31 , #ONE': '1',
    foreignObject: 'object',
    'foreignobject, SVG, |li, [viewbox], [href=h]': '',
    '*|svg[viewBox], [*|href=h]': 'svg object',
    '[TITLE^=A][title$=" b"][title*=" "][title~=b][title="a B" i]': 'two',
    '[title^=""], [title~="A b"], [title="a b"], [rel=next s], [type=a]': '',
    '[rel=next], [lang|=en]': 'html link',
    'li:nth-child(2n + 1), li:nth-last-of-type(-n+1)': 'one three',
    ':nth-child(2 of .x), ul > :nth-last-child(EVEN):only-of-type': 'para three',
    'ul > :empty, b:only-child': 'one two three 1',
    'ul > :not(.x, p), :is(:unknown, a) > *': 'two 1',
    ':has(> .x + li ~ p), :has(+ a b), body:has(foreignObject)': 'body list',
    ':root, :target, :any-link': 'html two link',
    ':lang("*-CH"), a:lang(EN), svg:lang(de)': 'link 1',
    ':dir(rtl)': 'link 1',
    ':scope > body': 'body',
    'li::before, li:after, :hover, ::slotted(a), :host': '',
    '/**/ul/**/>/**/[title="A b"': 'two',
  };
  for (const [selector, ids] of Object.entries(expected)) {
    it(selector, () => {
      expect(idsOf(document, selector)).to.equal(ids);
      const matching = [...document.querySelectorAll('*')].filter((element) => element.matches(selector));
      if (!selector.includes(':scope')) expect(matching.map(({ id }) => id).join(' ')).to.equal(ids);
    });
  }

  it('refuses what a browser refuses', () => {
    const invalid = `| a, > a | a > | a < b | #1 | . | ..a | a:contains(b) | :checkbox | [a!=b] | [a=1] | [a b] | a) | ::nope
      | :not() | :not(:nope) | :has(:has(a)) | :nth-child(n+) | :nth-child(- n) | :nth-of-type(1 of a) | a::before b | :state`;
    for (const selector of [...invalid.split('|'), 'p|a', '[p|a]']) {
      expect(() => document.querySelector(selector.trim()), selector)
        .to.throw()
        .with.property('name', 'SyntaxError');
    }
  });

  it('binds :scope to the node of each call', () => {
    const [list, link] = [document.querySelector('#list'), document.querySelector('#link')];
    expect([list, link].map((root) => idsOf(root, ':scope > :first-child'))).to.eql(['one', '1']);
    expect(idsOf(link, 'body b')).to.equal('1');
    expect([':scope', ':has(> :scope)', 'body', 'p'].map((it) => link.firstChild.closest(it)?.id)).to.eql([
      '1',
      'link',
      'body',
      undefined,
    ]);
  });

  it('ignores the case of IDs and classes in quirks mode', () => {
    expect(parseHtml('<p id=A class=b>').querySelector('#a.B').id).to.equal('A');
    expect(parseHtml('<p id=A>').querySelector('#a').id).to.equal('A');
  });

  it('sees the host from its shadow tree', () => {
    const root = parseHtml('<p class=a><template shadowrootmode=open><b id=b><i id=i>').querySelector(
      'p',
    ).shadowRoot;
    expect([':host > *', ':host(.a) i', ':host(.z) i', 'p b'].map((it) => idsOf(root, it))).to.eql([
      'b',
      'i',
      '',
      '',
    ]);
  });

  it('keeps case in XML, and finds what is still deferred', () => {
    const xml = parseXml('<r xmlns:p="u"><A id="1" B="c"/><x><p:a id="2" p:b="c" type="T"/></x></r>');
    const selectors = ['A', 'a', '|a', '[B]', '[b]', '[*|b]', '[type=t]', 'x > a, A'];
    expect(selectors.map((it) => idsOf(xml, it))).to.eql(['1', '2', '', '1', '', '2', '', '1 2']);
  });

  it('follows edits', () => {
    const page = parseHtml('<!DOCTYPE html><p id=a><b id=b>');
    expect([page.querySelector('#b').id, idsOf(page, 'p:has(b)')]).to.eql(['b', 'a']);
    page.querySelector('b').remove();
    expect([page.querySelector('#b'), idsOf(page, 'p:has(b)')]).to.eql([null, '']);
  });

  it('gives the same answers in a query large enough for memos', () => {
    const page = parseHtml(
      '<div><p><b></b><i></i></p><p class=x><i></i></p><div><p><b></b></p></div></div>'.repeat(150),
    );
    const all = [...page.querySelectorAll('*')];
    for (const selector of [
      'div div b',
      'div ~ div .x ~ *',
      ':nth-child(3n of div)',
      ':nth-last-of-type(2)',
      ':has(div b)',
      ':has(~ .x i)',
      ':not(:has(b))',
    ]) {
      const found = [...page.querySelectorAll(selector)].map((element) => all.indexOf(element));
      expect(found, selector).to.eql(
        all.flatMap((element, index) => (element.matches(selector) ? index : [])),
      );
      expect(found, selector).to.have.length.above(0);
    }
  });

  it('does not backtrack through a deep tree', () => {
    const deep = parseXml(`${'<a>'.repeat(5000)}${'</a>'.repeat(5000)}`);
    expect(deep.querySelectorAll(`b${' a'.repeat(12)}, :has(a a b)`)).to.have.length(0);
  });

  it('has limits on nesting and length, but not on the number of commas', () => {
    expectError(() => document.querySelector(':is('.repeat(33)), 'NotSupportedError');
    expectError(() => document.querySelector('a '.repeat(1001)), 'NotSupportedError');
    expect(idsOf(document, `${'x, '.repeat(5000)}p`)).to.equal('para');
  });

  it('ranks by specificity', () => {
    const ranks = compileSelector(':where(#a), a, a b, .a, :nth-child(1 of a), :is(a, #b)').map(
      (it) => it.specificity,
    );
    expect(ranks).to.eql([...new Set(ranks)].sort((one, other) => one - other));
  });
});
