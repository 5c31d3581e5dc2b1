import { expect } from 'chai';
import { DOMException, parseXml, serialize, TypeInfo } from '../../../lib/entries/index';
import {
  getMemberType,
  getTypedValue,
  loadSchema,
  setTypedValue,
  toXmlReport,
} from '../../../lib/entries/schema';
import { root, XSD, xsd, XSI } from './support';

const schema = loadSchema(
  xsd(`
    ${root(`<xs:choice minOccurs="0" maxOccurs="unbounded">
      <xs:element name="size" type="size" nillable="true"/>
      <xs:element name="price" type="price" default="+01.50"/>
      <xs:element name="sizes"><xs:simpleType><xs:list itemType="size"/></xs:simpleType></xs:element>
      <xs:element name="big" type="xs:integer"/>
      <xs:element name="when" type="xs:dateTime"/>
      <xs:element name="day" type="xs:date"/>
      <xs:element name="local">
        <xs:simpleType><xs:restriction base="xs:dateTime"><xs:pattern value="[^Z]*"/></xs:restriction></xs:simpleType>
      </xs:element>
      <xs:element name="bytes" type="xs:base64Binary"/>
      <xs:element name="name" type="xs:QName"/>
    </xs:choice>
    <xs:attribute name="key" type="xs:ID"/>
    <xs:attribute name="open" type="xs:boolean" default="1"/>
    <xs:attribute name="version" type="xs:byte" fixed="2"/>`)}
    <xs:simpleType name="size"><xs:union memberTypes="xs:short xs:NCName"/></xs:simpleType>
    <xs:complexType name="price"><xs:simpleContent><xs:extension base="xs:decimal"/></xs:simpleContent></xs:complexType>`),
);

function annotated(children, attributes = '', options = {}) {
  const document = parseXml(`<r ${attributes}>${children}</r>`, { rules: 'w3c' });
  expect(schema.annotate(document, options).errors).to.eql([]);
  return document.documentElement;
}

describe('validating a tree', () => {
  it('gives the errors that its text gives', () => {
    const text = '<r key="1" other="">\n<big>x</big> text\n  <none/></r>';
    expect(schema.validate(parseXml(text)).errors)
      .to.have.length(5)
      .and.eql(schema.validate(text).errors);
  });

  it('sees edits, and leaves the tree alone', () => {
    const document = parseXml('<r><big>1</big></r>');
    document.documentElement.appendChild(document.createElement('big')).textContent = 'x';
    expect(schema.validate(document).errors.map(({ path, line }) => [path, line])).to.eql([['/r/big[2]', 0]]);
    expect(document.documentElement.attributes).to.have.length(0);
    expect(document.documentElement.schemaTypeInfo.typeName).to.equal(null);
  });

  it('reads names that were set without a namespace as they will be read once saved', () => {
    const document = parseXml('<r><size/></r>');
    document.documentElement.setAttribute('xmlns:i', 'http://www.w3.org/2001/XMLSchema-instance');
    document.documentElement.firstChild.setAttribute('i:nil', 'true');
    expect(schema.validate(document).errors).to.eql([]);
  });

  it('takes an element as a root, with the prefixes around it', () => {
    const { documentElement } = parseXml('<envelope xmlns:p="urn:p"><r><name>p:a</name></r></envelope>');
    expect(schema.validate(documentElement.firstChild).errors).to.eql([]);
  });

  it('refuses a document without a root, and what is no document', () => {
    const document = parseXml('<r/>');
    document.removeChild(document.documentElement);
    expect(schema.validate(document).errors[0].code).to.equal('missing-root');
    expect(() => schema.validate(document.createTextNode(''))).to.throw(TypeError);
  });
});

