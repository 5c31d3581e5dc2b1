import type { XmlName } from '../xml/xml-name';
import type { Attr } from './attr';
import {
  attributeByName,
  attributeByNamespace,
  attributesOf,
  attributeValue,
  NO_ATTRIBUTES,
} from './attribute-list';
import type { Document } from './document';
import { HTML_NAME, SYNC_DATA } from './flags';
import { htmlNameFlag } from './html-name';
import {
  kAdoptingSteps,
  kAttributeChanged,
  kAttributeMap,
  kAttributes,
  kChildList,
  kCloningSteps,
  kCopy,
  kCreateElement,
  kFirstChild,
  kFlags,
  kName,
  kNextSibling,
  kNodeName,
  kOwnerDocument,
  kOwnerNode,
  kPreviousSibling,
  kRecord,
  kRules,
  kSource,
  kStore,
  kSyncChildren,
  kValue,
} from './internals';
import { createMap, type NamedNodeMap } from './lists/named-node-map';
import { ChildNodeMixin, ElementSearchMixin, ElementSiblingsMixin, ParentNodeMixin } from './mixins';
import * as edit from './mutation/attributes';
import { insertAdjacent, type InsertPosition } from './mutation/node-lists';
import { setPrefix } from './mutation/rename';
import { NodeImpl } from './node';
import { ELEMENT_NODE } from './node-type';
import { ParentNode } from './parent-node';
import { NO_SOURCE } from './source-position';
import { isElement, isNode } from './tree';
import { type TypeInfo, typeInfoOf } from './type-info';
import {
  defineInterface,
  illegalConstructor,
  include,
  inheritDirectly,
  requireArguments,
  toDomString,
  toNamespace,
  toNullableString,
  wrongType,
} from './web-idl';

/** https://dom.spec.whatwg.org/#interface-element */
export class Element extends ParentNode {
  declare [kName]: XmlName;
  /** Read them through `attributesOf`, which first fetches them from the deferred store. */
  [kAttributes]: Attr[];
  declare [kAttributeMap]: NamedNodeMap | null;
  /** The element's place in the deferred store, while SYNC_DATA or SYNC_CHILDREN is set. */
  declare [kRecord]: number;

  /** @internal */
  constructor(name: XmlName, document: Document) {
    super();
    if (document === undefined) illegalConstructor();
    const flags = ELEMENT_NODE | htmlNameFlag(name, document);
    // Two lists of assignments on purpose: one that sees a single class is five times faster than one that sees
    // HTML's many. Those make do with the prototype's defaults for what they seldom need.
    if (new.target === Element) {
      this[kFlags] = flags;
      this[kOwnerNode] = this[kOwnerDocument] = document;
      this[kPreviousSibling] = this[kNextSibling] = this[kFirstChild] = null;
      this[kName] = name;
      this[kAttributes] = NO_ATTRIBUTES;
      this[kChildList] = this[kAttributeMap] = null;
      this[kRecord] = 0;
      this[kSource] = NO_SOURCE;
    } else {
      this[kFlags] = flags;
      this[kOwnerNode] = this[kOwnerDocument] = document;
      this[kPreviousSibling] = this[kNextSibling] = this[kFirstChild] = null;
      this[kName] = name;
      this[kAttributes] = NO_ATTRIBUTES;
    }
  }

  [kNodeName](): string {
    return this[kFlags] & HTML_NAME ? this[kName].upperCase : this[kName].qualifiedName;
  }

  /** A copy without attributes. */
  [kCopy](document: Document): Element {
    return document[kCreateElement](this[kName]);
  }

  override [kSyncChildren](): void {
    this[kOwnerDocument][kStore]!.makeChildren(this);
  }

  /** Is called if the element REACTS. Null stands for an absent attribute. It must run no client code. */
  [kAttributeChanged](_name: XmlName, _oldValue: string | null, _value: string | null): void {}

  /** `copy` has its attributes. `cloneChildren` queues a fragment that the element hosts. */
  [kCloningSteps](
    _copy: Element,
    _deep: boolean,
    _cloneChildren: (from: ParentNode, to: ParentNode) => void,
  ): void {}

  /** `adopt` queues a fragment that the element hosts. */
  [kAdoptingSteps](_oldDocument: Document, _adopt: (root: NodeImpl, document: Document) => void): void {}

  get tagName(): string {
    return this[kFlags] & HTML_NAME ? this[kName].upperCase : this[kName].qualifiedName;
  }

  override get namespaceURI(): string | null {
    return this[kName].namespaceURI;
  }

  override get prefix(): string | null {
    return this[kName].prefix;
  }

  /** Has an effect under `w3c` rules only. */
  override set prefix(prefix: string | null) {
    setPrefix(this, toNullableString(prefix) || null);
  }

  /** Under `w3c` rules this is null for a node made without namespaces. */
  override get localName(): string {
    const name = this[kName];
    return name.namespaceAware ? name.localName : null!;
  }

  get id(): string {
    return attributeValue(this, 'id') ?? '';
  }

  set id(value: string) {
    edit.setAttributeValue(this, 'id', toDomString(value));
  }

  get className(): string {
    return attributeValue(this, 'class') ?? '';
  }

  set className(value: string) {
    edit.setAttributeValue(this, 'class', toDomString(value));
  }

  override get attributes(): NamedNodeMap {
    return (this[kAttributeMap] ??= createMap(this, attributesOf(this)));
  }

