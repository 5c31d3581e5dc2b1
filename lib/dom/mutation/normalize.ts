import { READONLY } from '../flags';
import { kAttributes, kFirstChild, kFlags, kNextSibling, kValue, kWatchers } from '../internals';
import type { NodeImpl } from '../node';
import { TEXT_NODE } from '../node-type';
import type { Text } from '../text';
import { documentOf, followingSubtree, isElement, typeOf } from '../tree';
import { announceRemovals, hearsRemovals, remove } from './children';
import { replaceData } from './data';
import { batch } from './reactions';

/** Deferred children are normal already, and stay deferred. https://dom.spec.whatwg.org/#dom-node-normalize */
export function normalize(root: NodeImpl): void {
  if (hearsRemovals(root)) announceRemovals(spareTextUnder(root));
  batch(() => mergeTextUnder(root));
}

/** The nodes that merging would remove. */
function spareTextUnder(root: NodeImpl): Text[] {
  const spare: Text[] = [];
  let absorbed: NodeImpl | null = null;
  for (
    let node = root[kFirstChild];
    node !== null;
    node = node[kFirstChild] ?? followingSubtree(node, root)
  ) {
    if (!isExclusiveText(node) || node[kFlags] & READONLY) continue;
    const isEmpty = node[kValue] === '';
    if (isEmpty || node === absorbed) spare.push(node);
    if (!isEmpty || node === absorbed) absorbed = node[kNextSibling];
  }
  return spare;
}

function mergeTextUnder(root: NodeImpl): void {
  for (let node: NodeImpl | null = root; node !== null;) {
    const isWritable = !(node[kFlags] & READONLY);
    const text = isWritable && node !== root && isExclusiveText(node) ? node : null;
    if (text !== null && text[kValue] !== '') absorbFollowingText(text);
    if (isElement(node)) node[kAttributes].forEach(mergeTextUnder);
    node = node[kFirstChild] ?? followingSubtree(node, root);
    if (text?.[kValue] === '') remove(text);
  }
}

function isExclusiveText(node: NodeImpl | null): node is Text {
  return node !== null && typeOf(node) === TEXT_NODE;
}

function absorbFollowingText(node: Text): void {
  const run: Text[] = [];
  for (let next = node[kNextSibling]; isExclusiveText(next); next = next[kNextSibling]) run.push(next);
  if (run.length === 0) return;
  let offset = node[kValue].length;
  replaceData(node, offset, 0, run.map((text) => text[kValue]).join(''));
  for (const text of run) {
    documentOf(node)[kWatchers]?.textMerged(node, text, offset);
    offset += text[kValue].length;
    remove(text);
  }
}
