// https://www.w3.org/TR/DOM-Level-3-Core/core.html#Document3-renameNode
import type { XmlName } from '../../xml/xml-name';
import type { Attr } from '../attr';
import { attributesOf } from '../attribute-list';
import { addDefaults, dropDefaults } from '../default-attributes';
import { describe } from '../describe';
import type { Document } from '../document';
import { fail } from '../dom-exception';
import type { Element } from '../element';
import { HTML_NAME } from '../flags';
import { htmlNameFlag } from '../html-name';
import {
  kCreateElement,
  kElementFactory,
  kFlags,
  kName,
  kRules,
  kValueChanges,
  kWatchers,
} from '../internals';
import { checkXmlName } from '../names';
import type { NodeImpl } from '../node';
import { childrenOf, documentOf, isAttr, isDocument, isElement, parentOf } from '../tree';
import { moveUserData, NODE_RENAMED, notifyUserData } from '../user-data';
import { relabelAttribute, removeAttribute, setAttributeNode } from './attributes';
import { insert, replace } from './children';
import { batch } from './reactions';
import { ensureWritable } from './validity';
import { vetoOver } from './veto';

export function renameNode(
  document: Document,
  node: NodeImpl,
  namespace: string | null,
  qualifiedName: string,
): NodeImpl {
  if (documentOf(node) !== document && !isDocument(node)) {
    fail('WrongDocumentError', `Cannot rename ${describe(node)} of another document`);
  }
  if (!isElement(node) && !isAttr(node)) {
    fail('NotSupportedError', `Cannot rename ${describe(node)}: only elements and attributes can be renamed`);
  }
  ensureWritable(node);
  const name = checkedName(node, namespace, qualifiedName);
  vetoOver(node)?.rename(node, name);
  return batch(() => {
    const oldName = node[kName];
    const renamed = isElement(node) ? renameElement(node, name) : renameAttribute(node, name);
    notifyUserData(NODE_RENAMED, node, renamed === node ? null : renamed);
    if (renamed !== node) moveUserData(node, renamed);
    reportRenaming(renamed, oldName);
    return renamed;
  });
}

export function setPrefix(node: Element | Attr, prefix: string | null): void {
  const oldName = node[kName];
  if (!documentOf(node)[kRules].prefixesMatter || prefix === oldName.prefix) return;
  ensureWritable(node);
  if (prefix !== null) checkXmlName(prefix, 'prefix');
  if (isAttr(node) && oldName.qualifiedName === 'xmlns') {
    fail('NamespaceError', 'The attribute "xmlns" cannot have a prefix');
  }
  const name = checkedName(
    node,
    oldName.namespaceURI,
    prefix === null ? oldName.localName : `${prefix}:${oldName.localName}`,
  );
  vetoOver(node)?.rename(node, name);
  batch(() => {
    if (isAttr(node)) relabelAttribute(node, name);
    else node[kName] = name;
    reportRenaming(node, oldName);
  });
}

function checkedName(node: Element | Attr, namespace: string | null, qualifiedName: string): XmlName {
  const { names } = documentOf(node)[kRules];
  return (isAttr(node) ? names.qualifiedAttribute : names.qualifiedElement).get(namespace, qualifiedName);
}

function reportRenaming(node: Element | Attr, oldName: XmlName): void {
  const document = documentOf(node);
  document[kValueChanges]++;
  document[kWatchers]?.renamed(node, oldName);
}

function renameAttribute(attribute: Attr, name: XmlName): Attr {
  const element = attribute.ownerElement;
  if (element !== null) removeAttribute(element, attribute);
  attribute[kName] = name;
  if (element !== null) setAttributeNode(element, attribute, 'namespace');
  return attribute;
}

function renameElement(element: Element, name: XmlName): Element {
  const document = documentOf(element);
  const successor = document[kElementFactory] === null ? element : document[kCreateElement](name);
  const renamed = successor.constructor === element.constructor ? element : successor;
  // The store describes the content by the old name.
  const children = childrenOf(element);
  dropDefaults(element);
  if (renamed === element) {
    element[kName] = name;
    element[kFlags] = (element[kFlags] & ~HTML_NAME) | htmlNameFlag(name, document);
  } else {
    for (const attribute of [...attributesOf(element)]) {
      removeAttribute(element, attribute);
      setAttributeNode(renamed, attribute, 'namespace');
    }
    for (const child of children) insert(renamed, child, null);
    const parent = parentOf(element);
    if (parent !== null) replace(parent, renamed, element);
  }
  addDefaults(renamed);
  return renamed;
}
