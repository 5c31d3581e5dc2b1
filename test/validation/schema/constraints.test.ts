import { expect } from 'chai';
import { root, schemaErrors, xsd } from './support';

const element = (name, attributes = '') => `<xs:element name="${name}" ${attributes}/>`;
const sequence = (...members) => `<xs:sequence>${members.join('')}</xs:sequence>`;
const choice = (...members) => `<xs:choice>${members.join('')}</xs:choice>`;
const simple = (base, facets, attributes = 'name="s"') =>
  `<xs:simpleType ${attributes}><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
const derive =
  (method) =>
  (base, derived, attributes = '') => `
  <xs:complexType name="base" ${attributes}>${base}</xs:complexType>
  <xs:complexType name="derived"><xs:complexContent>
    <xs:${method} base="base">${derived}</xs:${method}>
  </xs:complexContent></xs:complexType>`;
const [restrict, extend] = ['restriction', 'extension'].map(derive);
const [a, b, optionalA] = [element('a'), element('b'), element('a', 'minOccurs="0"')];
const key = (selector) => `<xs:key name="k"><xs:selector xpath="${selector}"/><xs:field xpath="."/></xs:key>`;

describe('an extension of a restriction', () => {
  const codesOf = (content, mixed = false) =>
    schemaErrors(
      xsd(`${restrict(`${sequence(optionalA)}<xs:attribute name="x" type="xs:int"/>`, '<xs:attribute name="x" use="prohibited"/>')}
        <xs:complexType name="again" mixed="${mixed}"><xs:complexContent>
          <xs:extension base="derived">${content}</xs:extension>
        </xs:complexContent></xs:complexType>`),
    ).map(({ code }) => code);

  it('may bring an attribute back only as a restriction could have kept it', () => {
    expect(codesOf('<xs:attribute name="x" type="xs:byte"/>')).to.eql([]);
    expect(codesOf('<xs:attribute name="x" type="xs:date"/>')).to.eql(['cos-ct-extends.1.5']);
  });

  it('may not turn element-only content mixed by way of empty', () => {
    expect(codesOf(sequence(b))).to.eql([]);
    expect(codesOf(sequence(b), true)).to.eql(['cos-ct-extends.1.5']);
  });
});

describe('constraints on schemas', () => {
  const broken = {
    's4s-att-must-appear': '<xs:element/>',
    's4s-att-not-allowed': element('a', 'minOccurs="0"'),
    's4s-att-invalid-value': element('a', 'nillable="yes"'),
    's4s-elt-invalid-content': root(`<xs:attribute name="x"/>${sequence(a)}`),
    's4s-elt-character': root('text'),
    'sch-props-correct.2': a + a,
    'src-resolve': element('a', 'type="missing"'),
    'src-resolve.4': root('<xs:attribute ref="xml:lang"/>'),
    'src-element.1': element('a', 'default="1" fixed="1"'),
    'src-element.2.2': a + root(sequence('<xs:element ref="a" type="xs:int"/>')),
    'src-attribute.2': root('<xs:attribute name="x" default="1" use="required"/>'),
    'e-props-correct.2': element('a', 'type="xs:int" default="x"'),
    'e-props-correct.4': element('a', 'type="xs:int"') + element('b', 'type="xs:date" substitutionGroup="a"'),
    'e-props-correct.6': element('a', 'substitutionGroup="a"'),
    'a-props-correct.3': '<xs:attribute name="x" type="xs:ID" fixed="a"/>',
    'st-props-correct.2': simple('s', ''),
    'st-props-correct.3': simple('xs:int', '', 'name="f" final="#all"') + simple('f', ''),
    'cos-st-restricts.2.1': '<xs:simpleType name="s"><xs:list itemType="xs:IDREFS"/></xs:simpleType>',
    'cos-applicable-facets': simple('xs:int', '<xs:length value="1"/>'),
    'maxInclusive-valid-restriction': simple('xs:byte', '<xs:maxInclusive value="128"/>'),
    'minLength-less-than-equal-to-maxLength': simple(
      'xs:string',
      '<xs:minLength value="2"/><xs:maxLength value="1"/>',
    ),
    'invalid-regex': simple('xs:string', '<xs:pattern value="(a"/>'),
    'enumeration-required-notation': '<xs:attribute name="x" type="xs:NOTATION"/>',
    'mg-props-correct.2': `<xs:group name="g">${sequence('<xs:group ref="g"/>')}</xs:group>`,
    'p-props-correct.2.1': root(sequence(element('a', 'minOccurs="2"'))),
    'cos-nonambig': root(sequence(optionalA, '<xs:any/>')),
    'cos-element-consistent': root(sequence(a, element('a', 'type="xs:int"'))),
    'cos-all-limited.1.2': extend(`<xs:all>${a}</xs:all>`, sequence(b)),
    'cos-ct-extends.1.1': extend('', '', 'final="extension"'),
    'cos-ct-extends.1.4': extend(sequence(a), sequence(b), 'mixed="true"'),
    'ct-props-correct.4': extend('<xs:attribute name="x"/>', '<xs:attribute name="x"/>'),
    'ct-props-correct.5': root('<xs:attribute name="x" type="xs:ID"/><xs:attribute name="y" type="xs:ID"/>'),
    'derivation-ok-restriction.2.2': restrict('', '<xs:attribute name="x"/>'),
    'derivation-ok-restriction.3': restrict(
      '<xs:attribute name="x" use="required"/>',
      '<xs:attribute name="x" use="prohibited"/>',
    ),
    'derivation-ok-restriction.4.2': restrict('<xs:anyAttribute namespace="##local"/>', '<xs:anyAttribute/>'),
    'derivation-ok-restriction.5.3': restrict(sequence(a), ''),
    'rcase-NameAndTypeOK.2': restrict(sequence(a, b), sequence(optionalA, b)),
    'rcase-Recurse.2': restrict(sequence(a, b), sequence(b, a)),
    'rcase-RecurseLax.2': restrict(choice(a, b), choice(a, element('c'))),
    'rcase-MapAndSum.2': restrict(choice(a, b), sequence(a, b)),
    'rcase-NSRecurseCheckCardinality.2': restrict(sequence('<xs:any/>'), sequence(a, b)),
    'c-selector-xpath': root('', key('a//b')),
    'unsupported-xsd-1.1': root('<xs:assert test="true()"/>'),
  };
  for (const [code, body] of Object.entries(broken)) {
    it(`reports ${code}, and nothing else`, () => {
      expect(schemaErrors(xsd(body)).map((error) => error.code)).to.eql([code]);
    });
  }

  const sound = {
    'a type that contains its own element': root(sequence('<xs:element ref="r" minOccurs="0"/>')),
    'an exact count before the same element': root(sequence(element('a', 'minOccurs="2" maxOccurs="2"'), a)),
    'a sequence that restricts an all group': restrict(`<xs:all>${a}${b}</xs:all>`, sequence(b, a)),
    'a restriction that leaves out what is optional': restrict(sequence(optionalA, b), sequence(sequence(b))),
    'a repeated element that restricts a repeated choice': restrict(
      `<xs:choice maxOccurs="9">${a}${b}</xs:choice>`,
      sequence(element('a', 'maxOccurs="5"')),
    ),
    'a substitute that restricts its head':
      a +
      element('b', 'substitutionGroup="a"') +
      restrict(sequence('<xs:element ref="a"/>'), sequence('<xs:element ref="b"/>')),
  };
  for (const [title, body] of Object.entries(sound)) {
    it(`accepts ${title}`, () => expect(schemaErrors(xsd(body))).to.eql([]));
  }

  it('reports every error, each with its file and line', () => {
    const input = xsd(`\n${element('a', 'type="x"')}\n  ${element('b', 'type="xs:dateTimeStamp"')}`);
    expect(schemaErrors({ input, systemId: 'test:/main.xsd' })).to.eql([
      {
        code: 'src-resolve',
        message: 'There is no type "x" in no namespace',
        line: 2,
        column: 1,
        systemId: 'test:/main.xsd',
      },
      {
        code: 'unsupported-xsd-1.1',
        message: 'The type dateTimeStamp belongs to XML Schema 1.1; only 1.0 is supported',
        line: 3,
        column: 3,
        systemId: 'test:/main.xsd',
      },
    ]);
  });

  describe('limits', () => {
    const chain = (length, link) => Array.from({ length }, (_, index) => link(`d${index + 1}`, `d${index}`));
    const types = chain(2000, (name, base) => simple(base, '', `name="${name}"`));
    const excessive = {
      'groups that double at each step': [
        `<xs:group name="d0">${sequence(a)}</xs:group>`,
        ...chain(
          60,
          (name, inner) =>
            `<xs:group name="${name}">${sequence(`<xs:group ref="${inner}"/>`.repeat(2))}</xs:group>`,
        ),
        root('<xs:group ref="d60"/>'),
      ],
      'unions that double at each step': [
        simple('xs:int', '', 'name="d0"'),
        ...chain(
          60,
          (name, inner) =>
            `<xs:simpleType name="${name}"><xs:union memberTypes="${inner} ${inner}"/></xs:simpleType>`,
        ),
      ],
      'a long chain of types, base first': [simple('xs:int', '', 'name="d0"'), ...types],
      'a long chain of types, base last': [...types.toReversed(), simple('xs:int', '', 'name="d0"')],
      'deeply nested groups': [root('<xs:sequence>'.repeat(5000) + '</xs:sequence>'.repeat(5000))],
    };
    for (const [title, parts] of Object.entries(excessive)) {
      it(`refuses ${title}`, () => {
        const limits = { maxSchemaSize: 50_000 };
        expect(schemaErrors(xsd(parts.join('')), { limits })[0].code).to.equal('limit-exceeded');
      });
    }

    it('takes any number of elements that contain one another', () => {
      const elements = chain(3000, (name, inner) =>
        root(sequence(`<xs:element ref="${inner}"/>`)).replace('"r"', `"${name}"`),
      );
      expect(schemaErrors(xsd(elements.toReversed().join('') + element('d0')))).to.eql([]);
    });
  });
});
