import { expect } from 'chai';
import { NodeFilter } from '../../../lib/entries/index';
import { expectError, namesOf, parseRoot } from '../support';

const { FILTER_ACCEPT, FILTER_REJECT, SHOW_ALL, SHOW_ELEMENT } = NodeFilter;

function rest(traverser, method = 'nextNode') {
  const nodes = [];
  for (let node; (node = traverser[method]());) nodes.push(node);
  return namesOf(nodes).join(' ');
}

const over = (root, kind, ...options) => root.ownerDocument[`create${kind}`](root, ...options);

describe('traversal', () => {
  const xml = '<r><a><b/></a>text<c/></r>';

  it('rejects a subtree in a walker, but only the node in an iterator', () => {
    const filter = { acceptNode: ({ nodeName }) => (nodeName === 'a' ? FILTER_REJECT : FILTER_ACCEPT) };
    expect(rest(over(parseRoot(xml), 'TreeWalker', SHOW_ELEMENT, filter))).to.equal('c');
    expect(rest(over(parseRoot(xml), 'NodeIterator', SHOW_ELEMENT, filter))).to.equal('r b c');
  });

  it('refuses a filter that moves its own traversal', () => {
    const walker = over(parseRoot(xml), 'TreeWalker', SHOW_ALL, () => walker.nextNode());
    expectError(() => walker.nextNode(), 'InvalidStateError');
  });

  it('goes on from the right place when a filter removes its node', () => {
    const iterator = over(
      parseRoot(xml),
      'NodeIterator',
      SHOW_ELEMENT,
      (node) => (node.nodeName === 'a' && node.remove(), FILTER_ACCEPT),
    );
    expect(rest(iterator)).to.equal('r a c');
  });

  it('takes an iterator along with its root, also to another document', () => {
    const root = parseRoot('<r><p><q><a/><b/></q></p></r>');
    const inner = root.firstChild.firstChild;
    const iterator = over(inner, 'NodeIterator');
    rest(iterator);
    parseRoot('<other/>').append(root.firstChild);
    expect(iterator.referenceNode.nodeName).to.equal('b');
    inner.lastChild.remove();
    expect(rest(iterator, 'previousNode')).to.equal('a q');
  });

  it('parts iterators that a removal has brought together', () => {
    const root = parseRoot('<r><a/><b/><c/></r>');
    const [first, second] = [2, 3].map((steps) => {
      const iterator = over(root, 'NodeIterator');
      while (steps-- > 0) iterator.nextNode();
      return iterator;
    });
    root.childNodes[1].remove();
    expect([rest(first), rest(second, 'previousNode')]).to.deep.equal(['c', 'a r']);
  });

  describe('under w3c rules', () => {
    const parse = () =>
      parseRoot('<!DOCTYPE r [<!ENTITY e "<i/>">]><r>&e;<z/></r>', { rules: 'w3c', entityReferences: true });

    it('enters entity references on request', () => {
      for (const [expands, expected] of [
        [true, 'e i z'],
        [false, 'e z'],
      ]) {
        expect(rest(over(parse(), 'TreeWalker', SHOW_ALL, null, expands))).to.equal(expected);
        const iterator = over(parse(), 'NodeIterator', SHOW_ALL, null, expands);
        expect(rest(iterator)).to.equal(`r ${expected}`);
        expect(rest(iterator, 'previousNode')).to.equal(`r ${expected}`.split(' ').reverse().join(' '));
      }
    });

    it('has the exceptions of Level 2', () => {
      const iterator = over(parse(), 'NodeIterator');
      iterator.detach();
      expectError(() => iterator.nextNode(), 'InvalidStateError');
      expectError(() => (over(parse(), 'TreeWalker').currentNode = null), 'NotSupportedError');
      expectError(() => (over(parseRoot(xml), 'TreeWalker').currentNode = null), 'TypeError');
    });
  });
});
