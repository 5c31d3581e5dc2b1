import { expect } from 'chai';
import { getEventListeners } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { AsyncXmlReader, handleElements, streamElements, streamSax } from '../../lib/entries/stream';
import { rejection } from './support';

/** Each calls `found` with the id of every <b>. */
const readers = {
  async streamElements(source, found, options?) {
    for await (const element of streamElements(source, 'b', options)) found(element.getAttribute('id'));
  },
  handleElements: (source, found, options?) =>
    handleElements(source, { b: (element) => found(element.getAttribute('id')) }, options),
  streamSax: (source, found, options?) =>
    streamSax(source, { startElement: (_, name, __, [id]) => name === 'b' && found(id.value) }, options),
  async AsyncXmlReader(source, found, options?) {
    const reader = new AsyncXmlReader(source, options);
    for await (const type of reader) {
      if (type === 'startElement' && reader.name === 'b') found(reader.getAttribute('id'));
    }
  },
};

const XML = '<a>\n<b id="é"/><b id="2"/></a>';
const START = '<a>\n<b id="1"/><b id="2"/><b i';
const sources = {
  'a string': () => XML,
  bytes: () => new TextEncoder().encode(XML),
  'an array of chunks': () => [...Buffer.from(`\uFEFF${XML}`, 'utf16le')].map((byte) => Uint8Array.of(byte)),
  'a Node stream': () => Readable.from([Buffer.from(XML)]),
  'a web stream': () => new Blob([XML]).stream(),
  'a long chunk': () => XML.replace('\n', `<!--${'😀x'.repeat(40_000)}-->`),
  async *'an async generator'() {
    yield* XML;
  },
};

function stalled() {
  const stream = new PassThrough();
  stream.write(START);
  return stream;
}

for (const [name, read] of Object.entries(readers)) {
  describe(`the source of ${name}`, () => {
    for (const [kind, source] of Object.entries(sources)) {
      it(`may be ${kind}`, async () => {
        const ids = [];
        await read(source(), (id) => ids.push(id));
        expect(ids).to.deep.equal(['é', '2']);
      });
    }

    it('is refused if it is none', async () => {
      for (const source of [null, 5, {}, [5]]) {
        expect(await rejection(read(source, () => {}))).to.be.instanceOf(TypeError);
      }
    });

    it('gives all that comes before a cut or a fault, and then the place', async () => {
      for (const source of [START, `${START}\x01d="3"/></a>`]) {
        const ids = [];
        const error = await rejection(read(source, (id) => ids.push(id)));
        expect(ids).to.deep.equal(['1', '2']);
        expect(error).to.include({ name: 'ParseError', line: 2 });
      }
    });

    it('has its own error passed on, with the place that was reached', async () => {
      const broken = new Error('connection reset');
      async function* source() {
        yield START;
        throw broken;
      }
      const ids = [];
      expect(await rejection(read(source(), (id) => ids.push(id)))).to.equal(broken);
      expect(ids).to.deep.equal(['1', '2']);
      expect(broken).to.include({ line: 2, column: 27 });
    });

    it('is closed when the caller gives up', async () => {
      const stream = stalled();
      let cancelled = false;
      const web = new ReadableStream({
        start: (c) => c.enqueue(START),
        cancel: () => void (cancelled = true),
      });
      for (const source of [stream, web]) await rejection(read(source, () => expect.fail()));
      expect([stream.destroyed, cancelled]).to.deep.equal([true, true]);
    });

    it('is closed by a signal, even while it stalls', async () => {
      const stream = stalled();
      const controller = new AbortController();
      const abortSoon = () => void setImmediate(() => controller.abort());
      const error = await rejection(read(stream, abortSoon, { signal: controller.signal }));
      expect([error.name, stream.destroyed]).to.deep.equal(['AbortError', true]);
    });

    it('is closed unread if the signal has already aborted', async () => {
      const stream = stalled();
      const error = await rejection(read(stream, () => expect.fail(), { signal: AbortSignal.abort() }));
      expect([error.name, stream.destroyed]).to.deep.equal(['AbortError', true]);
    });

    it('leaves no listener on the signal', async () => {
      const { signal } = new AbortController();
      await read(XML, () => {}, { signal });
      expect(getEventListeners(signal, 'abort')).to.have.length(0);
    });
  });
}
