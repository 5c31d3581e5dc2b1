import { expect } from 'chai';
import fc from 'fast-check';
import { ParseError } from '../../lib/xml/parse-error';
import { Scanner } from '../../lib/xml/scanner';
import { chunkSizes, chunksOf, damagedDocuments, documents, eventsOf, recorder } from './support';

/** Every event with its position, and then the fault if there is one. */
function trace(chunks, pausing = false) {
  const events = [];
  const scanner = new Scanner(
    recorder((event, offset) => {
      events.push([event, offset === undefined ? null : scanner.locate(offset), scanner.paused]);
      if (pausing) scanner.pause();
    }),
  );
  try {
    chunks.forEach((chunk, i) => (i === chunks.length - 1 ? scanner.end(chunk) : scanner.write(chunk)));
    while (scanner.paused) scanner.resume();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    events.push(error.message);
  }
  return events;
}

const RUNS = { seed: 1, numRuns: Number(process.env.RUNS ?? 400) };
const anyDocuments = fc.oneof(documents, damagedDocuments);

describe('Scanner, given chunks', () => {
  const forms = {
    'a string': (text) => text,
    'UTF-8': (text) => Buffer.from(text),
    'UTF-16': (text) => Buffer.from(text, 'utf16le'),
  };
  for (const [form, encode] of Object.entries(forms)) {
    it(`gives the same events, positions and fault for any split of ${form}`, () => {
      const property = fc.property(anyDocuments.map(encode), chunkSizes, (input, sizes) => {
        expect(trace([...chunksOf(input, sizes), ''])).to.deep.equal(trace([input]));
      });
      fc.assert(property, RUNS);
    });
  }

  it('sends the same events, and none while paused, when paused after each', () => {
    const property = fc.property(anyDocuments, chunkSizes, (text, sizes) => {
      expect(trace(chunksOf(text, sizes), true)).to.deep.equal(trace([text]));
    });
    fc.assert(property, RUNS);
  });

  it('sends an event as soon as its markup has arrived', () => {
    const events = [];
    const scanner = new Scanner(recorder((event) => events.push(event)));
    for (const chunk of ['<a><b c="', '>"', '/>']) scanner.write(chunk);
    expect(events).to.deep.equal(['<a>', '<b c=>>', '</b>']);
  });

  it('keeps no reference to a chunk', () => {
    const events = [];
    const scanner = new Scanner(recorder((event) => events.push(event)));
    const reused = Buffer.alloc(1);
    for (const byte of Buffer.from('<é>中</é>')) scanner.write(reused.fill(byte));
    expect(events).to.deep.equal(['<é>', '中', '</é>']);
  });

  it('passes on very long text in pieces, never cutting a reference', () => {
    const chunks = chunksOf(`<a>${'abcdefghijklmnop]&amp;'.repeat(110_000)}</a>`, [65_537]);
    const pieces = trace(chunks).slice(1, -1);
    expect(pieces.length).to.be.above(1);
    expect(pieces.map(([text]) => text).join('')).to.equal('abcdefghijklmnop]&'.repeat(110_000));
  });

  it('reads tags of every length, wherever they stand', () => {
    const values = [0, 31, 250, 256, 2000, 16_380, 16_384, 40_000, 5].map((length) => 'v'.repeat(length));
    const events = eventsOf(`<r>${values.map((value) => `<a b="${value}"></a>`).join('')}</r>`);
    expect(events.slice(1, -1)).to.deep.equal(values.flatMap((value) => [`<a b=${value}>`, '</a>']));
  });

  it('lets a sink scan another document meanwhile', () => {
    const events = [];
    const sink = recorder((event) => events.push(event + eventsOf('<other name="value"/>').length));
    new Scanner(sink).end('<a><b c="d"/></a>');
    expect(events).to.deep.equal(['<a>2', '<b c=d>2', '</b>2', '</a>2']);
  });

  it('throws its first fault again at every later call', () => {
    const scanner = new Scanner(recorder(() => {}));
    expect(() => scanner.write('<a></b>')).to.throw('does not close');
    expect(() => scanner.end('</a>')).to.throw('does not close');
  });
});