  get schemaTypeInfo(): TypeInfo {
    return typeInfoOf(this);
  }

  override hasAttributes(): boolean {
    return (this[kFlags] & SYNC_DATA) !== 0 || this[kAttributes].length > 0;
  }

  getAttributeNames(): string[] {
    return attributesOf(this).map((attribute) => attribute[kName].qualifiedName);
  }

  /** Where there is no such attribute, this is null, or '' under `w3c` rules. */
  getAttribute(qualifiedName: string): string | null {
    requireArguments(arguments.length, 1, 'getAttribute');
    return valueOf(this, attributeByName(this, toDomString(qualifiedName)));
  }

  getAttributeNS(namespace: string | null, localName: string): string | null {
    requireArguments(arguments.length, 2, 'getAttributeNS');
    return valueOf(this, byNamespace(this, namespace, localName));
  }

  getAttributeNode(qualifiedName: string): Attr | null {
    requireArguments(arguments.length, 1, 'getAttributeNode');
    return attributeByName(this, toDomString(qualifiedName));
  }

  getAttributeNodeNS(namespace: string | null, localName: string): Attr | null {
    requireArguments(arguments.length, 2, 'getAttributeNodeNS');
    return byNamespace(this, namespace, localName);
  }

  hasAttribute(qualifiedName: string): boolean {
    requireArguments(arguments.length, 1, 'hasAttribute');
    return attributeByName(this, toDomString(qualifiedName)) !== null;
  }

  hasAttributeNS(namespace: string | null, localName: string): boolean {
    requireArguments(arguments.length, 2, 'hasAttributeNS');
    return byNamespace(this, namespace, localName) !== null;
  }

  setAttribute(qualifiedName: string, value: string): void {
    requireArguments(arguments.length, 2, 'setAttribute');
    edit.setAttributeByName(this, toDomString(qualifiedName), toDomString(value));
  }

  setAttributeNS(namespace: string | null, qualifiedName: string, value: string): void {
    requireArguments(arguments.length, 3, 'setAttributeNS');
    const { qualifiedAttribute } = this[kOwnerDocument][kRules].names;
    const name = qualifiedAttribute.get(toNamespace(namespace), toDomString(qualifiedName));
    edit.setAttributeByNamespace(this, name, toDomString(value));
  }

  setAttributeNode(attr: Attr): Attr | null {
    return edit.setAttributeNode(this, edit.toAttr(attr, 'setAttributeNode'), 'name');
  }

  setAttributeNodeNS(attr: Attr): Attr | null {
    return edit.setAttributeNode(this, edit.toAttr(attr, 'setAttributeNodeNS'), 'namespace');
  }

  toggleAttribute(qualifiedName: string, force?: boolean): boolean {
    requireArguments(arguments.length, 1, 'toggleAttribute');
    return edit.toggleAttribute(
      this,
      toDomString(qualifiedName),
      force === undefined ? force : Boolean(force),
    );
  }

  removeAttribute(qualifiedName: string): void {
    requireArguments(arguments.length, 1, 'removeAttribute');
    edit.removeAttribute(this, attributeByName(this, toDomString(qualifiedName)));
  }

  removeAttributeNS(namespace: string | null, localName: string): void {
    requireArguments(arguments.length, 2, 'removeAttributeNS');
    edit.removeAttribute(this, byNamespace(this, namespace, localName));
  }

  removeAttributeNode(attr: Attr): Attr {
    return edit.removeExistingAttribute(this, edit.toAttr(attr, 'removeAttributeNode'), attr.name);
  }

  setIdAttribute(qualifiedName: string, isId: boolean): void {
    edit.setIsId(this, attributeByName(this, toDomString(qualifiedName)), qualifiedName, isId);
  }

  setIdAttributeNS(namespace: string | null, localName: string, isId: boolean): void {
    edit.setIsId(this, byNamespace(this, namespace, localName), localName, isId);
  }

  setIdAttributeNode(attr: Attr, isId: boolean): void {
    edit.setIsId(this, edit.toAttr(attr, 'setIdAttributeNode'), attr.name, isId);
  }

  insertAdjacentElement<Inserted extends Element>(where: InsertPosition, element: Inserted): Inserted | null {
    if (!isNode(element) || !isElement(element)) wrongType(element, 'an Element', 'insertAdjacentElement');
    return insertAdjacent(this, toDomString(where), element) ? element : null;
  }

  insertAdjacentText(where: InsertPosition, data: string): void {
    requireArguments(arguments.length, 2, 'insertAdjacentText');
    insertAdjacent(this, toDomString(where), this[kOwnerDocument].createTextNode(data));
  }
}

export interface Element extends ParentNodeMixin, ChildNodeMixin, ElementSiblingsMixin, ElementSearchMixin {
  get ownerDocument(): Document;
}

inheritDirectly(Element, NodeImpl);
include(Element, ParentNodeMixin, ChildNodeMixin, ElementSiblingsMixin, ElementSearchMixin);
defineInterface(Element, 'Element');
Element.prototype[kAttributeMap] = null;

function byNamespace(element: Element, namespace: unknown, localName: unknown): Attr | null {
  return attributeByNamespace(element, toNamespace(namespace), toDomString(localName));
}

function valueOf(element: Element, attribute: Attr | null): string | null {
  return attribute === null ? element[kOwnerDocument][kRules].absentAttribute : attribute[kValue];
}
