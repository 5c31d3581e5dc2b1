// Reading the tree from inside: type tests, links and walks. None of it recurses.
import type { Attr } from './attr';
import type { CharacterData } from './character-data';
import type { ChildNode } from './child-node';
import type { Document } from './document';
import type { DocumentFragment } from './document-fragment';
import type { DocumentType } from './document-type';
import type { Element } from './element';
import { ATTACHED, FIRST_CHILD, NODE_TYPE, OWNED, READONLY, SHADOW_ROOT, SYNC_CHILDREN } from './flags';
import {
  kFirstChild,
  kFlags,
  kHost,
  kNextSibling,
  kOwnerDocument,
  kOwnerNode,
  kPreviousSibling,
  kRules,
  kSyncChildren,
} from './internals';
import type { NodeImpl } from './node';
import * as type from './node-type';
import type { ParentNode } from './parent-node';
import type { RuleSet } from './rules';
import type { Text } from './text';
import { wrongType } from './web-idl';

export function isNode(value: unknown): value is NodeImpl {
  return value != null && (value as NodeImpl)[kFlags] !== undefined;
}

/** Web IDL's conversion of an argument to Node. */
export function toNode(value: unknown, method: string): NodeImpl {
  return isNode(value) ? value : wrongType(value, 'a Node', method);
}

export function typeOf(node: NodeImpl): number {
  return node[kFlags] & NODE_TYPE;
}

export function isElement(node: NodeImpl): node is Element {
  return typeOf(node) === type.ELEMENT_NODE;
}

export function isAttr(node: NodeImpl): node is Attr {
  return typeOf(node) === type.ATTRIBUTE_NODE;
}

export function isDocument(node: NodeImpl): node is Document {
  return typeOf(node) === type.DOCUMENT_NODE;
}

export function isDoctype(node: NodeImpl): node is DocumentType {
  return typeOf(node) === type.DOCUMENT_TYPE_NODE;
}

export function isFragment(node: NodeImpl): node is DocumentFragment {
  return typeOf(node) === type.DOCUMENT_FRAGMENT_NODE;
}

/** A Text node or a CDATA section. */
export function isText(node: NodeImpl): node is Text {
  const nodeType = typeOf(node);
  return nodeType === type.TEXT_NODE || nodeType === type.CDATA_SECTION_NODE;
}

export function isCharacterData(node: NodeImpl): node is CharacterData {
  const nodeType = typeOf(node);
  return isText(node) || nodeType === type.COMMENT_NODE || nodeType === type.PROCESSING_INSTRUCTION_NODE;
}

/** False for entities and all that stands for them. */
export function isWritable(node: NodeImpl): boolean {
  return (node[kFlags] & READONLY) === 0;
}

/** The node document, which for a document is itself. */
export function documentOf(node: NodeImpl): Document {
  const owner = node[kOwnerNode];
  return node[kFlags] & OWNED ? owner[kOwnerDocument] : (owner as Document);
}

export function rulesOf(node: NodeImpl): RuleSet {
  return documentOf(node)[kRules];
}

export function parentOf(node: NodeImpl): ParentNode | null {
  return (node[kFlags] & (OWNED | ATTACHED)) === OWNED ? node[kOwnerNode] : null;
}

/** The parent, an attribute's element, or the doctype of an entity or a notation. */
export function containerOf(node: NodeImpl): ParentNode | null {
  return node[kFlags] & OWNED ? node[kOwnerNode] : null;
}

/** The nearest element above a node, past any entity references. */
export function enclosingElementOf(node: NodeImpl): Element | null {
  let container = containerOf(node);
  while (container !== null && !isElement(container)) container = containerOf(container);
  return container;
}

export function firstChildOf(node: NodeImpl): ChildNode | null {
  if (node[kFlags] & SYNC_CHILDREN) (node as ParentNode)[kSyncChildren]();
  return node[kFirstChild];
}

export function lastChildOf(node: NodeImpl): ChildNode | null {
  const first = firstChildOf(node);
  return first === null ? null : first[kPreviousSibling];
}

export function previousSiblingOf(node: NodeImpl): ChildNode | null {
  return node[kFlags] & FIRST_CHILD ? null : node[kPreviousSibling];
}

export function childrenOf(node: NodeImpl): ChildNode[] {
  const children: ChildNode[] = [];
  for (let child = firstChildOf(node); child !== null; child = child[kNextSibling]) children.push(child);
  return children;
}

/** The node itself if it is an element, or else its next sibling that is. */
export function elementFrom(node: ChildNode | null): Element | null {
  while (node !== null && !isElement(node)) node = node[kNextSibling];
  return node;
}

export function elementBackFrom(node: ChildNode | null): Element | null {
  while (node !== null && !isElement(node)) node = previousSiblingOf(node);
  return node;
}

export function rootOf(node: NodeImpl): NodeImpl {
  for (let parent = parentOf(node); parent !== null; parent = parentOf(node)) node = parent;
  return node;
}

export function shadowIncludingRootOf(node: NodeImpl): NodeImpl {
  let root = rootOf(node);
  while (root[kFlags] & SHADOW_ROOT) root = rootOf((root as DocumentFragment)[kHost]!);
  return root;
}

export function isInclusiveAncestor(ancestor: NodeImpl, node: NodeImpl | null): boolean {
  if (ancestor[kFirstChild] === null) return node === ancestor;
  while (node !== null && node !== ancestor) node = parentOf(node);
  return node !== null;
}

/** The next node in tree order, within `root` (null for no bound). */
export function following(node: NodeImpl, root: NodeImpl | null): ChildNode | null {
  return firstChildOf(node) ?? followingSubtree(node, root);
}

/** The next node in tree order that is not a descendant of `node`. */
export function followingSubtree(node: NodeImpl, root: NodeImpl | null): ChildNode | null {
  for (
    let current: NodeImpl | null = node;
    current !== root && current !== null;
    current = parentOf(current)
  ) {
    const next = current[kNextSibling];
    if (next !== null) return next;
  }
  return null;
}

/** The previous node in tree order, down to `root` itself. */
export function preceding(node: NodeImpl, root: NodeImpl | null): NodeImpl | null {
  if (node === root) return null;
  const previous = previousSiblingOf(node);
  return previous === null ? parentOf(node) : lastInclusiveDescendantOf(previous);
}

function lastInclusiveDescendantOf(node: NodeImpl): NodeImpl {
  for (let last = lastChildOf(node); last !== null; last = lastChildOf(node)) node = last;
  return node;
}
