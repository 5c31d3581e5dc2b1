import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { kDtd } from '../../lib/dom/internals';
import { parseHtml, renderToString } from '../../lib/entries/html';
import { Element, parseXml, serialize, validateDtd } from '../../lib/entries/index';
import {
  compareNodes,
  descendants,
  openSnapshot,
  SnapshotError,
  toSnapshot,
} from '../../lib/entries/toolkit';
import { xxh32 } from '../../lib/toolkit/snapshot/checksum';
import { anyDocument, deepDocument, seeded, thrownBy } from './documents';
import { samples } from './snapshot-samples';

const PROPERTIES =
  `nodeType nodeName nodeValue namespaceURI prefix localName baseURI lineNumber columnNumber specified
  isId isElementContentWhitespace contentType compatMode inputEncoding xmlEncoding xmlVersion xmlStandalone publicId
  systemId internalSubset mode clonable`.split(/\s+/);

/** All that a node and those in it show. */
function stateOf(node) {
  const inner = [
    node.attributes,
    node.childNodes,
    node.entities,
    node.notations,
    [node.content, node.shadowRoot],
  ];
  return {
    type: String(node[Symbol.toStringTag]),
    ...Object.fromEntries(PROPERTIES.map((name) => [name, node[name]])),
    inner: inner.flatMap((list) => [...(list ?? [])].filter((it) => it?.nodeType).map(stateOf)),
  };
}

function expectAlike(opened, original) {
  const write = original.contentType === 'text/html' ? (it) => it.documentElement.outerHTML : String;
  expect(write(opened)).to.equal(write(original));
  expect(stateOf(opened)).to.eql(stateOf(original));
  expect(opened[kDtd]).to.eql(original[kDtd]);
}

const reopened = (document) => openSnapshot(toSnapshot(document));

function withChecksum(bytes) {
  new DataView(bytes.buffer).setUint32(12, xxh32(bytes.subarray(16)), true);
  return bytes;
}

describe('a snapshot', () => {
  for (const [name, make] of Object.entries(samples)) {
    it(`keeps the whole of the sample "${name}"`, () => expectAlike(reopened(make()), make()));

    it(`of version 1 of "${name}" still opens`, () => {
      expectAlike(
        openSnapshot(readFileSync(join(__dirname, `../fixtures/snapshots/version-1-${name}.bin`))),
        make(),
      );
    });
  }

  it('keeps any small document', () => {
    fc.assert(
      fc.property(anyDocument, (document) => expectAlike(reopened(document), document)),
      seeded,
    );
  });

  it('keeps the rule set, the DTD and what is read-only', () => {
    const opened = reopened(samples.entities());
    expect(opened.documentElement.getAttribute('absent')).to.equal('');
    expect(opened.createElement('book').getAttribute('status')).to.equal('new');
    expect(() => (opened.getElementById('b1').childNodes[1].firstChild.data = '')).to.throw(/read-only/);
    const messages = (document) => validateDtd(document).errors.map(({ message, line }) => [message, line]);
    expect(messages(opened)).to.eql(messages(samples.entities()));
  });

  it('keeps how a page is written', () => {
    const page = samples.page();
    page.body.append(page.createElement('p', { is: 'my-p' }));
    page.body.attachShadow({ mode: 'closed' }).append('hidden');
    expect(renderToString(reopened(page)))
      .to.equal(renderToString(page))
      .and.include('<p is="my-p">')
      .and.include('hidden');
  });

  it('gives a tree whose unread text is still escaped', () => {
    const text = '<a k="&quot;&#10;&lt;">&lt;b&gt;&amp;&#13;]]&gt;</a>';
    expect(serialize(reopened(parseXml(text)))).to.equal(text);
    const document = parseXml('<a><b/></a>');
    document.documentElement.firstChild.append('\0');
    expect(() => serialize(reopened(document))).to.throw('U+0000');
    document.documentElement.firstChild.replaceChildren(document.createComment('-->'));
    expect(() => serialize(reopened(document))).to.throw('--');
  });

  it('gives a tree whose namespaces are still declared when it is written', () => {
    const document = parseXml('<a><b/></a>');
    document.documentElement.firstChild.append(
      document.createElementNS('urn:p', 'p:c'),
      document.createElementNS('urn:d', 'd'),
    );
    expect(serialize(reopened(document))).to.equal(serialize(document));
  });

  it('keeps the contents of a template that was moved into plain XML', () => {
    const document = parseXml('<a/>');
    document.documentElement.append(parseHtml('<template><b>x</b></template>').querySelector('template'));
    expect(serialize(reopened(document)))
      .to.equal(serialize(document))
      .and.include('<b>x</b>');
  });

  it('takes an empty document and a deep one', () => {
    const empty = parseXml('<a/>').implementation.createDocument(null, null);
    expectAlike(reopened(empty), empty);
    expect(compareNodes(reopened(deepDocument(20_000)), deepDocument(20_000))).to.equal(0);
  });

  it('opens with the classes of an element factory', () => {
    class Book extends Element {}
    const elementFactory = ({ localName }) => (localName === 'book' ? Book : null);
    expect(
      openSnapshot(toSnapshot(samples.plain()), { elementFactory }).querySelector('book'),
    ).to.be.instanceOf(Book);
  });

  it('does not hold on to the bytes, wherever in a buffer they lie', () => {
    const bytes = Buffer.concat([Buffer.alloc(3), toSnapshot(samples.plain())]).subarray(3);
    const opened = openSnapshot(bytes);
    bytes.fill(0);
    expectAlike(opened, samples.plain());
  });
});

