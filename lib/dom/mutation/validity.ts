// The checks that come before an edit. https://dom.spec.whatwg.org/#concept-node-ensure-pre-insertion-validity
import { describe } from '../describe';
import type { Document } from '../document';
import { fail } from '../dom-exception';
import { HOSTS, READONLY, UNCLAIMED } from '../flags';
import { kFirstChild, kFlags, kHost, kRules } from '../internals';
import type { NodeImpl } from '../node';
import * as type from '../node-type';
import type { RuleSet } from '../rules';
import {
  childrenOf,
  documentOf,
  isDoctype,
  isDocument,
  isElement,
  isFragment,
  parentOf,
  typeOf,
} from '../tree';

const setOf = (...types: number[]): number => types.reduce((set, nodeType) => set | (1 << nodeType), 0);

const MISC = setOf(type.COMMENT_NODE, type.PROCESSING_INSTRUCTION_NODE);
const ATTRIBUTE_CONTENT = setOf(type.TEXT_NODE, type.ENTITY_REFERENCE_NODE);
const CONTENT = MISC | ATTRIBUTE_CONTENT | setOf(type.ELEMENT_NODE, type.CDATA_SECTION_NODE);
const DOCUMENT_CONTENT = MISC | setOf(type.ELEMENT_NODE, type.DOCUMENT_TYPE_NODE);

function allowedChildrenOf(parent: NodeImpl, rules: RuleSet): number {
  switch (typeOf(parent)) {
    case type.ELEMENT_NODE:
    case type.DOCUMENT_FRAGMENT_NODE:
      return CONTENT;
    case type.DOCUMENT_NODE:
      return DOCUMENT_CONTENT;
    case type.ATTRIBUTE_NODE:
      return rules.attributesAreSubtrees ? ATTRIBUTE_CONTENT : 0;
    default:
      return 0;
  }
}

export function ensureWritable(node: NodeImpl): void {
  if (node[kFlags] & READONLY) {
    fail(
      'NoModificationAllowedError',
      `Cannot change ${describe(node)}: entities and their content are read-only`,
    );
  }
}

export function ensureAdoptable(node: NodeImpl, document: Document): void {
  if (documentOf(node) !== document && !document[kRules].adoptsOnInsertion && !(node[kFlags] & UNCLAIMED)) {
    fail('WrongDocumentError', `Cannot use ${describe(node)} of another document: import or adopt it first`);
  }
}

export function ensureChildOf(parent: NodeImpl, child: NodeImpl): void {
  if (parentOf(child) !== parent) {
    fail('NotFoundError', `Cannot find ${describe(child)} among the children of ${describe(parent)}`);
  }
}

/** All the checks but those on a document's children taken together. */
export function ensureInsertable(parent: NodeImpl, node: NodeImpl, child: NodeImpl | null): void {
  const document = documentOf(parent);
  const rules = document[kRules];
  const allowed = allowedChildrenOf(parent, rules);
  const oldParent = parentOf(node);
  ensureWritable(parent);
  if (oldParent !== null) ensureWritable(oldParent);
  if (allowed === 0) fail('HierarchyRequestError', `Cannot give children to ${describe(parent)}`);
  ensureAdoptable(node, document);
  if (rules.checksTypeFirst) ensureAllowed(parent, node, allowed);
  ensureNoCycle(parent, node);
  if (child !== null) ensureChildOf(parent, child);
  if (!rules.checksTypeFirst) ensureAllowed(parent, node, allowed);
}

function ensureAllowed(parent: NodeImpl, node: NodeImpl, allowed: number): void {
  if (allowed & (1 << typeOf(node))) return;
  if (!isFragment(node))
    fail('HierarchyRequestError', `Cannot put ${describe(node)} into ${describe(parent)}`);
  if (allowed === CONTENT) return;
  for (const child of childrenOf(node)) ensureAllowed(parent, child, allowed);
}

export function ensureNoCycle(parent: NodeImpl, node: NodeImpl): void {
  // A node with nothing inside cannot be an ancestor, which spares a deep tree the walk to its root.
  if (node !== parent && node[kFirstChild] === null && !(node[kFlags] & HOSTS)) return;
  for (let ancestor: NodeImpl | null = parent; ancestor !== null; ancestor = parentOrHostOf(ancestor)) {
    if (ancestor === node) fail('HierarchyRequestError', `Cannot put ${describe(node)} inside itself`);
  }
}

function parentOrHostOf(node: NodeImpl): NodeImpl | null {
  return isFragment(node) ? node[kHost] : parentOf(node);
}

/** Checks the children that a document would have with `nodes` before `child`, and without those `leaving`. */
export function ensureDocumentShape(
  parent: NodeImpl,
  nodes: readonly NodeImpl[],
  child: NodeImpl | null,
  leaving: readonly NodeImpl[],
): void {
  if (!isDocument(parent)) return;
  const incoming = nodes.flatMap((node) => (isFragment(node) ? childrenOf(node) : node));
  if (!incoming.some((node) => isElement(node) || isDoctype(node))) return;
  const present: NodeImpl[] = childrenOf(parent);
  const place = child === null ? present.length : present.indexOf(child);
  const gone = new Set(leaving);
  const staying = (from: number, to?: number): NodeImpl[] =>
    present.slice(from, to).filter((node) => !gone.has(node));
  const children = [...staying(0, place), ...incoming, ...staying(place)];

  if (children.filter(isElement).length > 1)
    fail('HierarchyRequestError', 'A document has only one root element');
  if (children.filter(isDoctype).length > 1) fail('HierarchyRequestError', 'A document has only one doctype');
  const root = children.findIndex(isElement);
  if (parent[kRules].ordersDoctype && root >= 0 && children.findIndex(isDoctype) > root) {
    fail('HierarchyRequestError', 'The doctype must come before the root element');
  }
}
