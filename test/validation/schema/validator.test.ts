import { expect } from 'chai';
import { loadSchema } from '../../../lib/entries/schema';
import { checker, root, xsd, XSI } from './support';

const elements = (...names) => names.map((name) => `<xs:element name="${name}" type="xs:int"/>`).join('');
const filled = (names) => `<r>${[...names].map((name) => `<${name}>1</${name}>`).join('')}</r>`;

describe('validating against a schema', () => {
  it('reports every error with its place, its rule, what was found and what was expected', () => {
    const schema = loadSchema(
      xsd(
        root(
          '<xs:sequence><xs:element name="n" type="xs:byte" maxOccurs="9"/></xs:sequence><xs:attribute name="id" use="required"/>',
        ),
      ),
    );
    const { valid, errors } = schema.validate('<r di="1">\n  <n>1</n>\n  <n>300</n>\n  <m/>\n  stray\n</r>', {
      systemId: 'test:/r.xml',
    });
    expect(valid).to.equal(false);
    expect(
      errors.map(({ line, column, path, code, message }) => `${line}:${column} ${path} ${code} ${message}`),
    ).to.eql([
      '1:4 /r/@di cvc-complex-type.3.2 The attribute "di" of <r> is not allowed; expected "id"',
      '1:1 /r cvc-complex-type.4 <r> lacks the required attribute "id"',
      '3:3 /r/n[2] cvc-maxInclusive-valid In <n>, "300" must be at most 127',
      '4:3 /r/m cvc-complex-type.2.4 <m> is not allowed here; expected <n> or the end of <r>',
      '5:3 /r cvc-complex-type.2.3 <r> can only hold elements, but has the text "stray"',
    ]);
    expect(errors[0].systemId).to.equal('test:/r.xml');
  });

  it('stops at maxErrors', () => {
    const schema = loadSchema(xsd(root('')));
    expect(schema.validate('<r a="" b="" c=""/>', { maxErrors: 2 }).errors).to.have.length(2);
  });

  it('ends with the fault of a document that is not well-formed', () => {
    expect(checker(root(''))('<r a=""></x>')).to.eql(['cvc-complex-type.3.2 /r/@a', 'mismatched-tag /r']);
  });

  it('points out a wrong namespace', () => {
    const schema = loadSchema(
      xsd(root(`<xs:sequence>${elements('a')}</xs:sequence>`), 'targetNamespace="urn:a"'),
    );
    const messageOf = (input) => schema.validate(input).errors[0].message;
    expect(messageOf('<r/>')).to.equal(
      '<r> in no namespace is not declared; expected <r> in the namespace urn:a',
    );
    expect(messageOf('<r xmlns="urn:a"><a/></r>')).to.equal(
      '<a> in the namespace urn:a is not allowed here; expected <a> in no namespace',
    );
  });

  it('gives one error for each slip in a sequence', () => {
    const check = checker(root(`<xs:sequence>${elements(...'abcde')}</xs:sequence>`));
    const slips = {
      abcde: [],
      bcde: ['/b'],
      axbcde: ['/x'],
      axcde: ['/x'],
      adbcde: ['/d'],
      abcdx: ['/x'],
      abc: [''],
      bde: ['/b', '/d'],
      bc: ['/b', ''],
    };
    for (const [names, paths] of Object.entries(slips)) {
      expect(check(filled(names)), names).to.eql(paths.map((path) => `cvc-complex-type.2.4 /r${path}`));
    }
  });

  it('still checks the value of a child that is out of place', () => {
    expect(checker(root(`<xs:all>${elements('a')}</xs:all>`))('<r><a>1</a><a>x</a></r>')).to.eql([
      'cvc-complex-type.2.4 /r/a[2]',
      'cvc-datatype-valid.1.2.1 /r/a[2]',
    ]);
  });

  it('counts large numbers of occurrences exactly', () => {
    const check = checker(
      root('<xs:sequence><xs:element name="a" minOccurs="5000" maxOccurs="5001"/></xs:sequence>'),
    );
    expect([4999, 5000, 5001, 5002].map((count) => check(filled('a'.repeat(count))).length)).to.eql([
      1, 0, 0, 1,
    ]);
  });

  it('joins the pieces of a value', () => {
    const check = checker('<xs:element name="r" type="xs:int" fixed="123"/>');
    expect(check('<!DOCTYPE r [<!ENTITY e "3">]><r> 01<!-- --><![CDATA[2]]>&e; </r>')).to.eql([]);
    expect([check('<r/>'), check('<r>12</r>')]).to.eql([[], ['cvc-elt.5.2.2 /r']]);
  });

  it('processes wildcards strictly, laxly or not at all', () => {
    const outcomes = ['strict', 'lax', 'skip'].map((mode) =>
      checker(elements('n') + root(`<xs:sequence><xs:any processContents="${mode}"/></xs:sequence>`))(
        '<r><u><n>x</n></u></r>',
      ),
    );
    const badValue = 'cvc-datatype-valid.1.2.1 /r/u/n';
    expect(outcomes).to.eql([['cvc-assess-elt.1.1 /r/u', badValue], [badValue], []]);
  });

  describe('substitution', () => {
    const check = checker(`
      <xs:element name="head" type="xs:decimal" abstract="true"/>
      <xs:element name="member" type="xs:int" substitutionGroup="head" nillable="true"/>
      <xs:element name="closed" type="xs:decimal" block="#all"/>
      <xs:element name="outsider" substitutionGroup="closed"/>
      ${root('<xs:choice><xs:element ref="head"/><xs:element ref="closed"/></xs:choice>')}`);
    const cases = {
      '<member>1</member>': [],
      '<head>1</head>': ['cvc-elt.2'],
      '<outsider>1</outsider>': ['cvc-complex-type.2.4'],
      '<member xsi:type="xs:byte">300</member>': ['cvc-maxInclusive-valid'],
      '<member xsi:type="xs:string">1</member>': ['cvc-elt.4.3'],
      '<member xsi:type="xs:none">1</member>': ['cvc-elt.4.2'],
      '<member xsi:type="unbound:int">1</member>': ['cvc-datatype-valid.1.2.1'],
      '<closed xsi:type="xs:int">1</closed>': ['cvc-elt.4.3'],
      '<member xsi:nil="true"/>': [],
      '<member xsi:nil="true">1</member>': ['cvc-elt.3.2.1'],
      '<closed xsi:nil="false">1</closed>': ['cvc-elt.3.1'],
    };
    for (const [child, codes] of Object.entries(cases)) {
      it(`finds ${codes[0] ?? 'nothing'} in ${child}`, () => {
        const errors = check(`<r ${XSI} xmlns:xs="http://www.w3.org/2001/XMLSchema">${child}</r>`);
        expect(errors.map((error) => error.split(' ')[0])).to.eql(codes);
      });
    }
  });

  it('checks IDs, references to them, and unparsed entities', () => {
    const check = checker(
      root(`<xs:sequence><xs:element name="id" type="xs:ID" maxOccurs="9"/></xs:sequence>
        <xs:attribute name="refs" type="xs:IDREFS"/><xs:attribute name="file" type="xs:ENTITY"/>`),
    );
    const doctype = '<!DOCTYPE r [<!NOTATION n SYSTEM "n"><!ENTITY e SYSTEM "e" NDATA n>]>';
    expect(check(`${doctype}<r refs="a b" file="e"><id>b</id><id>a</id></r>`)).to.eql([]);
    expect(check('<r refs="a b" file="e"><id>a</id><id>a</id></r>')).to.eql([
      'cvc-simple-type.2 /r/@file',
      'cvc-id.2 /r/id[2]',
      'cvc-id.1 /r/@refs',
    ]);
  });

  it('refuses a default or fixed value that xsi:type leaves no room for', () => {
    const check = checker(`<xs:element name="d" default="x"/><xs:element name="f" fixed="x"/>
      <xs:complexType name="t"><xs:sequence><xs:element name="a" minOccurs="0"/></xs:sequence></xs:complexType>`);
    const typed = (name, content) => check(`<${name} ${XSI} xsi:type="t">${content}</${name}>`);
    expect([typed('d', ''), typed('f', ''), typed('f', '<a/>')]).to.eql([
      ['cvc-elt.5.1.1 /d'],
      ['cvc-elt.5.1.1 /f'],
      ['cvc-elt.5.2.2 /f'],
    ]);
    expect([typed('d', '<a/>'), typed('d', ' ')]).to.eql([[], []]);
  });

  it('treats __proto__ and constructor as ordinary names', () => {
    const check = checker(root(`<xs:sequence>${elements('__proto__')}</xs:sequence>`));
    expect(check('<r constructor=""><__proto__>1</__proto__></r>')).to.eql([
      'cvc-complex-type.3.2 /r/@constructor',
    ]);
  });

  it('reports an error at every level of a very deep document', () => {
    const schema = loadSchema(xsd(root('<xs:sequence><xs:element ref="r" minOccurs="0"/></xs:sequence>')));
    const { errors } = schema.validate('<r a="">'.repeat(30_000) + '</r>'.repeat(30_000));
    expect([errors.length, errors.at(-1).path]).to.eql([30_000, `${'/r'.repeat(30_000)}/@a`]);
  });
});