describe('bad snapshot bytes', () => {
  const good = toSnapshot(samples.plain());
  const codeOf = (bytes) => thrownBy(() => openSnapshot(bytes)).code;

  it('are checked with XXH32', () => {
    const hashes = ['', 'abc', 'Nobody inspects the spammish repetition'].map((text) =>
      xxh32(Buffer.from(text)),
    );
    expect(hashes).to.eql([0x02cc5d05, 0x32d153ff, 0xe2293b2f]);
  });

  it('are told apart', () => {
    expect(codeOf(Buffer.from('<a/>'))).to.equal('not-a-snapshot');
    expect(() => openSnapshot(good.with(8, 2))).to.throw(SnapshotError, 'format version 2');
  });

  it('are refused after any cut or any changed byte', () => {
    for (let at = 0; at < good.length; at++) {
      expect(codeOf(good.subarray(0, at))).to.equal(at < 8 ? 'not-a-snapshot' : 'damaged');
      expect(thrownBy(() => openSnapshot(good.with(at, good[at] ^ 1)))).to.be.instanceOf(SnapshotError);
    }
  });

  it('give a sound tree or a SnapshotError, even under a right checksum', () => {
    const snapshots = Object.values(samples).map((make) => toSnapshot(make()));
    const change = fc.tuple(fc.oneof(fc.nat(250), fc.nat()), fc.oneof(fc.nat(12), fc.nat(255)));
    const property = fc.property(
      fc.constantFrom(...snapshots),
      fc.array(change, { minLength: 1, maxLength: 2 }),
      (snapshot, changes) => {
        const bytes = snapshot.slice();
        for (const [fromEnd, byte] of changes) bytes[bytes.length - 1 - (fromEnd % bytes.length)] = byte;
        let document;
        try {
          document = openSnapshot(withChecksum(bytes));
        } catch (error) {
          return void expect(error).to.be.instanceOf(SnapshotError);
        }
        for (const node of descendants(document)) expect(node.ownerDocument).to.equal(document);
        expect(stateOf(document).nodeType).to.equal(9);
      },
    );
    fc.assert(property, { ...seeded, numRuns: 400 });
  });
});
