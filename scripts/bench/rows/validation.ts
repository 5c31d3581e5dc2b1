import { importPeer, peers } from '../../support/peers';
import { repeat } from '../documents';
import type { Job, Row, RowGroup } from '../row';

const DOCTYPE = `<!DOCTYPE orders [
  <!ELEMENT orders (order*)>
  <!ELEMENT order (customer, item+, note?)>
  <!ATTLIST order id ID #REQUIRED next IDREF #IMPLIED status (open|shipped) "open">
  <!ELEMENT customer (#PCDATA)>
  <!ELEMENT item EMPTY>
  <!ATTLIST item sku NMTOKEN #REQUIRED>
  <!ELEMENT note (#PCDATA|item)*>
]>`;

function orders(count: number): string {
  const order = (index: number) => `
  <order id="o${index}" next="o${(index + 1) % count}">
    <customer>Müller &amp; Söhne ${index}</customer>
    <item sku="S${index}"/><item sku="T${index}"/>
    <note>Leave it at gate ${index % 12} before noon.</note>
  </order>`;
  return `${DOCTYPE}<orders>${repeat(count, order)}</orders>`;
}

function parsing(count: number): Job {
  const { parseXml } = require('tridom');
  const text = orders(count);
  return {
    run: () => parseXml(text, { validate: true }),
    check: (document) => document.documentElement.nodeName,
  };
}

async function parsingWithLibxml2(count: number): Promise<Job> {
  const { XmlDocument, ParseOption } = await importPeer(peers.libxml2);
  const text = orders(count);
  return {
    run: () => XmlDocument.fromString(text, { option: ParseOption.XML_PARSE_DTDVALID }),
    check: (document) => document.root.name,
    dispose: (document) => document.dispose(),
  };
}

function validatingTree(count: number): Job {
  const { parseXml, validateDtd } = require('tridom');
  const document = parseXml(orders(count));
  return { run: () => validateDtd(document).errors.length, check: String };
}

function checkedAppends(count: number): Job {
  const { parseXml } = require('tridom');
  return {
    setUp: () => Object.assign(parseXml(orders(0)), { continuousValidityChecking: true }),
    run(document) {
      for (let i = 0; i < count; i++) document.documentElement.appendChild(document.createElement('order'));
      return document.documentElement.childNodes.length;
    },
    check: String,
  };
}

function scaling(name: string, title: string, prepare: (count: number) => Job): Row {
  return {
    name,
    title,
    cells: { '2,000': () => prepare(2000), '20,000': () => prepare(20_000) },
    maxGrowth: 40,
  };
}

const rows: RowGroup = () => [
  {
    name: 'dtd',
    title: 'Parse 4 MB and validate it against a DTD',
    cells: { tridom: () => parsing(20_000), 'libxml2-wasm': () => parsingWithLibxml2(20_000) },
    references: ['libxml2-wasm'],
  },
  scaling('scaling-dtd', 'Parse and validate against a DTD, by orders', parsing),
  scaling('scaling-dtd-tree', 'Validate a tree against a DTD, by orders', validatingTree),
  scaling('scaling-checked-appends', 'Append under continuous checking, by children', checkedAppends),
];

export default rows;
