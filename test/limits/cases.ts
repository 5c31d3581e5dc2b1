// Input past each limit, with what its refusal must say. As a program, this tries the cases that it is sent.
import { DOMParser, parseXml } from '../../lib/entries/index';
import { parseHtml } from '../../lib/entries/html';
import { parseMicroXml } from '../../lib/entries/microxml';
import { loadSchema } from '../../lib/entries/schema';
import { parseSax, streamElementsSync } from '../../lib/entries/stream';
import { evaluate } from '../../lib/entries/xpath';
import { root, xsd } from '../validation/schema/support';

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const nest = (open, inner, close, levels) => open.repeat(levels) + inner + close.repeat(levels);
const withDtd = (subset, content = '<a/>') => `<!DOCTYPE a [${subset}]>${content}`;

/** Entities of which each holds the one before ten times. */
const tenfold = (first, mark = '', reference = '&') =>
  `<!ENTITY ${mark} e0 "${first}">` +
  repeat(9, (index) => `<!ENTITY ${mark} e${index + 1} "${`${reference}e${index};`.repeat(10)}">`);

const option = (name, value) => new RegExp(`\\b${value}\\b.*limits\\.${name}\\b`);
const expansion = option('maxEntityExpansion', '\\d{7,8}');
const long = 'x'.repeat(50_000);

const documents = {
  'nested elements': [option('maxDepth', 100_000), () => '<a>'.repeat(5_000_000)],
  'nested namespaces': [option('maxDepth', 100_000), () => repeat(110_000, (n) => `<a xmlns:p${n}="u${n}">`)],
  attributes: [option('maxAttributes', 250_000), () => `<a${repeat(260_000, (n) => ` a${n}=""`)}/>`],
  namespaces: [option('maxAttributes', 250_000), () => `<a${repeat(260_000, (n) => ` xmlns:p${n}="u"`)}/>`],
  'a long namespace': [option('maxNamespaceLength', 2000), () => `<a xmlns="${long}"/>`],
  'content models': [
    option('maxContentParticles', 300_000),
    () => withDtd(`<!ENTITY % m "<!ELEMENT a (${'b|'.repeat(1000)}b)>">${'%m;'.repeat(2000)}`),
  ],
  'nested entities': [
    option('maxEntityDepth', 100),
    () =>
      withDtd(
        repeat(10_000, (n) => `<!ENTITY e${n} "&e${n + 1};">`),
        '<a>&e0;</a>',
      ),
  ],
  'nested groups': [
    option('maxContentModelDepth', 250),
    () => withDtd(`<!ELEMENT a ${nest('(', 'b', ')', 100_000)}>`),
  ],
  'entities in text': [expansion, () => withDtd(tenfold('ha'), '<a>&e9;</a>')],
  'empty entities': [expansion, () => withDtd(tenfold(''), '<a>&e9;</a>')],
  'entities of elements': [expansion, () => withDtd(tenfold('<b/>x'.repeat(1000)), '<a>&e9;</a>')],
  'entities of attributes': [expansion, () => withDtd(tenfold("<b c='' d=''/>".repeat(500)), '<a>&e9;</a>')],
  'entities in an attribute': [expansion, () => withDtd(tenfold('ha'), '<a b="&e9;"/>')],
  'entities in a default': [expansion, () => withDtd(`${tenfold('ha')}<!ATTLIST a b CDATA "&e9;">`)],
  'one long entity': [expansion, () => withDtd(`<!ENTITY e "${long}">`, `<a>${'&e;'.repeat(50_000)}</a>`)],
  'parameter entities': [expansion, () => withDtd(`${tenfold('<!--c-->', '%', '&#37;')}%e9;`)],
  'one long default': [
    expansion,
    () => withDtd(`<!ATTLIST b c CDATA "${long}">`, `<a>${'<b/>'.repeat(50_000)}</a>`),
  ],
  'a default with a long name': [
    expansion,
    () => withDtd(`<!ATTLIST b ${long} CDATA "">`, `<a>${'<b/>'.repeat(50_000)}</a>`),
  ],
  'many defaults': [
    expansion,
    () => withDtd(`<!ATTLIST b${repeat(1000, (n) => ` c${n} CDATA ""`)}>`, `<a>${'<b/>'.repeat(50_000)}</a>`),
  ],
};

/** These make every node at once, where `parseXml` only records it. */
const eagerReaders = {
  'a tree with references': (xml) => parseXml(xml, { rules: 'w3c', entityReferences: true }),
  'a stream': (xml) => [...streamElementsSync(xml, '/a')],
};

function* endless(start) {
  for (yield start; ;) yield Buffer.from(long).toString();
}

function validate(body, xml) {
  const error = loadSchema(xsd(body))
    .validate(xml)
    .errors.find(({ code }) => code === 'limit-exceeded');
  if (error) throw error;
}

const patterned = (pattern) => `<xs:element name="r"><xs:simpleType><xs:restriction base="xs:string">
  <xs:pattern value="${pattern}"/></xs:restriction></xs:simpleType></xs:element>`;

const chainOfGroups = (length, uses) =>
  root('<xs:group ref="g0"/>') +
  repeat(length, (n) => {
    const members = n + 1 < length ? `<xs:group ref="g${n + 1}"/>`.repeat(uses) : '<xs:element name="a"/>';
    return `<xs:group name="g${n}"><xs:sequence>${members}</xs:sequence></xs:group>`;
  });

