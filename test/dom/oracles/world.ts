// Two documents with ranges, iterators, walkers and an observer, on which any DOM can play the same script.
import { linkedChildren } from '../support';

const xml = '<r><a x="1">abc<b>def</b><!--ghi--></a>jkl<c><d><e>mno</e><?p qrs?></d>tuv<f/></c></r>';

export const pick = (items, number) => items[number % items.length];
const lengthOf = (node) => (node.nodeType === 10 ? 0 : (node.data?.length ?? linkedChildren(node).length));

export class World {
  nodes = [];
  records = [];
  private numbers = new Map();

  /** `dom` has `parse` and `MutationObserver`. */
  constructor(dom, hasTraversal) {
    this.documents = [dom.parse(`<!DOCTYPE r>${xml}`), dom.parse('<s><t>wxy</t>z</s>')];
    this.documents.forEach((document) => this.numberOf(document));
    this.ranges = [0, 0, 0, 1].map((index) => this.documents[index].createRange());
    this.observer = new dom.MutationObserver(() => {});
    for (const document of this.documents) {
      this.observer.observe(document, {
        subtree: true,
        childList: true,
        attributeOldValue: true,
        characterDataOldValue: true,
      });
    }
    const root = this.documents[0].documentElement;
    const filter = (node) => 1 + (this.numberOf(node) % 5 > 2 ? (this.numberOf(node) % 5) - 2 : 0);
    const views = hasTraversal ? [[root], [root.lastChild, 0x5], [this.documents[0], 0xffff, filter]] : [];
    this.iterators = views.map((view) => root.ownerDocument.createNodeIterator(...view));
    this.walkers = views.map((view) => root.ownerDocument.createTreeWalker(...view));
  }

  /** Nodes are numbered as they are met, so equal worlds number them alike. */
  numberOf(node) {
    if (node === null) return null;
    if (!this.numbers.has(node)) {
      this.numbers.set(node, this.nodes.push(node) - 1);
      linkedChildren(node).forEach((child) => this.numberOf(child));
    }
    return this.numbers.get(node);
  }

  /** What a step's numbers pick out, for a call to use as it likes. */
  operands([, first, second, third, number]) {
    const node = pick(this.nodes, first);
    return {
      node,
      number,
      other: pick(this.nodes, second),
      child: pick([...linkedChildren(node), null], number),
      offset: number % (lengthOf(node) + 2),
      document: pick(this.documents, number),
      range: pick(this.ranges, third),
      otherRange: pick(this.ranges, second),
      iterator: pick(this.iterators, third),
      walker: pick(this.walkers, third),
    };
  }

  /** Returns the call's outcome and all that can be seen afterwards. */
  play(call, step) {
    let outcome;
    try {
      outcome = call(this.operands(step));
      if (outcome?.nodeType) outcome = `node ${this.numberOf(outcome)}`;
    } catch (error) {
      outcome = error.name;
    }
    return { outcome, ...this.snapshot() };
  }

  snapshot() {
    const list = (nodes) => Array.from(nodes, (node) => this.numberOf(node)).join(',');
    const nodes = [];
    for (const node of this.nodes) {
      const attributes = Array.from(node.attributes ?? [], ({ name, value }) => `${name}=${value}`);
      // Both oracles adopt a fragment along with its children. The standard leaves it where it was.
      const owner = node.nodeType === 11 ? null : this.numberOf(node.ownerDocument);
      nodes.push(
        `${nodes.length} ${node.nodeName} "${node.nodeValue}" ${attributes} in ${owner}: ${list(linkedChildren(node))}`,
      );
    }
    return {
      nodes,
      ranges: this.ranges.map(
        (range) =>
          `${list([range.startContainer, range.endContainer])} at ${range.startOffset},${range.endOffset} ${range.collapsed}`,
      ),
      records: this.observer
        .takeRecords()
        .map(
          (record) =>
            `${record.type} ${list([record.target])} +${list(record.addedNodes)} -${list(record.removedNodes)} ` +
            `between ${list([record.previousSibling, record.nextSibling])} ${record.attributeName} ${record.oldValue}`,
        ),
      iterators: this.iterators.map(
        (iterator) => `${list([iterator.referenceNode])} ${iterator.pointerBeforeReferenceNode}`,
      ),
      walkers: list(this.walkers.map((walker) => walker.currentNode)),
    };
  }
}

