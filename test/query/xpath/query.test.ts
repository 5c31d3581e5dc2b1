import { expect } from 'chai';
import fc from 'fast-check';
import { kFirstChild } from '../../../lib/dom/internals';
import { parseXml } from '../../../lib/entries/index';
import * as xpath from '../../../lib/entries/xpath';

const { compile, compilePattern, evaluate, matches, pathOf, select, selectOne, uniquePathOf } = xpath;
const texts = (nodes) => nodes.map((node) => node.textContent).join(' ');

const { content } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('a', 'b', 'p:a'),
      fc.constantFrom('', ' x="1"', ' p:x="1"', ' xmlns="u"', ' xmlns=""'),
      tie('content'),
    )
    .map(([name, attribute, inner]) => `<${name}${attribute}>${inner}</${name}>`),
  content: fc
    .array(
      fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('t', '<![CDATA[c]]>', '<!---->', '<?a?>', '&e;'),
        tie('element'),
        tie('element'),
      ),
      { maxLength: 4 },
    )
    .map((parts) => parts.join('')),
}));
const documents = fc
  .tuple(content, fc.boolean())
  .map(([inner, entityReferences]) =>
    parseXml(`<!DOCTYPE a [<!ENTITY e "t<b/>">]><a xmlns:p="u">${inner}</a>`, { entityReferences }),
  );
const EVERYTHING = '/ | //node() | //@* | //namespace::*';

