// The DOM as XPath sees it: entity references are replaced by their content, a run of adjacent text is one node,
// and there is no doctype. https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#Mapping
import { ATTACHED, NODE_TYPE } from '../../../dom/flags';
import { kFirstChild, kFlags, kNextSibling, kValue } from '../../../dom/internals';
import type { NodeImpl } from '../../../dom/node';
import { DOCUMENT_TYPE_NODE, ENTITY_REFERENCE_NODE, TEXT_NODE } from '../../../dom/node-type';
import { descendantTextOf } from '../../../dom/text-content';
import * as dom from '../../../dom/tree';
import type { XmlName } from '../../../xml/xml-name';

function isReference(node: NodeImpl): boolean {
  return (node[kFlags] & NODE_TYPE) === ENTITY_REFERENCE_NODE;
}

/** The parent of an attribute or a namespace node is its element. */
export function parentOf(node: NodeImpl): NodeImpl | null {
  let parent = dom.containerOf(node);
  while (parent !== null && isReference(parent)) parent = dom.containerOf(parent);
  return parent;
}

export function rootOf(node: NodeImpl): NodeImpl {
  for (let parent = parentOf(node); parent !== null; parent = parentOf(node)) node = parent;
  return node;
}

// These four look through entity references. What they give may still fail `isInModel`.

export function firstChildOf(node: NodeImpl): NodeImpl | null {
  return node[kValue] === null ? forwardFrom(dom.firstChildOf(node)) : null;
}

export function lastChildOf(node: NodeImpl): NodeImpl | null {
  return node[kValue] === null ? backFrom(dom.lastChildOf(node)) : null;
}

export function nextSiblingOf(node: NodeImpl): NodeImpl | null {
  return forwardFrom(after(node));
}

export function previousSiblingOf(node: NodeImpl): NodeImpl | null {
  return backFrom(before(node));
}

/** The node itself, unless it is a reference. */
export function forwardFrom(node: NodeImpl | null): NodeImpl | null {
  while (node !== null && isReference(node)) node = dom.firstChildOf(node) ?? after(node);
  return node;
}

function backFrom(node: NodeImpl | null): NodeImpl | null {
  while (node !== null && isReference(node)) node = dom.lastChildOf(node) ?? before(node);
  return node;
}

function after(node: NodeImpl): NodeImpl | null {
  while (node[kNextSibling] === null) {
    const parent = dom.parentOf(node);
    if (parent === null || !isReference(parent)) return null;
    node = parent;
  }
  return node[kNextSibling];
}

function before(node: NodeImpl): NodeImpl | null {
  while (dom.previousSiblingOf(node) === null) {
    const parent = dom.parentOf(node);
    if (parent === null || !isReference(parent)) return null;
    node = parent;
  }
  return dom.previousSiblingOf(node);
}

/** A run of text is represented by its first node that is not empty. */
export function startsText(node: NodeImpl): boolean {
  if (!dom.isText(node) || node[kValue] === '') return false;
  let previous = previousSiblingOf(node);
  for (; previous !== null && dom.isText(previous); previous = previousSiblingOf(previous)) {
    if (previous[kValue] !== '') return false;
  }
  return true;
}

export function isInModel(node: NodeImpl): boolean {
  return dom.isText(node) ? startsText(node) : !isReference(node) && dom.typeOf(node) !== DOCUMENT_TYPE_NODE;
}

/** The node that stands for this one: for any part of a run of text, its start. */
export function representativeOf(node: NodeImpl): NodeImpl {
  let start = node;
  for (let part: NodeImpl | null = node; part !== null && dom.isText(part); part = previousSiblingOf(part)) {
    if (part[kValue] !== '') start = part;
  }
  return start;
}

/** Also one made without namespaces, as `setAttribute('xmlns:p', …)` makes it. */
export function isNamespaceDeclaration({ qualifiedName }: XmlName): boolean {
  return qualifiedName.startsWith('xmlns') && (qualifiedName.length === 5 || qualifiedName[5] === ':');
}

export function stringValueOf(node: NodeImpl): string {
  let text = node[kValue];
  if (text === null) {
    const child = node[kFirstChild];
    const isOnlyText =
      child !== null && child[kNextSibling] === null && (child[kFlags] & NODE_TYPE) === TEXT_NODE;
    return isOnlyText ? child[kValue]! : descendantTextOf(node);
  }
  if (node[kFlags] & ATTACHED || !dom.isText(node)) return text;
  for (let next = nextSiblingOf(node); next !== null && dom.isText(next); next = nextSiblingOf(next)) {
    text += next[kValue];
  }
  return text;
}
