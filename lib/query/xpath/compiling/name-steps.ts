// The three kinds of step that most expressions are made of. Each reads the nodes' fields itself: the helpers that
// all the axes share see too many classes of node to be fast.
import { attributesOf } from '../../../dom/attribute-list';
import { forEachElementNamed } from '../../../dom/deferred/named-elements';
import type { Document } from '../../../dom/document';
import type { Element } from '../../../dom/element';
import { NODE_TYPE, SYNC_CHILDREN } from '../../../dom/flags';
import { kFirstChild, kFlags, kName, kNextSibling, kOwnerDocument, kValue } from '../../../dom/internals';
import { LiveSearch, type Search } from '../../../dom/lists/search-result';
import type { NodeImpl } from '../../../dom/node';
import { ELEMENT_NODE, ENTITY_REFERENCE_NODE } from '../../../dom/node-type';
import type { ParentNode } from '../../../dom/parent-node';
import { documentOf, firstChildOf } from '../../../dom/tree';
import type { Visitor, Walk } from '../context';
import { forwardFrom, nextSiblingOf } from '../model/tree';
import type { ElementTest, NameSet } from './node-tests';

export function childrenNamed(test: ElementTest, filter: Visitor | null): Walk {
  return (node, context, visit) => {
    if (node[kValue] !== null) return false;
    const names = test.in((node as ParentNode)[kOwnerDocument]);
    let child: NodeImpl | null = node[kFlags] & SYNC_CHILDREN ? firstChildOf(node) : node[kFirstChild];
    let hasMetReference = false;
    while (child !== null) {
      const type = child[kFlags] & NODE_TYPE;
      if (type === ENTITY_REFERENCE_NODE) {
        hasMetReference = true;
        child = forwardFrom(child);
        continue;
      }
      const isFound =
        type === ELEMENT_NODE && names.has(child[kName]!) && (filter === null || filter(child, context));
      if (isFound && visit(child, context)) return true;
      child = hasMetReference ? nextSiblingOf(child) : child[kNextSibling];
    }
    return false;
  };
}

export function attributeNamed(localName: string, filter: Visitor | null): Walk {
  return (node, context, visit) => {
    if ((node[kFlags] & NODE_TYPE) !== ELEMENT_NODE) return false;
    const attributes = attributesOf(node as Element);
    for (let i = 0; i < attributes.length; i++) {
      const name = attributes[i][kName];
      if (name.localName === localName && name.namespaceURI === null) {
        return (filter === null || filter(attributes[i], context)) && visit(attributes[i], context);
      }
    }
    return false;
  };
}

/** A shorter search is not worth an index. */
const LEAST_STEPS_TO_INDEX = 2000;
const MOST_INDEXED_NAMES = 32;

/** The keys of the tests that have cost a long search of each document. */
const longSearches = new WeakMap<NodeImpl, Set<string>>();

/**
 * A deferred subtree that lacks the name stays deferred. A name that a large document is searched for again is
 * taken from the index behind live lists, which edits keep up to date.
 */
export function descendantsNamed(test: ElementTest, filter: Visitor | null): Walk {
  return (node, context, visit) => {
    if (node[kValue] !== null) return false;
    const document = documentOf(node);
    const names = test.in(document);
    if (node === document && longSearches.get(document)?.has(names.key)) {
      const elements = new LiveSearch(document, searchFor(names));
      for (let i = 0, element; (element = elements.item(i)) !== null; i++) {
        if ((filter === null || filter(element, context)) && visit(element, context)) return true;
      }
      return false;
    }
    let isStopped = false;
    const steps = forEachElementNamed(node, names.acceptsName, (element) => {
      isStopped = (filter === null || filter(element, context)) && visit(element, context);
      return !isStopped;
    });
    if (node === document && steps >= LEAST_STEPS_TO_INDEX) noteLongSearch(document, names.key);
    return isStopped;
  };
}

function searchFor(names: NameSet): Search {
  return {
    key: names.key,
    acceptsName: names.acceptsName ?? undefined,
    matches: (element) => names.has(element[kName]),
  };
}

function noteLongSearch(document: Document, key: string): void {
  const keys = longSearches.get(document) ?? new Set();
  if (keys.size < MOST_INDEXED_NAMES) longSearches.set(document, keys.add(key));
}