describe('tridom/xpath', () => {
  const list = parseXml('<r><i n="10">b</i><i n="9">a</i><i n="x">b</i></r>');

  it('converts a result to the type asked for', () => {
    expect(xpath.evaluateString('//i', list)).to.equal('b');
    expect(xpath.evaluateNumber('//@n', list)).to.equal(10);
    expect(xpath.evaluateBoolean('//j', list)).to.equal(false);
    expect(() => select('1', list)).to.throw('Expected a node-set');
    expect(() => select('a', 'text')).to.throw(TypeError, 'select needs a Node');
  });

  it('binds prefixes afresh for each call', () => {
    const document = parseXml('<r xmlns="u" xmlns:p="v"><a>1</a><p:a>2</p:a></r>');
    expect(texts(select('//p:a', document, { namespaces: { p: 'u' } }))).to.equal('1');
    expect(texts(select('//p:a', document, { namespaces: document }))).to.equal('2');
    expect(texts(select('//a', document, { defaultNamespace: 'v' }))).to.equal('2');
    expect(select('//a', document)).to.deep.equal([]);
  });

  it('takes variables as values, never as XPath', () => {
    const query = compile('//i[. = $text or $n]', { variables: { n: false } });
    expect(texts(query.select(list, { variables: { text: 'a' } }))).to.equal('a');
    expect(query.select(list, { variables: { text: `' or ''='` } })).to.deep.equal([]);
    expect(texts(select('//i[$n]', list, { variables: { n: 2 } }))).to.equal('a');
    expect(() => evaluate('$v', list, { variables: { v: {} } })).to.throw(TypeError, '$v');
  });

  it('takes nodes from other trees', () => {
    const variables = { nodes: [...select('//i', list).reverse(), parseXml('<s><i/></s>').documentElement] };
    expect(evaluate('count($nodes[/r])', list, { variables })).to.equal(3);
    expect(evaluate('count($nodes/descendant-or-self::i)', list, { variables })).to.equal(4);
  });

  it('calls extension functions, which may use XPath themselves', () => {
    const functions = {
      'my:upper': (text) => text.toUpperCase(),
      isMiddle() {
        return this.position === 2 && this.size === evaluate('count(../i)', this.node);
      },
    };
    expect(evaluate('my:upper(string(//i[isMiddle()]))', list, { functions })).to.equal('A');
  });

  it('sorts by a second expression', () => {
    const numbers = (options) =>
      select('//i', list, options)
        .map((item) => item.getAttribute('n'))
        .join(' ');
    expect(numbers({ sortBy: '@n' })).to.equal('10 9 x');
    expect(numbers({ sortBy: 'number(@n)' })).to.equal('x 9 10');
    expect(numbers({ sortBy: '.', descending: true })).to.equal('10 x 9');
    expect(numbers({ sortBy: '.', distinct: true })).to.equal('9 10');
    expect(numbers({ sortBy: '@n', collate: new Intl.Collator('en', { numeric: true }).compare })).to.equal(
      '9 10 x',
    );
  });

  it('stops early, and makes no nodes where a name is absent', () => {
    const document = parseXml('<r><a><b/></a><c><x/></c><d><x/></d></r>');
    selectOne('(//x)[1]', document);
    const made = [...document.documentElement.childNodes].map((child) => child[kFirstChild] !== null);
    expect(made).to.deep.equal([false, true, false]);
  });

  it('gives patterns their XSLT priorities', () => {
    const pattern = compilePattern('i | p:* | * | text() | r/i[2] | /', { namespaces: { p: 'u' } });
    expect(pattern.priorities).to.deep.equal([0, -0.25, -0.5, -0.5, 0.5, 0.5]);
    expect(select('//* | //i[1]/@n', list).map((node) => pattern.priorityFor(node))).to.deep.equal([
      -0.5,
      0,
      null,
      0.5,
      0,
    ]);
    for (const bad of ['..', 'a/.', 'count(a)', '1']) expect(() => compilePattern(bad)).to.throw('A pattern');
  });

  it('matches by position after an edit', () => {
    const root = parseXml('<r><i/></r>').documentElement;
    expect(matches(root.firstChild, 'i[last()]')).to.equal(true);
    root.append(root.firstChild.cloneNode());
    expect(matches(root.firstChild, 'i[last()]')).to.equal(false);
  });

  it('matches the nodes that the pattern selects from somewhere', () => {
    const steps = fc.constantFrom('a', 'b', '*', 'node()', 'text()', '@*', '*[2]', 'a[last()]', '*[@x]');
    const patterns = fc
      .array(fc.tuple(fc.constantFrom('/', '//'), steps), { minLength: 1, maxLength: 4 })
      .map((parts) => parts.flat().join(''));
    const property = fc.property(documents, patterns, (document, path) => {
      const matched = select(EVERYTHING, document).filter((node) => matches(node, path.replace(/^\/\//, '')));
      expect(matched).to.have.ordered.members(select(path, document));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('writes paths', () => {
    const document = parseXml('<r xmlns:p="u"><p:a><b/><b c=""/></p:a></r>');
    const attribute = selectOne('//@c', document);
    expect(pathOf(attribute)).to.equal('/r/p:a/b/@c');
    expect(uniquePathOf(attribute)).to.equal("/r/*[name()='p:a']/b[2]/@c");
    expect(uniquePathOf(attribute, { from: selectOne('/r/*', document) })).to.equal('b[2]/@c');
    expect(() => pathOf(attribute, { from: list })).to.throw('not an ancestor');
  });

  it('selects every node again by its unique path', () => {
    const property = fc.property(documents, (document) => {
      for (const node of select(EVERYTHING, document)) {
        const found = select(uniquePathOf(node), document);
        expect(
          found.map((each) => each.isSameNode(node)),
          uniquePathOf(node),
        ).to.deep.equal([true]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it('takes a step from a node-set as it would from each node', () => {
    const axes = [
      'ancestor',
      'following',
      'preceding',
      'following-sibling',
      'preceding-sibling',
      'descendant',
      'descendant-or-self',
      'child',
      'parent',
    ];
    const steps = fc
      .tuple(
        fc.constantFrom(...axes),
        fc.constantFrom('a', 'b', 'node()'),
        fc.constantFrom('', '[1]', '[last()]', '[@x]'),
      )
      .map(([axis, test, predicate]) => `${axis}::${test}${predicate}`);
    const starts = fc.constantFrom('//a', '//node()', '(//b | //@*)', '/a/*');
    const property = fc.property(documents, starts, steps, (document, start, step) => {
      const oneByOne = new Set(select(start, document).flatMap((node) => select(step, node)));
      const inOrder = [...oneByOne].sort((a, b) => (a.compareDocumentPosition(b) & 4 ? -1 : 1));
      expect(select(`${start}/${step}`, document)).to.have.ordered.members(inOrder);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('refuses options that it does not know', () => {
    const document = parseXml('<a/>');
    expect(() => select('a', document, { defaultNS: 'urn:a' })).to.throw(TypeError, 'no option "defaultNS"');
    expect(() => select('a', document, true)).to.throw(TypeError, 'an object of options');
  });
});
