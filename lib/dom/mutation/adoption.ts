// Moving nodes to another document. https://dom.spec.whatwg.org/#concept-node-adopt
import type { Attr } from '../attr';
import { becomeString, holdsString } from '../attribute-children';
import { attributesOf } from '../attribute-list';
import { addDefaults, dropDefaults } from '../default-attributes';
import { describe } from '../describe';
import type { Document } from '../document';
import type { DocumentType } from '../document-type';
import { fail } from '../dom-exception';
import type { Element } from '../element';
import { expandReference } from '../entity-expansion';
import type { EntityReference } from '../entity-reference';
import { moveListeners } from '../events/listeners';
import { HAS_LISTENERS, HAS_USER_DATA, HTML_NAME, OWNED, SHADOW_ROOT, SPECIFIED, UNCLAIMED } from '../flags';
import { htmlNameFlag } from '../html-name';
import {
  kAdoptingSteps,
  kDtd,
  kEntities,
  kFirstChild,
  kFlags,
  kHost,
  kName,
  kNotations,
  kOrder,
  kOrigin,
  kOwnerDocument,
  kOwnerNode,
  kRules,
  kSource,
  kWatchers,
} from '../internals';
import type { NodeImpl } from '../node';
import * as type from '../node-type';
import type { ParentNode } from '../parent-node';
import { NO_SOURCE } from '../source-position';
import * as tree from '../tree';
import { NODE_ADOPTED, notifyUserData } from '../user-data';
import { removeAttribute } from './attributes';
import { announceRemoval, remove } from './children';
import { batch } from './reactions';
import { ensureWritable } from './validity';
import { submitAttributeEdit, submitChildEdit } from './veto';

export function adoptNode(node: NodeImpl, document: Document): void {
  const rules = document[kRules];
  const nodeType = tree.typeOf(node);
  if (nodeType === type.DOCUMENT_NODE || (nodeType === type.DOCUMENT_TYPE_NODE && rules.bindsDoctypes)) {
    fail('NotSupportedError', `Cannot adopt ${describe(node)}`);
  }
  if (node[kFlags] & SHADOW_ROOT) fail('HierarchyRequestError', 'Cannot adopt a shadow root');
  if (tree.isFragment(node) && node[kHost] !== null) return;
  ensureWritable(nodeType === type.ENTITY_REFERENCE_NODE ? (tree.parentOf(node) ?? document) : node);
  const parent = tree.parentOf(node);
  if (parent !== null) submitChildEdit(parent, null, null, node);
  if (tree.isAttr(node)) submitAttributeEdit(node.ownerElement, node[kName], null);
  if (parent !== null) announceRemoval(node);
  batch(() => {
    if (tree.isAttr(node)) {
      // An attached attribute reaches its document through its element, so it cannot stay on it and leave.
      const staysOn = !rules.attributesAreSubtrees && tree.documentOf(node) === document;
      if (node.ownerElement !== null && !staysOn) removeAttribute(node.ownerElement, node);
      node[kFlags] |= SPECIFIED;
    }
    remove(node);
    if (tree.documentOf(node) === document) notifyUserData(NODE_ADOPTED, node, null);
    adopt(node, document);
  });
}

/** Gives a node that has no container, with all that it holds, to a document. */
export function adopt(node: NodeImpl, document: Document): void {
  node[kFlags] &= ~UNCLAIMED;
  const pending: [NodeImpl, Document][] = [[node, document]];
  const enqueue = (root: NodeImpl, to: Document): void => void pending.push([root, to]);
  for (const [root, to] of pending) {
    const from = tree.documentOf(root);
    if (from === to) continue;
    moveSubtree(root, from, to, enqueue);
    // The old document may have numbered these nodes, and will not hear of their edits.
    from[kOrder]?.forgetTreeOf(root);
    from[kWatchers]?.adopted(root, from, to);
    to[kWatchers]?.adopted(root, from, to);
  }
}

type Enqueue = (root: NodeImpl, to: Document) => void;

function moveSubtree(root: NodeImpl, from: Document, to: Document, enqueue: Enqueue): void {
  if (!(root[kFlags] & OWNED)) root[kOwnerNode] = to;
  for (let node: NodeImpl | null = root; node !== null;) {
    moveNode(node, from, to, enqueue);
    // A reference has just been given new content.
    const isFilled: boolean = tree.typeOf(node) === type.ENTITY_REFERENCE_NODE;
    node = isFilled
      ? tree.followingSubtree(node, root)
      : (node[kFirstChild] ?? tree.followingSubtree(node, root));
  }
}

function moveNode(node: NodeImpl, from: Document, to: Document, enqueue: Enqueue): void {
  const source = node[kSource];
  if (typeof source === 'number' && source !== NO_SOURCE) {
    node[kSource] = from[kOrigin].locator?.locate(source) ?? NO_SOURCE;
  }
  if (node[kFlags] & HAS_USER_DATA) notifyUserData(NODE_ADOPTED, node, null);
  if (node[kFlags] & HAS_LISTENERS) moveListeners(node, from, to);

  switch (tree.typeOf(node)) {
    case type.ELEMENT_NODE:
      return moveElement(node as Element, from, to, enqueue);
    case type.ATTRIBUTE_NODE:
      return moveAttribute(node as Attr, to);
    case type.ENTITY_REFERENCE_NODE:
      (node as EntityReference)[kOwnerDocument] = to;
      return expandReference(node as EntityReference);
    case type.DOCUMENT_TYPE_NODE:
      return moveDoctype(node as DocumentType, from, to, enqueue);
    case type.DOCUMENT_FRAGMENT_NODE:
    case type.ENTITY_NODE:
      (node as ParentNode)[kOwnerDocument] = to;
  }
}

function moveElement(element: Element, from: Document, to: Document, enqueue: Enqueue): void {
  // What is deferred can only be made from the old document's store.
  tree.firstChildOf(element);
  dropDefaults(element);
  const attributes = attributesOf(element);
  element[kOwnerDocument] = to;
  element[kFlags] = (element[kFlags] & ~HTML_NAME) | htmlNameFlag(element[kName], to);
  for (const attribute of attributes) moveSubtree(attribute, from, to, enqueue);
  if (to[kDtd] !== null) addDefaults(element);
  element[kAdoptingSteps](from, enqueue);
}

function moveAttribute(attribute: Attr, to: Document): void {
  attribute[kFlags] |= SPECIFIED;
  if (holdsString(attribute)) return;
  if (to[kRules].attributesAreSubtrees) attribute[kOwnerDocument] = to;
  else becomeString(attribute);
}

function moveDoctype(doctype: DocumentType, from: Document, to: Document, enqueue: Enqueue): void {
  doctype[kOwnerDocument] = to;
  for (const node of [...(doctype[kEntities] ?? []), ...(doctype[kNotations] ?? [])]) {
    moveSubtree(node, from, to, enqueue);
  }
}
