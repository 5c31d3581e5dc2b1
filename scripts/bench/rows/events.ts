// Events, observers, traversal and ranges: beside the peers that have them, and at ten times the size.
import { peers, requirePeer } from '../../support/peers';
import { readDom } from '../libraries';
import { cellsOf, type Job, type Row, type RowGroup, type Untyped } from '../row';

/** Works on the root of a new tree of `size` children, and gives a count. */
type Work = (root: Untyped, size: number, dom: Untyped) => number;

function jsdom(): Untyped {
  const { window } = new (requirePeer(peers.jsdom).JSDOM)('');
  const parseXml = (text: string) => new window.DOMParser().parseFromString(text, 'application/xml');
  return { parseXml, Event: window.Event, MutationObserver: window.MutationObserver };
}

const job = (dom: Untyped, size: number, work: Work): Job => ({
  setUp() {
    const document = dom.parseXml(`<r>${'<i>text</i>'.repeat(size)}</r>`);
    readDom(document);
    return document.documentElement;
  },
  run: (root) => work(root, size, dom),
  check: String,
});

function compared(name: string, title: string, size: number, work: Work): Row {
  const libraries = { tridom: () => require('tridom'), jsdom };
  return { name, title, cells: cellsOf(libraries, (dom) => job(dom, size, work)) };
}

function scaled(name: string, title: string, size: number, work: Work): Row {
  const sizes = Object.fromEntries(
    [size, size * 10].map((count) => [count.toLocaleString('en'), () => count]),
  );
  const cells = cellsOf(sizes, (count) => job(require('tridom'), count, work));
  return { name: `scaling-${name}`, title, cells, maxGrowth: 40 };
}

const dispatch: Work = (root, _size, { Event }) => {
  let heard = 0;
  root.addEventListener('ping', () => heard++);
  for (let child = root.firstChild; child; child = child.nextSibling)
    child.dispatchEvent(new Event('ping', { bubbles: true }));
  return heard;
};

const iterate: Work = (root) => {
  let count = 0;
  for (const iterator = root.ownerDocument.createNodeIterator(root); iterator.nextNode();) count++;
  return count;
};

const surroundEach: Work = (root) => {
  const document = root.ownerDocument;
  for (const child of [...root.childNodes]) {
    const range = document.createRange();
    range.selectNode(child);
    range.surroundContents(document.createElement('w'));
  }
  return root.getElementsByTagName('w').length;
};

const deleteFromMiddle: Work = (root, size) => {
  for (let left = size; left > 1; left--) {
    const range = root.ownerDocument.createRange();
    range.setStart(root, left >> 1);
    range.setEnd(root, range.startOffset + 1);
    range.deleteContents();
  }
  return root.childNodes.length;
};

const removeByNewIterators: Work = (root) => {
  let count = 0;
  const firstText = () => root.ownerDocument.createNodeIterator(root, 0x4).nextNode();
  for (let text; (text = firstText()); count++) text.parentNode.remove();
  return count;
};

const buildDeepObserved: Work = (root, size, { MutationObserver }) => {
  const observer = new MutationObserver(() => {});
  observer.observe(root, { childList: true, subtree: true });
  for (let depth = 0, leaf = root; depth < size; depth++)
    leaf = leaf.appendChild(root.ownerDocument.createElement('d'));
  return observer.takeRecords().length;
};

export default (() => [
  compared('dispatch', 'dispatch a bubbling event at each child', 5000, dispatch),
  compared('iterate', 'visit each node with a NodeIterator', 5000, iterate),
  compared('surround', 'surround each child by a new range', 100, surroundEach),
  scaled('ranges', 'surround each child by a new range', 1000, surroundEach),
  scaled('offsets', 'delete the middle child by a new range', 1000, deleteFromMiddle),
  scaled('iterators', 'remove what a new iterator finds first', 1000, removeByNewIterators),
  scaled('observed', 'build levels under an observer', 2000, buildDeepObserved),
]) satisfies RowGroup;