export const edits = {
  appendChild: ({ node, other }) => node.appendChild(other),
  insertBefore: ({ node, other, child }) => node.insertBefore(other, child),
  replaceChild: ({ node, other, child }) => child && node.replaceChild(other, child),
  removeChild: ({ node, child }) => child && node.removeChild(child),
  insertText: ({ node, child, document }) => node.insertBefore(document.createTextNode('new'), child),
  insertElement: ({ node, child, document }) => node.insertBefore(document.createElement('n'), child),
  before: ({ node, other }) => node.before?.(other),
  after: ({ node }) => node.parentNode?.nodeType === 1 && node.after('1', '2'),
  replaceWith: ({ node, other }) => node.replaceWith?.(other),
  replaceChildren: ({ node }) => node.nodeType === 1 && node.replaceChildren('3', '4'),
  textContent: ({ node, number }) => void (node.textContent = pick(['', 'text'], number)),
  replaceData: ({ node, offset, number }) =>
    node.replaceData?.(offset, number % 3, pick(['', 'x', 'yz', '01234'], number >> 4)),
  splitText: ({ node, offset }) => node.splitText?.(offset),
  normalize: ({ node }) => node.normalize(),
  cloneNode: ({ node }) => node.nodeType !== 9 && node.cloneNode(true),
  adoptNode: ({ node, document }) => document.adoptNode(node),
  setAttribute: ({ node, number }) =>
    node.nodeType === 1 && node.setAttribute(pick(['x', 'y'], number), `${number % 7}`),
  removeAttribute: ({ node }) => node.nodeType === 1 && node.removeAttribute('x'),
};

export const rangeCalls = {
  setStart: ({ range, node, offset }) => range.setStart(node, offset),
  setEnd: ({ range, node, offset }) => range.setEnd(node, offset),
  setBoth: ({ range, node, other, offset, number }) => {
    range.setStart(node, offset);
    range.setEnd(other, number % (lengthOf(other) + 1));
  },
  setBeside: ({ range, node, number }) =>
    range[pick(['setStartBefore', 'setStartAfter', 'setEndBefore', 'setEndAfter'], number)](node),
  selectNode: ({ range, node }) => range.selectNode(node),
  selectNodeContents: ({ range, node }) => range.selectNodeContents(node),
  collapse: ({ range, number }) => range.collapse(number % 2 === 0),
  commonAncestorContainer: ({ range }) => range.commonAncestorContainer,
  compareBoundaryPoints: ({ range, otherRange, number }) =>
    range.compareBoundaryPoints(number % 4, otherRange),
  comparePoint: ({ range, node, offset }) => range.comparePoint(node, offset),
  isPointInRange: ({ range, node, offset }) => range.isPointInRange(node, offset),
  intersectsNode: ({ range, node }) => range.intersectsNode(node),
  toString: ({ range }) => range.toString(),
  cloneContents: ({ range }) => range.cloneContents(),
  extractContents: ({ range }) => range.extractContents(),
  deleteContents: ({ range }) => range.deleteContents(),
  insertNode: ({ range, node }) => range.insertNode(node),
  surroundContents: ({ range, node }) => range.surroundContents(node),
};

const moves = [
  'parentNode',
  'firstChild',
  'lastChild',
  'previousSibling',
  'nextSibling',
  'previousNode',
  'nextNode',
];

export const traversalCalls = {
  nextNode: ({ iterator }) => iterator.nextNode(),
  skipAhead: ({ iterator }) => iterator.nextNode() && iterator.nextNode() && iterator.nextNode(),
  previousNode: ({ iterator }) => iterator.previousNode(),
  walk: ({ walker, number }) => walker[pick(moves, number)](),
  walkFrom: ({ walker, node, number }) => {
    walker.currentNode = node;
    return walker[pick(moves, number)]();
  },
};
