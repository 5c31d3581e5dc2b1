import { installPeer, peers, requirePeer } from '../../support/peers';
import { generateOrders, xmlInputs, type Input } from '../documents';
import { describeCensus, javaScriptDoms, libxml2, type Census, type XmlLibrary } from '../libraries';
import { cellsOf, type Job, type Row, type RowGroup, type Untyped } from '../row';

const references = ['libxml2-wasm'];
const allLibraries = { ...javaScriptDoms, 'libxml2-wasm': libxml2 };

/** A message of 4 kB. */
const message = () => generateOrders(13);

function parseJob(library: XmlLibrary, parse: () => Untyped): Job {
  return {
    run: parse,
    check: (document) => describeCensus(library.read(document)),
    dispose: library.dispose,
  };
}

function parseAndReadJob(
  library: XmlLibrary,
  parse: () => Untyped,
): Job<{ document: Untyped; census: Census }> {
  return {
    run() {
      const document = parse();
      return { document, census: library.read(document) };
    },
    check: ({ census }) => describeCensus(census),
    dispose: ({ document }) => library.dispose?.(document),
  };
}

function writeJob(library: XmlLibrary, input: Input): Job<string> {
  const document = library.parse(input.text());
  library.read(document);
  return {
    run() {
      const text = library.write(document);
      // V8 joins the pieces of a string only when it is used, which is part of writing it.
      Buffer.byteLength(text);
      return text;
    },
    check: (text) => describeCensus(library.read(library.parse(text))),
  };
}

/** 25,000 records, each of two elements, an attribute and a text. */
function buildJob(library: XmlLibrary): Job {
  return {
    run() {
      const document = library.parse('<records/>');
      const root = document.documentElement;
      for (let index = 0; index < 25_000; index++) {
        const record = document.createElement('record');
        const name = document.createElement('name');
        record.setAttribute('id', `r${index}`);
        name.appendChild(document.createTextNode('A name'));
        record.appendChild(name);
        root.appendChild(record);
      }
      return document;
    },
    check: (document) => describeCensus(library.read(document)),
  };
}

function indexedLoopJob(library: XmlLibrary): Job<number> {
  const list = library.parse(`<list>${'<item/>text'.repeat(500)}</list>`).documentElement;
  return {
    run() {
      const children = list.childNodes;
      let elements = 0;
      for (let index = 0; index < children.length; index++) {
        if (children[index].nodeType === 1) elements++;
      }
      return elements;
    },
    check: (elements) => elements,
  };
}

function requireRow(): Row {
  const job = (run: () => Untyped): Job => ({ run, check: (exports) => typeof exports.XMLSerializer });
  const peerCell = (name: 'xmldom' | 'slimdom') => () => {
    installPeer(peers[name]);
    return job(() => requirePeer(peers[name]));
  };
  return {
    name: 'require',
    title: 'load the package',
    measure: 'first',
    cells: {
      tridom: () => job(() => require('tridom')),
      xmldom: peerCell('xmldom'),
      slimdom: peerCell('slimdom'),
    },
  };
}

export default ((context) => {
  type Prepare = (library: XmlLibrary) => Job;
  const cells = (libraries: typeof javaScriptDoms, prepare: Prepare, busy = context.busy) =>
    cellsOf(libraries, (library) => {
      if (busy) library.useOtherFeatures?.();
      return prepare(library);
    });
  const ofAll = (prepare: Prepare) => ({ cells: cells(allLibraries, prepare), references });
  const ofDoms = (prepare: Prepare) => ({ cells: cells(javaScriptDoms, prepare) });

  const fromString = (job: typeof parseJob, source: () => string) => (library: XmlLibrary) => {
    const text = source();
    return job(library, () => library.parse(text));
  };
  const fromBytes = (job: typeof parseJob, input: Input) => (library: XmlLibrary) => {
    const bytes = input.bytes();
    return job(library, () => library.parseBytes(bytes));
  };

  const rowsOf = (input: Input): Row[] => [
    { name: 'parse', title: 'parse a string', ...ofAll(fromString(parseJob, input.text)) },
    { name: 'parse-bytes', title: 'parse bytes', ...ofAll(fromBytes(parseJob, input)) },
    { name: 'read', title: 'parse, then read every node', ...ofAll(fromString(parseAndReadJob, input.text)) },
    // From bytes, so that the text counts if the tree keeps it.
    {
      name: 'memory',
      title: 'memory after that read',
      measure: 'memory',
      ...ofDoms(fromBytes(parseAndReadJob, input)),
    },
    { name: 'write', title: 'write a fully read tree', ...ofAll((library) => writeJob(library, input)) },
  ];
  const coldAndBusyRowsOf = (input: Input): Row[] => [
    {
      name: 'first-parse',
      title: 'first parse in a new process',
      measure: 'first',
      ...ofAll(fromBytes(parseJob, input)),
    },
    {
      name: 'busy-read',
      title: 'parse and read, after HTML, events and XPath',
      cells: cells(javaScriptDoms, fromString(parseAndReadJob, input.text), true),
    },
  ];

  return [
    ...xmlInputs(context).flatMap((input, index) =>
      [...rowsOf(input), ...(index === 0 ? coldAndBusyRowsOf(input) : [])].map((row) => ({
        ...row,
        input: input.name,
      })),
    ),
    {
      name: 'message',
      title: 'parse and read a 4 kB message',
      ...ofAll(fromString(parseAndReadJob, message)),
    },
    { name: 'build', title: 'build 100,000 nodes', ...ofDoms(buildJob) },
    { name: 'child-loop', title: 'indexed loop over 1,000 childNodes', ...ofDoms(indexedLoopJob) },
    requireRow(),
  ];
}) satisfies RowGroup;
