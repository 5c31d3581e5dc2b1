import { expect } from 'chai';
import fc from 'fast-check';
import { checker, root } from './support';

const constraint = (kind, selector, ...fields) =>
  `<xs:${kind} ${kind === 'keyref' ? 'name="ref" refer="k"' : 'name="k"'}><xs:selector xpath="${selector}"/>${fields
    .map((field) => `<xs:field xpath="${field}"/>`)
    .join('')}</xs:${kind}>`;

/** `r` and `g` hold any of `g`, `i` and `ref`. */
function constrained(onRoot, onGroup = '') {
  const content = `<xs:choice minOccurs="0" maxOccurs="unbounded">
    <xs:element ref="g"/><xs:element name="i" type="item"/><xs:element name="ref" type="item"/>
  </xs:choice>`;
  const check = checker(`${root(content, onRoot)}${root(content, onGroup).replace('"r"', '"g"')}
    <xs:complexType name="item">
      <xs:sequence><xs:element name="v" type="xs:decimal" minOccurs="0" maxOccurs="2"/></xs:sequence>
      <xs:attribute name="n" type="xs:int"/><xs:attribute name="s" type="xs:string" default="d"/>
    </xs:complexType>`);
  return (children) =>
    check(`<r>${children}</r>`).map((error) => error.replace('cvc-identity-constraint.', ''));
}

describe('identity constraints', () => {
  it('compare values, not texts, and count defaults', () => {
    const check = constrained(constraint('unique', 'i', '@n', '@s'));
    expect(check('<i n="1"/><i n="1" s="e"/><i/><i/><i n="+01" s="d"/>')).to.eql(['4.1 /r/i[5]']);
  });

  it('need each field of a key once, and of a simple type', () => {
    expect(constrained(constraint('key', 'i', 'v'))('<i/><i><v>1</v><v>2</v></i>')).to.eql([
      '4.2.1 /r/i',
      '3 /r/i[2]',
    ]);
    expect(constrained(constraint('key', 'i', '.'))('<i/>')).to.eql(['3 /r/i']);
  });

  it('take a node once, however many alternatives lead to it', () => {
    const check = constrained(constraint('key', './/i | ./i | child::*/i', '@n | attribute::n'));
    expect(check('<i n="1"/><g><i n="2"/><g><i n="1"/></g></g>')).to.eql(['4.2.2 /r/g/g/i']);
  });

  it('match references across types of one primitive only', () => {
    const check = (field) =>
      constrained(constraint('key', 'i', '@n') + constraint('keyref', 'ref', field))(
        '<ref s="1"><v>1.0</v></ref><i n="1"/>',
      );
    expect([check('v'), check('@s')]).to.eql([[], ['4.3 /r/ref']]);
  });

  it('let an ancestor refer to a key that only one descendant has', () => {
    const check = constrained(constraint('keyref', 'ref', '@n'), constraint('key', 'i', '@n'));
    const groups = '<g><i n="1"/><i n="2"/></g><g><i n="2"/><g><i n="3"/><i n="4"/></g><i n="4"/></g>';
    expect(check(`${groups}<ref n="1"/><ref n="2"/><ref n="3"/><ref n="4"/>`)).to.eql(['4.3 /r/ref[2]']);
  });

  it('do not let an element refer to the keys of its sibling', () => {
    const check = constrained('', constraint('key', 'i', '@n') + constraint('keyref', 'ref', '@n'));
    expect(check('<g><i n="1"/><ref n="1"/></g><g><ref n="1"/></g>')).to.eql(['4.3 /r/g[2]/ref']);
  });

  it('report a repeat once, however deep the elements that forbid it nest', () => {
    const check = constrained('', constraint('unique', './/i', '@n'));
    expect(
      check(`${'<g>'.repeat(5000)}<i n="1"/><i n="1"/>${'</g>'.repeat(5000)}<g><i n="1"/></g>`),
    ).to.have.length(1);
  });

  it('give up, with an error, where nested searches would take quadratic memory', () => {
    const check = constrained('', constraint('key', './/i', '@n') + constraint('keyref', './/ref', '@n'));
    const errors = check('<g>'.repeat(5000) + '</g>'.repeat(5000));
    expect(errors.map((error) => error.split(' ')[0])).to.eql(['limit-exceeded']);
  });

  it('report each repeated key and each dangling reference', () => {
    const check = constrained(constraint('key', 'i', '@n') + constraint('keyref', 'ref', '@n'));
    const items = fc.array(fc.tuple(fc.constantFrom('i', 'ref'), fc.nat(5)));
    const countsAll = (list) => {
      const keys = list.filter(([tag]) => tag === 'i').map(([, n]) => n);
      const dangling = list.filter(([tag, n]) => tag === 'ref' && !keys.includes(n));
      return (
        check(list.map(([tag, n]) => `<${tag} n="${n}"/>`).join('')).length ===
        keys.length - new Set(keys).size + dangling.length
      );
    };
    fc.assert(fc.property(items, countsAll), { seed: 1 });
  });
});
