import { expect } from 'chai';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { MutationObserver, parseXml } from '../../../lib/entries/index';

describe('a living document keeps nothing alive that was dropped:', () => {
  const document = parseXml('<r><a/></r>');
  const observer = new MutationObserver(() => {});
  const { signal } = new AbortController();
  const kept = [];
  const loose = () => document.documentElement.cloneNode(true);

  /** Each gives the object that must be collected. */
  const cases = {
    'a range': () => document.createRange(),
    'an iterator': () => document.createNodeIterator(document),
    'a tree with a range': (node = loose()) => (document.createRange().selectNode(node.firstChild), node),
    'a tree with an iterator': (node = loose()) => (document.createNodeIterator(node).nextNode(), node),
    'a removed tree with an iterator': (node = document.documentElement.appendChild(loose())) => {
      document.createNodeIterator(node).nextNode();
      return document.documentElement.removeChild(node);
    },
    'a removed node at which a living range and iterator had come to rest': () => {
      const node = document.documentElement.appendChild(loose());
      const [range, iterator] = [document.createRange(), document.createNodeIterator(document, -1, () => 1)];
      kept.push(range, iterator);
      range.selectNodeContents(node.firstChild);
      range.setEnd(node, 1);
      while (iterator.nextNode() !== node);
      node.firstChild.remove();
      return document.documentElement.removeChild(node);
    },
    'a removed node whose ID another one has': (node = loose(), other = loose()) => {
      node.id = other.id = 'x';
      document.documentElement.append(node, other);
      document.getElementById('x');
      return document.documentElement.removeChild(node);
    },
    'a node with a listener': (node = loose()) => (node.addEventListener('x', () => node, { signal }), node),
    'an observed node': (node = loose()) => (observer.observe(node, { childList: true }), node),
    'a disconnected observer': (dropped = new MutationObserver(() => {})) => {
      dropped.observe(document, { childList: true });
      dropped.disconnect();
      return dropped;
    },
  };

  let references;
  before(async () => {
    references = Object.fromEntries(Object.entries(cases).map(([name, make]) => [name, new WeakRef(make())]));
    await setTimeout();
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
  });

  for (const name of Object.keys(cases))
    it(name, () => expect(references[name].deref() === undefined).to.equal(true));
});
