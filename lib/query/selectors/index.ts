// https://dom.spec.whatwg.org/#selectors
import { forEachElementNamed } from '../../dom/deferred/named-elements';
import type { Element } from '../../dom/element';
import { NODE_TYPE } from '../../dom/flags';
import {
  kFirstChild,
  kFlags,
  kName,
  kNextSibling,
  kOwnerDocument,
  kOwnerNode,
  kStore,
} from '../../dom/internals';
import { elementWithId } from '../../dom/lists/id-index';
import type { NodeImpl } from '../../dom/node';
import { ELEMENT_NODE } from '../../dom/node-type';
import type { ParentNode } from '../../dom/parent-node';
import { firstChildOf, isDocument } from '../../dom/tree';
import { asciiLowerCase } from '../../dom/web-idl';
import { copyOf, intern } from '../../xml/strings';
import type { XmlName } from '../../xml/xml-name';
import { anyOf, compileComplex } from './compiler';
import { parseSelectors } from './parser';
import { query, type Test } from './query';
import { parentElement } from './relations';
import { specificityOf } from './specificity';
import type { ComplexSelector, SelectorList } from './syntax';

interface Compiled {
  readonly test: Test;
  /** Where every match must have one of a few local names. */
  readonly localNames: readonly string[] | null;
  /** Where the whole selector is one ID. */
  readonly id: string | null;
}

const CACHE_CAPACITY = 512;
const LONGEST_CACHED = 4096;
const MOST_NAMES_TO_SCAN = 16;
const cache = new Map<string, Compiled>();

export function matches(element: Element, selectors: string): boolean {
  return passes(element, compiled(selectors).test);
}

export function closest(start: Element, selectors: string): Element | null {
  const { test } = compiled(selectors);
  let element: Element | null = start;
  query.begin(start);
  while (element !== null && !test(element)) element = parentElement(element);
  query.end();
  return element;
}

export function selectFirst(root: ParentNode, selectors: string): Element | null {
  const selector = compiled(selectors);
  if (selector.id !== null && isDocument(root) && root.compatMode === 'CSS1Compat') {
    const element = elementWithId(root, selector.id, 'named');
    if (element === null || passes(element, selector.test)) return element;
  }
  return select(root, selector, 1)[0] ?? null;
}

export function selectAll(root: ParentNode, selectors: string): Element[] {
  return select(root, compiled(selectors), Infinity);
}

/** Each selector of a style rule's list. */
export function compileSelector(selectors: string): { matches: Test; specificity: number }[] {
  return parseSelectors(selectors).map((selector) => {
    const test = compileComplex(selector);
    return { matches: (element) => passes(element, test), specificity: specificityOf(selector) };
  });
}

function passes(element: Element, test: Test): boolean {
  query.begin(element);
  const result = test(element);
  query.end();
  return result;
}

function select(root: ParentNode, { test, localNames }: Compiled, most: number): Element[] {
  const found: Element[] = [];
  query.begin(root);
  if (root[kOwnerDocument][kStore] === null) {
    collect(root, test, localNames?.length === 1 ? localNames[0] : null, found, most);
  } else {
    const accepts = localNames && ((name: XmlName): boolean => localNames.includes(name.localName));
    forEachElementNamed(root, accepts, (element) => !test(element) || found.push(element) < most);
  }
  query.end();
  return found;
}

/** The walk for a tree with nothing deferred, written out since most queries spend their time here. */
function collect(root: NodeImpl, test: Test, localName: string | null, found: Element[], most: number): void {
  for (let node: NodeImpl | null = firstChildOf(root); node !== null;) {
    if (
      (node[kFlags] & NODE_TYPE) === ELEMENT_NODE &&
      (localName === null || node[kName]!.localName === localName)
    ) {
      if (test(node as Element) && found.push(node as Element) === most) return;
    }
    let next: NodeImpl | null = node[kFirstChild] ?? node[kNextSibling];
    for (; next === null; next = node[kNextSibling]) if ((node = node[kOwnerNode]) === root) return;
    node = next;
  }
}

function compiled(selectors: string): Compiled {
  let result = cache.get(selectors);
  if (result === undefined) {
    const text = copyOf(selectors);
    const list = parseSelectors(text);
    result = { test: anyOf(list.map(compileComplex)), localNames: localNamesOf(list), id: loneIdOf(list) };
    if (cache.size === CACHE_CAPACITY) cache.delete(cache.keys().next().value!);
    if (text.length <= LONGEST_CACHED) cache.set(text, result);
  }
  return result;
}

function localNamesOf(list: SelectorList): string[] | null {
  const names = list.map(subjectNameOf);
  if (names.length > MOST_NAMES_TO_SCAN || !names.every((name) => name !== null)) return null;
  return [...new Set([...names, ...names.map(asciiLowerCase)])].map(intern);
}

function subjectNameOf(selector: ComplexSelector): string | null {
  const [first] = selector.at(-1)!.compound;
  return first.kind === 'type' ? first.name : null;
}

function loneIdOf(list: SelectorList): string | null {
  const [first, ...others] = list.flat().flatMap((step) => step.compound);
  return others.length === 0 && first.kind === 'id' ? first.name : null;
}