const small = () => parseXml('<a/>');

export const cases = {
  ...Object.fromEntries(
    Object.entries(documents).map(([title, [message, make]]) => [title, [message, () => parseXml(make())]]),
  ),
  ...Object.fromEntries(
    ['entities of elements', 'entities of attributes', 'many defaults'].flatMap((title) =>
      Object.entries(eagerReaders).map(([name, read]) => [
        `${title} in ${name}`,
        [expansion, () => read(documents[title][1]())],
      ]),
    ),
  ),
  'parameter entities in an external subset': [
    expansion,
    () => parseXml('<!DOCTYPE a SYSTEM "a.dtd"><a/>', { resolver: () => tenfold('ha', '%', '%') }),
  ],
  'an external entity, many times': [
    expansion,
    () =>
      parseXml(withDtd('<!ENTITY e SYSTEM "e">', `<a>${'&e;'.repeat(50_000)}</a>`), { resolver: () => long }),
  ],
  'an ambiguous content model': [
    /too many steps/,
    () => {
      const subset = `<!ELEMENT a (${'b?,'.repeat(10_000)}b?)><!ELEMENT b EMPTY>`;
      parseXml(withDtd(subset, `<a>${'<b/>'.repeat(10_000)}</a>`), { validate: true });
    },
  ],
  'DOMParser: entities': [
    expansion,
    () => new DOMParser({ onError() {} }).parseFromString(documents['entities in text'][1](), 'text/xml'),
  ],
  'MicroXML: nested elements': [option('maxDepth', 100_000), () => parseMicroXml('<a>'.repeat(1_000_000))],
  ...Object.fromEntries(
    ['<a b="', '<a><!--', '<a><![CDATA[', '<a><?p ', '<a>&', '<', '<!DOCTYPE a [<!ENTITY e "'].map(
      (start) => [
        `a stream that never ends ${start}`,
        [option('maxTokenLength', 50_000_000), () => parseSax(endless(start), {})],
      ],
    ),
  ),

  'HTML: nested elements': [option('maxDepth', 10_000), () => parseHtml('<span>'.repeat(1_000_000))],
  'HTML: attributes': [
    option('maxAttributes', 250_000),
    () => parseHtml(`<p${repeat(300_000, (n) => ` a${n}`)}>`),
  ],
  'HTML: reopened tags': [
    option('maxExtraNodes', 100_000),
    () => parseHtml(`<p>${repeat(1000, (n) => `<b id=${n}>`)}${'<p>x'.repeat(50_000)}`),
  ],
  'HTML: stray tags': [
    option('maxExtraSteps', 20_000_000),
    () => parseHtml('<span>'.repeat(9000) + '</x>'.repeat(100_000)),
  ],

  'schema: documents': [
    option('maxSchemaDocuments', 10_000),
    () => {
      let count = 0;
      const next = () => xsd(`<xs:include schemaLocation="urn:s${count++}"/>`);
      loadSchema(next(), { resolver: next });
    },
  ],
  'schema: groups that double': [
    option('maxSchemaSize', 500_000),
    () => loadSchema(xsd(chainOfGroups(60, 2))),
  ],
  'schema: a chain of groups': [/more than 500 deep/, () => loadSchema(xsd(chainOfGroups(5000, 1)))],
  'schema: nested elements': [
    /more than 500 deep/,
    () => loadSchema(xsd(root(nest('<xs:sequence>', '', '</xs:sequence>', 50_000)))),
  ],
  'schema: nested pattern': [
    /more than 200 deep/,
    () => loadSchema(xsd(patterned(nest('(', 'a', ')', 50_000)))),
  ],
  'schema: long pattern': [
    option('maxSchemaSize', 500_000),
    () => loadSchema(xsd(patterned('a'.repeat(2e6)))),
  ],
  'schema: ambiguous pattern': [
    /too many steps/,
    () => validate(patterned('.*a.{100000}'), `<r>${'ab'.repeat(500_000)}</r>`),
  ],
  'schema: nested identity constraints': [
    /more than 1000000 paths/,
    () => {
      const unique = '<xs:unique name="u"><xs:selector xpath="."/><xs:field xpath=".//b"/></xs:unique>';
      const content = '<xs:sequence><xs:element ref="r" minOccurs="0"/></xs:sequence>';
      validate(root(content, unique), nest('<r>', '', '</r>', 50_000));
    },
  ],

  'XPath: parentheses': [/more than 100 deep/, () => evaluate(nest('(', '1', ')', 100_000), small())],
  'XPath: predicates': [/more than 100 deep/, () => evaluate(nest('a[', '1', ']', 100_000), small())],
  'selectors: parentheses': [
    /more than 32 deep/,
    () => small().querySelector(nest(':is(', 'a', ')', 100_000)),
  ],
  'selectors: parts': [/more than 1000 parts/, () => small().querySelector('a '.repeat(100_000))],
};

if (require.main === module) {
  process.on('message', (title) => {
    try {
      cases[title][1]();
      process.send('It was accepted');
    } catch (error) {
      process.send(error.message);
    }
  });
}
