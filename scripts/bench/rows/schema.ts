import { importPeer, peers } from '../../support/peers';
import { repeat } from '../documents';
import type { Job, Row, RowGroup } from '../row';

const schemaOf = (content: string) =>
  `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:o="urn:orders" targetNamespace="urn:orders"
    elementFormDefault="qualified">${content}</xs:schema>`;

const restricted = (name: string, base: string, facets: string) =>
  `<xs:simpleType name="${name}"><xs:restriction base="xs:${base}">${facets}</xs:restriction></xs:simpleType>`;

const keys = `
  <xs:key name="number"><xs:selector xpath="o:order"/><xs:field xpath="@number"/></xs:key>
  <xs:keyref name="successor" refer="o:number"><xs:selector xpath="o:order"/><xs:field xpath="@next"/></xs:keyref>`;

const ordersSchema = (constraints: string) =>
  schemaOf(`
  <xs:element name="orders">
    <xs:complexType>
      <xs:sequence><xs:element name="order" type="o:Order" maxOccurs="unbounded"/></xs:sequence>
    </xs:complexType>${constraints}
  </xs:element>
  <xs:complexType name="Order">
    <xs:sequence>
      <xs:element name="customer" type="xs:token"/>
      <xs:element name="placed" type="xs:dateTime"/>
      <xs:element name="item" maxOccurs="100">
        <xs:complexType>
          <xs:sequence>
            <xs:element name="quantity" type="xs:positiveInteger"/>
            <xs:element name="price" type="o:Price"/>
          </xs:sequence>
          <xs:attribute name="sku" type="o:Sku" use="required"/>
        </xs:complexType>
      </xs:element>
      <xs:element name="note" type="xs:string" minOccurs="0"/>
    </xs:sequence>
    <xs:attribute name="number" type="xs:int" use="required"/>
    <xs:attribute name="next" type="xs:int"/>
    <xs:attribute name="status" type="o:Status" default="open"/>
  </xs:complexType>
  ${restricted('Sku', 'string', '<xs:pattern value="[A-Z]{2}-\\d{4}"/>')}
  ${restricted('Price', 'decimal', '<xs:minInclusive value="0"/><xs:fractionDigits value="2"/>')}
  ${restricted('Status', 'token', '<xs:enumeration value="open"/><xs:enumeration value="shipped"/>')}`);

/** About 400 bytes an order. */
function orders(count: number): string {
  const item = (index: number) => `
    <item sku="AB-${1000 + (index % 9000)}"><quantity>${1 + (index % 9)}</quantity><price>${index % 500}.95</price></item>`;
  const order = (index: number) => `
  <order number="${index}" next="${(index + 1) % count}" status="${index % 3 ? 'open' : 'shipped'}">
    <customer>Müller &amp; Söhne ${index}</customer>
    <placed>2024-0${1 + (index % 9)}-1${index % 10}T09:30:00Z</placed>${item(index)}${item(index * 7)}
    <note>Leave it at gate ${index % 12} before noon, or with a neighbour.</note>
  </order>`;
  return `<orders xmlns="urn:orders">${repeat(count, order)}\n</orders>`;
}

function tridomJob(schemaText: string, text: string): Job<{ errors: unknown[] }> {
  const schema = require('tridom/schema').loadSchema(schemaText);
  const bytes = Buffer.from(text);
  return { run: () => schema.validate(bytes), check: ({ errors }) => errors.length };
}

async function libxml2Job(schemaText: string, text: string): Promise<Job> {
  const { XmlDocument, XsdValidator } = await importPeer(peers.libxml2);
  const validator = XsdValidator.fromDoc(XmlDocument.fromString(schemaText));
  const bytes = Buffer.from(text);
  return {
    run() {
      const document = XmlDocument.fromBuffer(bytes);
      validator.validate(document);
      return document;
    },
    // It throws if there are errors.
    check: () => 0,
    dispose: (document) => document.dispose(),
  };
}

function comparison(name: string, title: string, constraints: string): Row {
  const inputs = () => [ordersSchema(constraints), orders(25_000)] as const;
  const cells = { tridom: () => tridomJob(...inputs()), 'libxml2-wasm': () => libxml2Job(...inputs()) };
  return { name, title, cells };
}

function scaling(
  name: string,
  title: string,
  size: number,
  schema: string,
  text: (size: number) => string,
): Row {
  const cell = (count: number) => [count.toLocaleString('en'), () => tridomJob(schema, text(count))];
  return { name, title, cells: Object.fromEntries([cell(size), cell(size * 10)]), maxGrowth: 40 };
}

const wordsSchema = schemaOf(
  `<xs:element name="text" type="o:Words"/>${restricted('Words', 'string', '<xs:pattern value="(\\w+\\s?)*"/>')}`,
);

const countedSchema = schemaOf(`
  <xs:element name="list"><xs:complexType><xs:sequence maxOccurs="1000000">
    <xs:element name="item" maxOccurs="1000000"/>
  </xs:sequence></xs:complexType></xs:element>`);

const nestedSchema = schemaOf(`
  <xs:element name="part">
    <xs:complexType>
      <xs:sequence><xs:element ref="o:part" minOccurs="0"/></xs:sequence>
      <xs:attribute name="number" type="xs:int"/>
    </xs:complexType>
    <xs:key name="own"><xs:selector xpath="."/><xs:field xpath="@number"/></xs:key>
    <xs:keyref name="inner" refer="o:own"><xs:selector xpath="o:part"/><xs:field xpath="@number"/></xs:keyref>
  </xs:element>`);

const nestedParts = (size: number) =>
  repeat(size, (index) => `<part xmlns="urn:orders" number="${index}">`) + '</part>'.repeat(size);

export default (() => [
  comparison('validate', 'Parse and validate 10 MB', ''),
  comparison('validate-keys', 'Parse and validate 10 MB, with a key and a keyref', keys),
  scaling('keys', 'A key and a keyref, by orders', 2500, ordersSchema(keys), orders),
  scaling('nested-keys', 'A key and a keyref on each element, by depth', 3000, nestedSchema, nestedParts),
  scaling(
    'pattern',
    'A pattern that a long value fails at its end, by characters',
    200_000,
    wordsSchema,
    (size) => `<text xmlns="urn:orders">${'a'.repeat(size)}!</text>`,
  ),
  scaling(
    'counts',
    'Nested occurrence counts of a million, by elements',
    20_000,
    countedSchema,
    (size) => `<list xmlns="urn:orders">${'<item/>'.repeat(size)}</list>`,
  ),
]) satisfies RowGroup;
