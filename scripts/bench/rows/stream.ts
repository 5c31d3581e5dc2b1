import { requirePeer } from '../../support/peers';
import { repeat, xmlInputs, type Input } from '../documents';
import type { Cell, Job, Row, RowGroup, Untyped } from '../row';

const MEGABYTE = 2 ** 20;

function chunksOf(text: string, length = 65_536): string[] {
  // Each is a string of its own, as a stream would deliver it.
  return Array.from({ length: Math.ceil(text.length / length) }, (_, index) =>
    Buffer.from(text.slice(index * length, (index + 1) * length), 'utf16le').toString('utf16le'),
  );
}

class Tally {
  private elements = 0;
  private values = 0;
  private text = 0;
  private depth = 0;

  start(attributes: { value: string }[]): void {
    this.elements++;
    this.depth++;
    for (const { value } of attributes) this.values += value.length;
  }

  end(): void {
    this.depth--;
  }

  characters(text: string): void {
    if (this.depth > 0) this.text += text.length;
  }

  toString(): string {
    return `${this.elements} elements, ${this.values} characters in values, ${this.text} in text`;
  }
}

/** Both parsers check namespaces, and report every element, attribute and text. */
function saxRow(input: Input): Row {
  const cell = (prepare: () => (chunks: string[], tally: Tally) => void): Cell => {
    return () => {
      const chunks = chunksOf(input.text());
      const parse = prepare();
      return { setUp: () => new Tally(), run: (tally) => (parse(chunks, tally), tally), check: String };
    };
  };
  const tridom = cell(() => {
    const { parseSax } = require('tridom/stream');
    return (chunks, tally) => {
      const handler = {
        startElement: (_uri: string, _local: string, _name: string, list: Untyped) => tally.start(list),
        endElement: () => tally.end(),
        characters: (text: string) => tally.characters(text),
        ignorableWhitespace: (text: string) => tally.characters(text),
      };
      parseSax(chunks, handler, { namespacePrefixes: true });
    };
  });
  const saxes = cell(() => {
    const { SaxesParser } = requirePeer('saxes@6.0.0');
    return (chunks, tally) => {
      const parser = new SaxesParser({ xmlns: true });
      let attributes: Untyped[] = [];
      parser.on('attribute', (attribute: Untyped) => attributes.push(attribute));
      parser.on('opentag', () => {
        tally.start(attributes);
        attributes = [];
      });
      parser.on('closetag', () => tally.end());
      parser.on('text', (text: string) => tally.characters(text));
      parser.on('cdata', (text: string) => tally.characters(text));
      for (const chunk of chunks) parser.write(chunk);
      parser.close();
    };
  });
  return { name: 'sax', title: 'SAX events from chunks', input: input.name, cells: { tridom, saxes } };
}

/** Records of which each has a name that no other has. */
async function* generateRecords(megabytes: number): AsyncGenerator<Uint8Array> {
  const record = (id: number) => `
  <record id="record-number-${id}" kind="generated">
    <name>Müller &amp; Söhne ${id}</name>
    <field${id}>A name that never comes again</field${id}>
    <note>Leave it at the <place>gate</place> before noon, and ring twice.</note>
  </record>`;
  yield Buffer.from('<records xmlns="urn:example:records">');
  for (let first = 0, length = 0; length < megabytes * MEGABYTE; first += 250) {
    const chunk = Buffer.from(repeat(250, (index) => record(first + index)));
    length += chunk.length;
    yield chunk;
  }
  yield Buffer.from('\n</records>');
}

function keepSomeIds(megabytes: number): Job<string[]> {
  const { streamElements } = require('tridom/stream');
  return {
    async run() {
      const kept = [];
      let count = 0;
      for await (const record of streamElements(generateRecords(megabytes), '/records/record')) {
        if (count++ % 1000 === 0) kept.push(record.getAttribute('id'));
      }
      return kept;
    },
    check: (kept) => `${kept.length} identifiers kept`,
  };
}

function flatMemoryRow(name: string, small: number, large: number): Row {
  return {
    name,
    title: 'streamElements, peak memory',
    measure: 'peak',
    cells: { [`${small} MB`]: () => keepSomeIds(small), [`${large} MB`]: () => keepSomeIds(large) },
    maxGrowth: 1.5,
  };
}

function longTokenRow(): Row {
  const cell = (count: number): Cell => {
    return () => {
      const { parseSax } = require('tridom/stream');
      const run = 'some text > '.repeat(count);
      const chunks = chunksOf(`<r a="${run}"><!--${run}--><![CDATA[${run}]]>${run}</r>`, 100);
      return { run: () => parseSax(chunks, {}), check: () => chunks.length };
    };
  };
  const cells = { '120 kB': cell(10_000), '1.2 MB': cell(100_000) };
  return { name: 'long-tokens', title: 'tokens that span many chunks', cells, maxGrowth: 40 };
}

export default ((context) => [
  ...xmlInputs(context).map(saxRow),
  longTokenRow(),
  { ...flatMemoryRow('two-gigabytes', 200, 2048), isOptional: true },
]) satisfies RowGroup;
