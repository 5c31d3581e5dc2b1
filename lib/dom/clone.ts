// https://dom.spec.whatwg.org/#concept-node-clone and https://www.w3.org/TR/DOM-Level-3-Core/core.html#Core-Document-importNode
import type { Attr } from './attr';
import { becomeParent, holdsString } from './attribute-children';
import { attributesOf, initAttributes } from './attribute-list';
import { addDefaults } from './default-attributes';
import { describe } from './describe';
import type { Document } from './document';
import { fail } from './dom-exception';
import type { Element } from './element';
import { expandReference } from './entity-expansion';
import type { EntityReference } from './entity-reference';
import { HAS_USER_DATA, ID, READONLY, SHADOW_ROOT, SPECIFIED } from './flags';
import {
  kCloningSteps,
  kCopy,
  kDtd,
  kFlags,
  kLink,
  kNextSibling,
  kOwnerDocument,
  kOwnerNode,
  kRules,
  kSource,
  kValue,
} from './internals';
import { batch } from './mutation/reactions';
import type { NodeImpl } from './node';
import { ENTITY_REFERENCE_NODE } from './node-type';
import type { ParentNode } from './parent-node';
import { descendantTextOf } from './text-content';
import { documentOf, firstChildOf, isAttr, isDoctype, isDocument, isElement, rulesOf, typeOf } from './tree';
import { NODE_CLONED, NODE_IMPORTED, notifyUserData } from './user-data';

export function clone(node: NodeImpl, deep: boolean): NodeImpl {
  if (node[kFlags] & SHADOW_ROOT) fail('NotSupportedError', 'Cannot clone a shadow root');
  return batch(() => new Copier(false).copyTree(node, documentOf(node), deep));
}

export function importNode(node: NodeImpl, document: Document, deep: boolean): NodeImpl {
  if (isDocument(node) || node[kFlags] & SHADOW_ROOT || (isDoctype(node) && document[kRules].bindsDoctypes)) {
    fail('NotSupportedError', `Cannot import ${describe(node)}`);
  }
  return batch(() => new Copier(true).copyTree(node, document, deep));
}

/** Links copies of one node's children into another, which passes on whether it is read-only. */
export function cloneChildren(from: NodeImpl, to: ParentNode): void {
  const copier = new Copier(false);
  copier.enqueue(from, to);
  copier.finish();
}

class Copier {
  /** Nodes whose children are yet to be copied, each with its copy. */
  private readonly pending: [NodeImpl, ParentNode][] = [];

  constructor(private readonly isImport: boolean) {}

  readonly enqueue = (from: NodeImpl, to: ParentNode): void => void this.pending.push([from, to]);

  copyTree(root: NodeImpl, document: Document, deep: boolean): NodeImpl {
    const copy = this.copyNode(root, document, deep, 0);
    if (this.takesChildren(root, deep)) this.copyChildren(root, copy as ParentNode);
    this.finish();
    return copy;
  }

  finish(): void {
    for (const [from, to] of this.pending) this.copyChildren(from, to);
  }

  private takesChildren(node: NodeImpl, deep: boolean): boolean {
    if (typeOf(node) === ENTITY_REFERENCE_NODE) return !this.isImport;
    return deep && !isAttr(node);
  }

  private copyChildren(root: NodeImpl, rootCopy: ParentNode): void {
    let parent = rootCopy;
    for (let node: NodeImpl | null = firstChildOf(root); node !== null;) {
      const copy = this.copyNode(node, parent[kOwnerDocument], true, parent[kFlags] & READONLY);
      parent[kLink](copy, null);
      const first: NodeImpl | null = this.takesChildren(node, true) ? firstChildOf(node) : null;
      if (first !== null) {
        parent = copy as ParentNode;
        node = first;
        continue;
      }
      while (node[kNextSibling] === null && parent !== rootCopy) {
        node = node[kOwnerNode];
        parent = parent[kOwnerNode];
      }
      node = node[kNextSibling];
    }
  }

  private copyNode(node: NodeImpl, document: Document, deep: boolean, readonlyBit: number): NodeImpl {
    const copy = node[kCopy](document);
    copy[kFlags] |= readonlyBit;
    if (!this.isImport && node[kSource] !== null) copy[kSource] = node[kSource];
    if (node[kFlags] & HAS_USER_DATA) notifyUserData(this.isImport ? NODE_IMPORTED : NODE_CLONED, node, copy);
    if (isElement(node)) this.completeElement(node, copy as Element, deep);
    else if (isAttr(node)) this.completeAttribute(node, copy as Attr);
    else if (this.isImport && typeOf(node) === ENTITY_REFERENCE_NODE)
      expandReference(copy as EntityReference);
    return copy;
  }

  private completeElement(element: Element, copy: Element, deep: boolean): void {
    const document = copy[kOwnerDocument];
    const swapsDefaults = this.isImport && document[kRules].tracksDefaults;
    let attributes = attributesOf(element);
    if (swapsDefaults) attributes = attributes.filter((attribute) => attribute.specified);
    if (attributes.length > 0)
      initAttributes(
        copy,
        attributes.map((attribute) => this.copyAttribute(attribute, copy)),
      );
    if (swapsDefaults && document[kDtd] !== null) addDefaults(copy);
    element[kCloningSteps](copy, deep, this.enqueue);
  }

  private copyAttribute(attribute: Attr, owner: Element): Attr {
    const copy = this.copyNode(attribute, owner[kOwnerDocument], true, owner[kFlags] & READONLY) as Attr;
    if (!this.isImport) copy[kFlags] = (copy[kFlags] & ~SPECIFIED) | (attribute[kFlags] & (SPECIFIED | ID));
    return copy;
  }

  private completeAttribute(attribute: Attr, copy: Attr): void {
    if (holdsString(attribute) || !rulesOf(copy).attributesAreSubtrees) return;
    becomeParent(copy);
    this.copyChildren(attribute, copy);
    if (this.isImport) copy[kValue] = descendantTextOf(copy);
  }
}
