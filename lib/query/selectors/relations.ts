// The tests that search beyond an element. css-select's own backtrack, or scan a whole list for each of its
// members. These remember their findings for the length of a query.
import type { Element } from '../../dom/element';
import { kName, kNextSibling } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import * as tree from '../../dom/tree';
import { query, type Test } from './query';
import type { Combinator } from './syntax';

type Move = (element: Element) => Element | null;

export const parentElement: Move = (element) => {
  const parent = tree.parentOf(element);
  return parent === null || tree.isElement(parent) ? parent : tree.enclosingElementOf(parent);
};
export const previousElement: Move = (element) => tree.elementBackFrom(tree.previousSiblingOf(element));
export const nextElement: Move = (element) => tree.elementFrom(element[kNextSibling]);

/** Whether repeating `move` reaches an element that passes. */
export function someAlong(move: Move, test: Test): Test {
  const search: Test = (start) => {
    const memo = query.memoOf<boolean>(search);
    let found: boolean | undefined;
    let end = move(start);
    for (; end !== null; end = move(end), query.steps++) {
      found = memo?.get(end) ?? (test(end) || undefined);
      if (found !== undefined) break;
    }
    found ??= false;
    if (memo !== null) for (let at = move(start); at !== end; at = move(at!)) memo.set(at!, found);
    return found;
  };
  return search;
}

/** Whether an element that passes lies on the right of the combinator, as `:has()` asks. */
export function someAfter(combinator: Combinator, test: Test): Test {
  if (combinator === ' ') return someDescendant(test);
  const someLater = someAlong(nextElement, test);
  if (combinator === '~') return someLater;
  return (element) => {
    const first = combinator === '+' ? nextElement(element) : tree.elementFrom(tree.firstChildOf(element));
    return first !== null && (test(first) || (combinator === '>' && someLater(first)));
  };
}

function someDescendant(test: Test): Test {
  const search: Test = (root) => {
    const memo = query.memoOf<boolean>(search);
    const known = memo?.get(root);
    if (known !== undefined) return known;
    memo?.set(root, false);
    for (let node: NodeImpl | null = tree.firstChildOf(root); node !== null; query.steps++) {
      let isSearched = false;
      if (tree.isElement(node)) {
        const holdsOne = memo?.get(node);
        if (holdsOne || test(node)) {
          for (let at = node; memo !== null && at !== root;) memo.set((at = parentElement(at)!), true);
          return true;
        }
        isSearched = holdsOne === false;
        memo?.set(node, false);
      }
      node = isSearched ? tree.followingSubtree(node, root) : tree.following(node, root);
    }
    return false;
  };
  return search;
}

/** Siblings with the same key are counted together, and those with null not at all. */
export type GroupOf = (element: Element) => unknown;

export function typeOfElement(element: Element): string {
  const { localName, namespaceURI } = element[kName];
  return `${localName} ${namespaceURI}`;
}

/** An element's place in its group, from 1. It is 0 for an element in no group. */
export function positionAmong(groupOf: GroupOf, fromEnd: boolean): (element: Element) => number {
  const [back, forth] = fromEnd ? [nextElement, previousElement] : [previousElement, nextElement];
  const positionOf = (element: Element): number => {
    const memo = query.memoOf<number>(positionOf);
    if (memo === null) return countBack(element);
    if (!memo.has(element)) numberSiblings(element, memo);
    return memo.get(element)!;
  };
  const countBack = (element: Element): number => {
    const group = groupOf(element);
    let position = 0;
    for (let at: Element | null = element; group !== null && at !== null; at = back(at), query.steps++) {
      if (at === element || groupOf(at) === group) position++;
    }
    return position;
  };
  const numberSiblings = (element: Element, memo: Map<Element, number>): void => {
    for (let before = back(element); before !== null; before = back(element)) element = before;
    const counts = new Map<unknown, number>();
    for (let at: Element | null = element; at !== null; at = forth(at)) {
      const group = groupOf(at);
      const position = group === null ? 0 : (counts.get(group) ?? 0) + 1;
      counts.set(group, position);
      memo.set(at, position);
    }
  };
  return positionOf;
}
