import { fail } from '../dom-exception';
import type { NodeImpl } from '../node';
import { followingSubtree, parentOf, previousSiblingOf } from '../tree';
import { defineInterface, inheritDirectly, wrongType } from '../web-idl';
import { FILTER_ACCEPT } from './node-filter';
import { keepPointersLive, NodePointer } from './node-pointer';
import { kView, Traverser, View } from './view';

const kReference = Symbol('reference');
const kIsDetached = Symbol('isDetached');

/** https://dom.spec.whatwg.org/#interface-nodeiterator */
export class NodeIterator extends Traverser {
  [kReference]: NodePointer;
  [kIsDetached] = false;

  /** @internal */
  constructor(view: View) {
    super();
    if (!(view instanceof View)) wrongType(view, 'to be made by createNodeIterator', 'A NodeIterator');
    this[kView] = view;
    this[kReference] = new NodePointer(view.root, view.root, true).replace(null);
    keepPointersLive(view.root);
  }

  get referenceNode(): NodeImpl {
    return this[kReference].current.node;
  }

  get pointerBeforeReferenceNode(): boolean {
    return this[kReference].current.isBefore;
  }

  nextNode(): NodeImpl | null {
    return traverse(this, false);
  }

  previousNode(): NodeImpl | null {
    return traverse(this, true);
  }

  /** Ends the iterator's use under `w3c` rules, and otherwise does nothing. */
  detach(): void {
    this[kIsDetached] = this[kView].rules.hasLevel2Exceptions;
  }
}
inheritDirectly(NodeIterator, null);
defineInterface(NodeIterator, 'NodeIterator');

/** https://dom.spec.whatwg.org/#concept-nodeiterator-traverse */
function traverse(iterator: NodeIterator, backwards: boolean): NodeImpl | null {
  if (iterator[kIsDetached]) fail('InvalidStateError', 'The iterator has been detached');
  const view = iterator[kView];
  let { node, isBefore } = iterator[kReference].current;
  for (;;) {
    const candidate =
      isBefore !== backwards ? node : backwards ? nodeBefore(node, view) : nodeAfter(node, view);
    if (candidate === null) return null;
    node = candidate;
    isBefore = backwards;
    // A filter may remove what it is shown, so the place reached has to be live while it runs.
    const place = view.asksFilterAbout(node)
      ? new NodePointer(view.root, node, isBefore).replace(null)
      : null;
    let verdict;
    try {
      verdict = view.judge(candidate);
    } finally {
      if (place !== null) ({ node, isBefore } = place.current);
      place?.release();
    }
    if (verdict !== FILTER_ACCEPT) continue;
    iterator[kReference] = new NodePointer(view.root, node, isBefore).replace(iterator[kReference]);
    return candidate;
  }
}

function nodeAfter(node: NodeImpl, view: View): NodeImpl | null {
  return view.firstChildOf(node) ?? followingSubtree(node, view.root);
}

function nodeBefore(node: NodeImpl, view: View): NodeImpl | null {
  if (node === view.root) return null;
  let found: NodeImpl | null = parentOf(node);
  for (let last = previousSiblingOf(node); last !== null; last = view.lastChildOf(last)) found = last;
  return found;
}
