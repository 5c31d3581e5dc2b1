import { importPeer, type Peer, peers, requirePeer } from '../../support/peers';
import { type Input, repeat, xmlInputs } from '../documents';
import { cellsOf, type Row, type RowGroup, type Untyped } from '../row';

const xpathPeers = { xpath: 'xpath@0.1.0', fontoxpath: 'fontoxpath@3.34.0' } satisfies Record<string, Peer>;

interface Engine {
  parse(text: string): Untyped;
  select(expression: string, document: Untyped): unknown[];
}

/** Each keeps its compiled expressions, as a program that runs them again and again would. */
const engines: Record<string, () => Engine | Promise<Engine>> = {
  tridom: () => ({ parse: require('tridom').parseXml, select: require('tridom/xpath').select }),
  xpath() {
    const { DOMParser } = requirePeer(peers.xmldom);
    const { parse } = requirePeer(xpathPeers.xpath);
    const parsed: Record<string, Untyped> = {};
    return {
      parse: (text) => new DOMParser({ locator: false }).parseFromString(text, 'text/xml'),
      select: (expression, node) => (parsed[expression] ??= parse(expression)).select({ node }),
    };
  },
  fontoxpath: () => ({
    parse: requirePeer(peers.slimdom).parseXmlDocument,
    select: requirePeer(xpathPeers.fontoxpath).evaluateXPathToNodes,
  }),
  async 'libxml2-wasm'() {
    const { XmlDocument } = await importPeer(peers.libxml2);
    return {
      parse: (text) => XmlDocument.fromString(text),
      select: (expression, document) => document.find(expression),
    };
  },
};

/** What a generator of OpenGL bindings would ask of the registry. */
const registryQueries = [
  '/registry/commands/command[proto/name = "glDrawArrays"]/param',
  '//feature[@api = "gles2"]/require/command/@name',
  '//enums[@type = "bitmask"]/enum',
  '//enum[starts-with(@name, "GL_TEXTURE_") and @value]',
  '//command[count(param) > 10]/proto/name',
  '//extension[contains(@supported, "glcore")][not(require/command)]',
  '//param[ptype = "GLsync"]/ancestor::command',
  '//commands/command[alias]/param[last()]',
  '//feature/remove/* | //type[@requires]',
  '//enum[@name = "GL_BLEND"]/following-sibling::enum[1]',
  '(//extension)[position() <= 10]/@name',
  '//proto[normalize-space(text()[1]) = "void *"]/name/text()',
];

/** For documents whose names are not known. */
const generalQueries = [
  '/*/*[1]/*',
  '/*/*[last()]/*/@*',
  '/*/*/*[count(*) > 3]/*[2]',
  '//*[local-name() = "item"]',
  '//*[@id = "A-1500"]/*',
  '//*[starts-with(@name, "a") and @value]',
  '//*[not(node())][contains(@sku, "77")]/..',
  '//comment() | //processing-instruction()',
  '(//*[@*])[position() <= 10]/ancestor::*',
  '//text()[normalize-space() = "gate 7"]',
];

const mixes = [
  { name: 'mix', title: '', libraries: ['fontoxpath', 'libxml2-wasm'], isFresh: false },
  { name: 'mix-fresh', title: ', on a document just parsed', libraries: ['fontoxpath'], isFresh: true },
  // The xpath package is quadratic in the number of siblings, and one run can take it a minute.
  { name: 'mix-xmldom', title: ', beside xpath on xmldom', libraries: ['xpath'], isFresh: false },
];

function mixRow(input: Input, { name, title, libraries, isFresh }: (typeof mixes)[number]): Row {
  const queries = input.name === 'gl.xml' ? registryQueries : generalQueries;
  const chosen = Object.fromEntries(['tridom', ...libraries].map((library) => [library, engines[library]]));
  return {
    name,
    title: `${queries.length} XPath queries${title}`,
    input: input.name,
    references: ['libxml2-wasm'],
    isOptional: name !== 'mix',
    cells: cellsOf(chosen, ({ parse, select }) => {
      const text = input.text();
      const document = parse(text);
      return {
        setUp: () => (isFresh ? parse(text) : document),
        run: (subject) => queries.map((query) => select(query, subject).length),
        check: (counts) => counts.join(' '),
      };
    }),
  };
}

const scalingQueries = {
  name: '//x',
  attribute: '//x[@a]',
  next: '//x/following-sibling::x[1]',
  'far-sibling': '//x/preceding-sibling::first[1]',
  last: '//x[last()]',
  union: '//x | //y',
  join: '//x[@a = //y/@a]',
  siblings: '//x/following-sibling::y/preceding::x',
};

/** On an edited document, since the order of a fresh one is cheaper to tell. */
function scalingRow(name: string, query: string): Row {
  const cell = (size: number) => () => {
    const document = require('tridom').parseXml(
      `<r>${repeat(size / 2, (index) => `<x a="${index}"/><y a="${index * 2}"/>`)}</r>`,
    );
    const { select } = require('tridom/xpath');
    return {
      setUp: () => document.documentElement.prepend(document.createElement('first')),
      run: () => select(query, document).length,
      check: String,
    };
  };
  return {
    name: `scaling-${name}`,
    title: `${query} among siblings`,
    cells: { '10,000': cell(10_000), '100,000': cell(100_000) },
    maxGrowth: 40,
  };
}

const rows: RowGroup = (context) => [
  ...xmlInputs(context, ['gl.xml']).flatMap((input) => mixes.map((mix) => mixRow(input, mix))),
  ...Object.entries(scalingQueries).map(([name, query]) => scalingRow(name, query)),
];

export default rows;
