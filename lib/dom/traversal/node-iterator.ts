import { fail } from '../dom-exception';
import type { NodeImpl } from '../node';
import { followingSubtree, parentOf, previousSiblingOf } from '../tree';
import { defineInterface, illegalConstructor, inheritDirectly } from '../web-idl';
import { FILTER_ACCEPT } from './node-filter';
import { type NodePointer, pointerAt } from './node-pointer';
import { kView, Traverser, View } from './view';

const kReference = Symbol('reference');
const kCandidate = Symbol('candidate');
const kIsDetached = Symbol('isDetached');

/** https://dom.spec.whatwg.org/#interface-nodeiterator */
export class NodeIterator extends Traverser {
  [kReference]: NodePointer;
  /** The place reached while the filter runs, which may remove what it is shown. */
  [kCandidate]: NodePointer | null = null;
  [kIsDetached] = false;

  /** @internal */
  constructor(view: View) {
    super();
    if (!(view instanceof View)) illegalConstructor();
    this[kView] = view;
    this[kReference] = pointerAt(view.root, view.root, true);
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
    view.ensureIdle();
    const place = view.asksFilterAbout(node) ? placeCandidate(iterator, node, isBefore) : null;
    const verdict = view.judge(candidate);
    if (place !== null) ({ node, isBefore } = place.current);
    if (verdict !== FILTER_ACCEPT) continue;
    iterator[kReference] = iterator[kReference].moveTo(node, isBefore);
    return candidate;
  }
}

function placeCandidate(iterator: NodeIterator, node: NodeImpl, isBefore: boolean): NodePointer {
  const pointer =
    iterator[kCandidate]?.moveTo(node, isBefore) ?? pointerAt(iterator[kView].root, node, isBefore);
  return (iterator[kCandidate] = pointer);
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