describe('annotating a tree', () => {
  it('adds defaults in canonical form, IDs, and the mark of white space in element content', () => {
    const element = annotated(' <price/>', 'key="k"');
    expect(element.getAttributeNode('open')).to.include({ value: 'true', specified: false });
    expect(element.lastChild.textContent).to.equal('1.5');
    expect(element.ownerDocument.getElementById('k')).to.equal(element);
    expect(element.firstChild.isElementContentWhitespace).to.equal(true);
  });

  it('normalises white space only if asked, and keeps comments', () => {
    const texts = [false, true].map((normalize) => {
      const element = annotated('<sizes> 1 <!--c--> 02 </sizes>', 'key=" k "', { normalize });
      return [element.getAttribute('key'), ...[...element.firstChild.childNodes].map((node) => node.data)];
    });
    expect(texts).to.eql([
      [' k ', ' 1 ', 'c', ' 02 '],
      ['k', '1 02', 'c'],
    ]);
  });

  it('forgets the type of a node that no longer has one', () => {
    const element = annotated('', 'key="k"');
    loadSchema(xsd('<xs:element name="r"/>')).annotate(element.ownerDocument);
    expect(element.getAttributeNode('key').schemaTypeInfo.typeName).to.equal(null);
    expect(element.ownerDocument.getElementById('k')).to.equal(null);
  });

  it('tells how types derive', () => {
    const { DERIVATION_RESTRICTION, DERIVATION_EXTENSION, DERIVATION_UNION, DERIVATION_LIST } = TypeInfo;
    const methods = [0, DERIVATION_RESTRICTION, DERIVATION_EXTENSION, DERIVATION_UNION, DERIVATION_LIST];
    const element = annotated('<big>1</big><price>1</price><size>1</size><sizes/>');
    const derivations = [...element.childNodes].map(({ schemaTypeInfo }) => [
      schemaTypeInfo.typeName,
      ...methods.filter((method) => schemaTypeInfo.isDerivedFrom(XSD, 'decimal', method)),
    ]);
    expect(derivations).to.eql([
      ['integer', 0, DERIVATION_RESTRICTION],
      ['price', 0, DERIVATION_EXTENSION],
      ['size', 0, DERIVATION_UNION],
      ['#anonymous', 0],
    ]);
  });
});

describe('typed values', () => {
  const values = [
    ['size', '7', 7],
    ['size', 'XL', 'XL'],
    ['sizes', '7 XL', [7, 'XL']],
    ['price', '0.0000001', 1e-7],
    ['big', '18446744073709551617', 2n ** 64n + 1n],
    ['when', '2024-02-29T12:00:00Z', new Date(Date.UTC(2024, 1, 29, 12))],
    ['bytes', 'AAH/', Uint8Array.of(0, 1, 255)],
    ['name', 'p:a', { namespaceURI: 'urn:p', prefix: 'p', localName: 'a' }],
  ];
  for (const [tag, text, value] of values) {
    it(`reads and writes <${tag}>${text}`, () => {
      const element = annotated(`<${tag}> ${text} </${tag}>`, 'xmlns:p="urn:p"').firstChild;
      expect(getTypedValue(element)).to.eql(value);
      setTypedValue(element, value);
      expect(element.textContent).to.equal(text);
    });
  }

  it('keep the day of a date in any zone, and leave out a zone that a pattern forbids', () => {
    const element = annotated('<day>2024-03-01+02:00</day><local>2024-03-01T08:00:00</local>');
    for (const child of element.childNodes) setTypedValue(child, getTypedValue(child));
    expect([...element.childNodes].map((child) => child.textContent)).to.eql([
      '2024-03-01',
      '2024-03-01T08:00:00',
    ]);
  });

  it("name a union's member", () => {
    const sizes = [...annotated('<size>7</size><size>XL</size>').childNodes];
    expect(sizes.map((size) => getMemberType(size).typeName)).to.eql(['short', 'NCName']);
  });

  it('refuse what the type or a fixed value does not allow, and change nothing', () => {
    const element = annotated('<big>1</big>', 'version="2"');
    const [big, version] = [element.firstChild, element.getAttributeNode('version')];
    for (const [node, value] of [
      [big, 1.5],
      [big, true],
      [big, null],
      [big, NaN],
      [version, 3],
      [version, 300],
    ]) {
      expect(() => setTypedValue(node, value))
        .to.throw(DOMException)
        .that.includes({ name: 'ValidationError' });
    }
    expect([big, version].map(getTypedValue)).to.eql([1n, 2]);
  });

  it('use null for nil', () => {
    const size = annotated('<size xsi:nil="1"/>', XSI).firstChild;
    expect(getTypedValue(size)).to.equal(null);
    for (const value of [5, null]) {
      setTypedValue(size, value);
      expect([getTypedValue(size), schema.validate(size.ownerDocument).valid]).to.eql([value, true]);
    }
  });

  it('say why a node has none', () => {
    const element = annotated('<big>1</big>');
    element.firstChild.textContent = 'x';
    expect(() => getTypedValue(element.firstChild)).to.throw('"x" is not a valid integer');
    expect(() => getTypedValue(element)).to.throw('its content is not simple');
    expect(() => getTypedValue(parseXml('<r/>').documentElement)).to.throw('it has no schema type');
  });
});

describe('toXmlReport', () => {
  it('keeps the text of a document as text', () => {
    const document = parseXml('<r><big/></r>');
    document.documentElement.firstChild.textContent = '</error>\uFFFF';
    const report = parseXml(serialize(toXmlReport(schema.validate(document)))).documentElement;
    expect([report.getAttribute('valid'), report.firstChild.getAttribute('path')]).to.eql([
      'false',
      '/r/big',
    ]);
    expect(report.textContent).to.equal('In <big>, "</error>\uFFFD" is not a valid integer');
  });
});
