import { READONLY } from '../flags';
import { kAttributes, kFirstChild, kFlags, kNextSibling, kValue, kWatchers } from '../internals';
import type { NodeImpl } from '../node';
import { TEXT_NODE } from '../node-type';
import type { Text } from '../text';
import { documentOf, followingSubtree, isElement, typeOf } from '../tree';
import { remove } from './children';
import { replaceData } from './data';
import { batch } from './reactions';

/** Deferred children are normal already, and stay deferred. https://dom.spec.whatwg.org/#dom-node-normalize */
export function normalize(root: NodeImpl): void {
  batch(() => {
    for (
      let node: NodeImpl | null = root;
      node !== null;
      node = node[kFirstChild] ?? followingSubtree(node, root)
    ) {
      if (node[kFlags] & READONLY) continue;
      if (isElement(node)) node[kAttributes].forEach(mergeTextIn);
      mergeTextIn(node);
    }
  });
}

function isExclusiveText(node: NodeImpl | null): node is Text {
  return node !== null && typeOf(node) === TEXT_NODE;
}

function mergeTextIn(parent: NodeImpl): void {
  for (let child = parent[kFirstChild]; child !== null;) {
    const node: NodeImpl = child;
    if (isExclusiveText(node) && node[kValue] !== '') absorbFollowingText(node);
    child = node[kNextSibling];
    if (isExclusiveText(node) && node[kValue] === '') remove(node);
  }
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
