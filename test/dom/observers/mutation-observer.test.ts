import { expect } from 'chai';
import { MutationObserver } from '../../../lib/entries/index';
import { loggedBy } from '../events/support';
import { parseRoot } from '../support';

function observe(node, options) {
  const batches = [];
  const observer = new MutationObserver((records) => batches.push(records));
  observer.observe(node, options);
  return { observer, batches, taken: (key) => observer.takeRecords().map((record) => record[key]) };
}

describe('MutationObserver', () => {
  it('delivers the records together, in a microtask', async () => {
    const root = parseRoot('<r/>');
    const { batches } = observe(root, { childList: true, attributes: true });
    root.append('text');
    root.setAttribute('a', '1');
    expect(batches).to.deep.equal([]);
    await null;
    expect(batches.map((records) => records.map(({ type }) => type))).to.deep.equal([
      ['childList', 'attributes'],
    ]);
  });

  it('filters attributes, and shows old values only to those who ask', () => {
    const root = parseRoot('<r a="1"/>');
    const filtered = observe(root, { attributeFilter: ['a'] });
    const all = observe(root, { attributeOldValue: true });
    root.setAttribute('a', '2');
    root.setAttributeNS('urn:n', 'n:a', '3');
    expect(filtered.taken('oldValue')).to.deep.equal([null]);
    expect(all.taken('oldValue')).to.deep.equal(['1', null]);
  });

  it('hears a removed subtree until the next delivery', async () => {
    const root = parseRoot('<r><a><b/></a></r>');
    const { taken } = observe(root, { attributes: true, subtree: true });
    const removed = root.removeChild(root.firstChild);
    removed.firstChild.setAttribute('heard', '');
    expect(taken('attributeName')).to.deep.equal(['heard']);
    await null;
    removed.firstChild.setAttribute('unheard', '');
    expect(taken('attributeName')).to.deep.equal([]);
  });

  it('replaces its options, disconnects and starts again', () => {
    const root = parseRoot('<r/>');
    const { observer, taken } = observe(root, { attributes: true });
    const edit = () => (root.toggleAttribute('a'), root.append('x'));
    observer.observe(root, { childList: true });
    edit();
    expect(taken('type')).to.deep.equal(['childList']);
    edit();
    observer.disconnect();
    edit();
    observer.observe(root, { attributes: true });
    edit();
    expect(taken('type')).to.deep.equal(['attributes']);
  });

  it('follows a node to another document', () => {
    const root = parseRoot('<r><a/></r>');
    const { taken } = observe(root.firstChild, { childList: true });
    parseRoot('<other/>').append(root);
    root.firstChild.append('x');
    expect(taken('type')).to.deep.equal(['childList']);
  });

  it('finds the observers of a deep node as its ancestors change', () => {
    const root = parseRoot(`<r><a>${'<d>'.repeat(200)}${'</d>'.repeat(200)}</a><b/></r>`);
    const [a, b] = root.childNodes;
    const leaf = [...root.getElementsByTagName('d')].at(-1);
    const observers = [a, b].map((node) => observe(node, { attributes: true, subtree: true }));
    const counts = () => (leaf.toggleAttribute('x'), observers.map(({ taken }) => taken('type').length));
    expect(counts()).to.deep.equal([1, 0]);
    b.moveBefore(a.firstChild, null);
    expect(counts()).to.deep.equal([0, 1]);
    observers.push(observe(b.firstChild, { attributes: true, subtree: true }));
    expect(counts()).to.deep.equal([0, 1, 1]);
  });

  it('reports the error of a callback, and calls the next', async () => {
    const root = parseRoot('<r/>');
    new MutationObserver(() => {
      throw 'broken';
    }).observe(root, { childList: true });
    const { batches } = observe(root, { childList: true });
    expect(await loggedBy(async () => root.append('x'))).to.deep.equal(['broken']);
    expect(batches).to.have.length(1);
  });

  it('refuses options that ask for nothing or contradict each other', () => {
    for (const options of [
      undefined,
      { subtree: true },
      { childList: true, attributes: false, attributeFilter: [] },
      { childList: true, characterData: false, characterDataOldValue: true },
      { attributeFilter: 'a' },
    ]) {
      expect(() => observe(parseRoot('<r/>'), options)).to.throw(TypeError);
    }
  });
});
