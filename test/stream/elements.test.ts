import { expect } from 'chai';
import { parseXml } from '../../lib/entries/index';
import { handleElements, streamElements, streamElementsSync } from '../../lib/entries/stream';

const XML = `<r xmlns="urn:d" xmlns:p="urn:p" v="1">
  <a id="1"><b id="2">x<b id="3"/></b></a>
  <b id="4" k="y"/>
  <p:b id="5" p:k="z"/>
</r>`;

describe('streamElements', () => {
  const selections = [
    ['b', '245'],
    ['//b', '245'],
    ['/r/b', '45'],
    ['/b', ''],
    ['a/b', '2'],
    ['b/b', '3'],
    ['/r//b/b', '3'],
    ['/*/*', '145'],
    ['p:b', '5'],
    ['p:*', '5'],
    ['{urn:d}b', '24'],
    ['{}b', ''],
    ['a | b[@k]', '14'],
    ['b[@id="3"]', '3'],
    ["b[@p:k = 'z'][@id]", '5'],
    ['q:b', '5', { q: 'urn:p' }],
    ['p:b', '24', { p: 'urn:d' }],
    ['b', '5', { '': 'urn:p' }],
    ['constructor:b', ''],
  ];
  for (const [path, ids, namespaces] of selections) {
    it(`selects ${path} ${JSON.stringify(namespaces) ?? ''}`, () => {
      const elements = [...streamElementsSync(XML, path, { namespaces })];
      expect(elements.map((element) => element.getAttribute('id')).join('')).to.equal(ids);
    });
  }

  it('refuses at once a path that a start tag cannot decide', () => {
    for (const path of ['', 'a/', 'a[1]', 'a/..', 'a/text()', '@id', 'a[@b=c]']) {
      expect(() => streamElements(XML, path), path).to.throw(SyntaxError, 'column');
    }
  });

  it('shows the bare ancestors, and then lets go', async () => {
    const kept = [];
    for await (const element of streamElements(XML, 'b')) {
      expect(element.ownerDocument.documentElement.getAttribute('v')).to.equal('1');
      expect(element.lookupNamespaceURI('p')).to.equal('urn:p');
      expect(element.parentNode.childNodes).to.have.length(1);
      kept.push(element);
    }
    expect(kept.map((element) => element.parentNode)).to.deep.equal([null, null, null]);
    expect(kept[0].isEqualNode(parseXml(XML).getElementsByTagName('b')[0])).to.equal(true);
  });

  it('leaves alone an element that the caller has moved', () => {
    const target = parseXml('<target/>').documentElement;
    for (const element of streamElementsSync(XML, 'b')) target.append(element);
    expect(target.children).to.have.length(3);
  });

  it('keeps searches of the document up to date', () => {
    let list;
    const counts = [];
    for (const element of streamElementsSync(XML, 'b')) {
      counts.push((list ??= element.ownerDocument.getElementsByTagName('*')).length);
      expect(element.ownerDocument.getElementById(element.getAttribute('id'))).to.equal(element);
    }
    expect(counts).to.deep.equal([4, 2, 2]);
  });
});

describe('handleElements', () => {
  it('calls handlers at the start and the end, nested matches included', async () => {
    const calls = [];
    const note = (event) => async (element) => {
      await null;
      calls.push(`${event}${element.getAttribute('id')}:${element.childNodes.length}`);
    };
    const document = await handleElements(XML, {
      'a//b': { start: note('<'), end: note('>') },
      a: note('a'),
    });
    expect(calls).to.deep.equal(['<2:0', '<3:0', '>3:0', '>2:2', 'a1:1']);
    expect(document.isEqualNode(parseXml(XML))).to.equal(true);
  });

  it('prunes an element with its indentation, unread if at its start', async () => {
    const seen = [];
    const document = await handleElements(XML, {
      a: { start: (element) => element.remove(), end: () => expect.fail() },
      b(element) {
        seen.push(element.getAttribute('id'));
        element.remove();
      },
    });
    expect(seen).to.deep.equal(['4', '5']);
    expect([...document.documentElement.childNodes].map((node) => node.nodeValue)).to.deep.equal(['\n']);
  });
});
