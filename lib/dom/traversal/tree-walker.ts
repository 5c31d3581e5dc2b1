import { fail } from '../dom-exception';
import { kNextSibling } from '../internals';
import type { NodeImpl } from '../node';
import { followingSubtree, parentOf, previousSiblingOf, toNode } from '../tree';
import { defineInterface, illegalConstructor, inheritDirectly } from '../web-idl';
import { FILTER_ACCEPT, FILTER_REJECT, FILTER_SKIP } from './node-filter';
import { kView, Traverser, View } from './view';

const kCurrent = Symbol('current');

/** https://dom.spec.whatwg.org/#interface-treewalker */
export class TreeWalker extends Traverser {
  [kCurrent]: NodeImpl;

  /** @internal */
  constructor(view: View) {
    super();
    if (!(view instanceof View)) illegalConstructor();
    this[kView] = view;
    this[kCurrent] = view.root;
  }

  get currentNode(): NodeImpl {
    return this[kCurrent];
  }

  set currentNode(node: NodeImpl) {
    if (node === null && this[kView].rules.hasLevel2Exceptions)
      fail('NotSupportedError', 'currentNode cannot be null');
    this[kCurrent] = toNode(node, 'currentNode');
  }

  parentNode(): NodeImpl | null {
    return moveTo(this, ancestorOf(this[kCurrent], this[kView]));
  }

  firstChild(): NodeImpl | null {
    return moveTo(this, childOf(this, forwards));
  }

  lastChild(): NodeImpl | null {
    return moveTo(this, childOf(this, backwards));
  }

  previousSibling(): NodeImpl | null {
    return moveTo(this, siblingOf(this[kCurrent], this[kView], backwards));
  }

  nextSibling(): NodeImpl | null {
    return moveTo(this, siblingOf(this[kCurrent], this[kView], forwards));
  }

  previousNode(): NodeImpl | null {
    return moveTo(this, nodeBefore(this[kCurrent], this[kView]));
  }

  nextNode(): NodeImpl | null {
    return moveTo(this, nodeAfter(this[kCurrent], this[kView]));
  }
}
inheritDirectly(TreeWalker, null);
defineInterface(TreeWalker, 'TreeWalker');

interface Direction {
  entry(node: NodeImpl, view: View): NodeImpl | null;
  sibling(node: NodeImpl): NodeImpl | null;
}

const forwards: Direction = {
  entry: (node, view) => view.firstChildOf(node),
  sibling: (node) => node[kNextSibling],
};
const backwards: Direction = { entry: (node, view) => view.lastChildOf(node), sibling: previousSiblingOf };

function moveTo(walker: TreeWalker, node: NodeImpl | null): NodeImpl | null {
  if (node !== null) walker[kCurrent] = node;
  return node;
}

function ancestorOf(start: NodeImpl, view: View): NodeImpl | null {
  for (let node: NodeImpl | null = start; node !== null && node !== view.root;) {
    node = parentOf(node);
    if (node !== null && view.judge(node) === FILTER_ACCEPT) return node;
  }
  return null;
}

/** https://dom.spec.whatwg.org/#concept-traverse-children */
function childOf(walker: TreeWalker, { entry, sibling }: Direction): NodeImpl | null {
  const view = walker[kView];
  for (let node = entry(walker[kCurrent], view); node !== null;) {
    const verdict = view.judge(node);
    if (verdict === FILTER_ACCEPT) return node;
    let next = verdict === FILTER_SKIP ? entry(node, view) : null;
    while ((next ??= sibling(node)) === null) {
      node = parentOf(node);
      if (node === null || node === view.root || node === walker[kCurrent]) return null;
    }
    node = next;
  }
  return null;
}

/** https://dom.spec.whatwg.org/#concept-traverse-siblings */
function siblingOf(start: NodeImpl, view: View, { entry, sibling }: Direction): NodeImpl | null {
  if (start === view.root) return null;
  for (let node: NodeImpl | null = start; ;) {
    for (let next = sibling(node); next !== null;) {
      node = next;
      const verdict = view.judge(node);
      if (verdict === FILTER_ACCEPT) return node;
      next = (verdict === FILTER_REJECT ? null : entry(node, view)) ?? sibling(node);
    }
    node = parentOf(node);
    if (node === null || node === view.root || view.judge(node) === FILTER_ACCEPT) return null;
  }
}

function nodeBefore(start: NodeImpl, view: View): NodeImpl | null {
  for (let node: NodeImpl | null = start; node !== view.root;) {
    for (let next: NodeImpl | null = previousSiblingOf(node); next !== null; next = previousSiblingOf(node)) {
      let verdict;
      do {
        node = next;
        verdict = view.judge(node);
        next = verdict === FILTER_REJECT ? null : view.lastChildOf(node);
      } while (next !== null);
      if (verdict === FILTER_ACCEPT) return node;
    }
    node = node === view.root ? null : parentOf(node);
    if (node === null || view.judge(node) === FILTER_ACCEPT) return node;
  }
  return null;
}

function nodeAfter(start: NodeImpl, view: View): NodeImpl | null {
  let node: NodeImpl | null = start;
  let verdict = FILTER_ACCEPT;
  do {
    node = (verdict === FILTER_REJECT ? null : view.firstChildOf(node)) ?? followingSubtree(node, view.root);
  } while (node !== null && (verdict = view.judge(node)) !== FILTER_ACCEPT);
  return node;
}
