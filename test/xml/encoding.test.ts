import { expect } from 'chai';
import { parseSax } from '../../lib/entries/stream';
import { encoderFor } from '../../lib/xml/encoding/encoders';
import { chunksOf, eventsOf, faultOf } from './support';

const declared = (encoding, content) => `<?xml version="1.0" encoding="${encoding}"?>\n<a>${content}</a>`;
const latin1 = (text) => Buffer.from(text, 'latin1');

describe('encodings', () => {
  it('refuses bad bytes of an encoding with state, wherever the chunks end', () => {
    const bytes = latin1(
      declared('ISO-2022-JP', `${' '.repeat(300)}\x1b$\x1b$BF(B\r\n<!--\x1b$BF|\x1b(B-->`),
    );
    for (const size of [1, 2, 3, 7]) {
      const read = () => parseSax(chunksOf(bytes, [size]), {});
      expect(read).to.throw('not valid ISO-2022-JP');
    }
  });

  const samples = [
    ['windows-1252', '\x80\x93\xE9', '€“é'],
    ['ISO-8859-1', '\x80\xE9', '\x80é'],
    ['ISO-8859-15', '\xA4', '€'],
    ['KOI8-R', '\xC4\xC1', 'да'],
    ['Shift_JIS', '\x93\xFA\x96\x7B', '日本'],
    ['EUC-JP', '\xC6\xFC\xCB\xDC', '日本'],
  ];
  for (const [encoding, bytes, text] of samples) {
    it(`reads and writes ${encoding}`, () => {
      expect(eventsOf(latin1(declared(encoding, bytes)))[2]).to.equal(text);
      expect([...encoderFor(encoding).encode(text)]).to.deep.equal([...latin1(bytes)]);
    });
  }

  for (const encoding of ['UTF-8', 'UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE']) {
    it(`reads ${encoding} with a byte order mark or without, but not with two`, () => {
      const encode = (marks) => encoderFor(encoding).encode(marks + declared(encoding, 'é😀'));
      expect(eventsOf(encode(''))[2]).to.equal('é😀');
      expect(eventsOf(encode('\uFEFF'))[2]).to.equal('é😀');
      expect(faultOf(encode('\uFEFF\uFEFF')).code).to.equal('content-outside-root');
    });
  }

  for (const encoding of ['UTF-8', 'US-ASCII', 'Shift_JIS']) {
    it(`names ${encoding} and the place when bytes are wrong`, () => {
      const fault = faultOf(latin1(declared(encoding, 'ab\xE9 ')));
      expect(fault).to.include({ code: 'invalid-bytes', line: 2, column: 6 });
      expect(fault.message).to.include(encoding);
    });
  }

  it('checks long UTF-8 as closely as short', () => {
    const start = Buffer.from(`<a>${'中'.repeat(50_000)}`);
    expect(eventsOf(Buffer.concat([start, latin1('</a>')]))[1]).to.equal('中'.repeat(50_000));
    for (const ending of ['\xE4\xB8', '\xED\xA0\x80</a>', '\xC0\xAF</a>']) {
      expect(faultOf(Buffer.concat([start, latin1(ending)]))).to.include({
        code: 'invalid-bytes',
        column: 50_004,
      });
    }
  });

  it('refuses a declaration that the bytes contradict, or that names no known encoding', () => {
    expect(faultOf(latin1(declared('UTF-16', ''))).code).to.equal('encoding-mismatch');
    expect(faultOf(latin1(declared('x-unknown', ''))).code).to.equal('unsupported-encoding');
  });

  it('lets the caller override the declaration, and ignores it in a string', () => {
    expect(eventsOf(latin1(declared('UTF-8', '\xE9')), { encoding: 'latin1' })[2]).to.equal('é');
    expect(eventsOf(declared('UTF-16', 'é'))[2]).to.equal('é');
  });
});
