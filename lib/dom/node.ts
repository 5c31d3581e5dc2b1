import type { SourcePosition } from '../xml/declarations';
import type { XmlName } from '../xml/xml-name';
import { baseUriOf } from './base-uri';
import type { Child, ChildNode } from './child-node';
import { clone } from './clone';
import { summarize } from './describe';
import type { Document } from './document';
import { compareDocumentPosition, documentPositions } from './document-position';
import type { Element } from './element';
import { areEqual } from './equality';
import { EventTarget } from './events/event-target';
import { features } from './features';
import { ATTACHED, FIRST_CHILD, NODE_TYPE, OWNED, SYNC_CHILDREN, UNCLAIMED } from './flags';
import {
  kChildList,
  kCopy,
  kFirstChild,
  kFlags,
  kIsHtml,
  kName,
  kNextSibling,
  kNodeName,
  kOwnerNode,
  kPreviousSibling,
  kSource,
  kSyncChildren,
  kValue,
} from './internals';
import { createChildList } from './lists/child-list';
import type { NamedNodeMap } from './lists/named-node-map';
import type { NodeList } from './lists/node-list';
import { preInsert, preRemove, replaceChild } from './mutation/children';
import { normalize } from './mutation/normalize';
import { isDefaultNamespace, locatePrefix, lookupNamespace } from './namespace-lookup';
import { nodeTypes } from './node-type';
import type { Parent, ParentNode } from './parent-node';
import { amendPosition, positionOf } from './source-position';
import { claimsFeature, supportsFeature } from './supported-features';
import { setNodeValue, setTextContent, textContentOf } from './text-content';
import * as tree from './tree';
import { getUserData, setUserData, type UserDataHandler } from './user-data';
import {
  defineInterface,
  illegalConstructor,
  requireArguments,
  toDomString,
  toNamespace,
  toNullableString,
} from './web-idl';

type NodeConstants = typeof nodeTypes & typeof documentPositions;

/** Carries the type of the constants that `defineInterface` puts on the class and on its prototype. */
const NodeBase = EventTarget as NodeConstants & (new () => EventTarget & NodeConstants);

/**
 * The Node interface. Each accessor is defined here once and serves every subclass, since libraries take them
 * from this prototype.
 *
 * The base classes assign no fields: each concrete class assigns its own, so that every assignment
 * sees one shape of object.
 */
export abstract class NodeImpl extends NodeBase {
  declare [kFlags]: number;
  /** The container if the node is OWNED, or else the document. */
  declare [kOwnerNode]: ParentNode;

  // A subclass has these fields only if it needs them. The others read null from this prototype.
  declare [kPreviousSibling]: ChildNode | null;
  declare [kNextSibling]: ChildNode | null;
  declare [kFirstChild]: ChildNode | null;
  declare [kChildList]: NodeList<ChildNode> | null;
  declare [kName]: XmlName | null;
  declare [kValue]: string | null;
  /** An offset into the text of the node's document (-1 for none), or a position that stands alone. */
  declare [kSource]: number | SourcePosition | null;

  /** @internal */
  constructor() {
    super();
    if (new.target === NodeImpl) illegalConstructor();
  }

  abstract [kNodeName](): string;
  /** A copy without children. */
  abstract [kCopy](document: Document): NodeImpl;

  get nodeType(): number {
    return this[kFlags] & NODE_TYPE;
  }

  get nodeName(): string {
    return this[kNodeName]();
  }

  get nodeValue(): string | null {
    return this[kValue];
  }

  set nodeValue(value: string | null) {
    setNodeValue(this, toNullableString(value) ?? '');
  }

  get textContent(): string | null {
    return textContentOf(this);
  }

  set textContent(value: string | null) {
    setTextContent(this, toNullableString(value) ?? '');
  }

  get ownerDocument(): Document | null {
    return tree.isDocument(this) || this[kFlags] & UNCLAIMED ? null : tree.documentOf(this);
  }

  // The links are read here rather than through tree.ts, so that a client's walk has call sites of its own.
  get parentNode(): Parent | null {
    return (this[kFlags] & (OWNED | ATTACHED)) === OWNED ? (this[kOwnerNode] as Parent) : null;
  }

  get parentElement(): Element | null {
    const parent = tree.parentOf(this);
    return parent !== null && tree.isElement(parent) ? parent : null;
  }

  get firstChild(): Child | null {
    if (this[kFlags] & SYNC_CHILDREN) (this as NodeImpl as ParentNode)[kSyncChildren]();
    return this[kFirstChild] as Child | null;
  }

  get lastChild(): Child | null {
    return tree.lastChildOf(this) as Child | null;
  }

  get previousSibling(): Child | null {
    return this[kFlags] & FIRST_CHILD ? null : (this[kPreviousSibling] as Child | null);
  }

  get nextSibling(): Child | null {
    return this[kNextSibling] as Child | null;
  }

  get childNodes(): NodeList<Child> {
    return (this[kChildList] ?? createChildList(this)) as NodeList<Child>;
  }

  get isConnected(): boolean {
    return tree.isDocument(tree.shadowIncludingRootOf(this));
  }

  get baseURI(): string | null {
    return baseUriOf(this);
  }

  /** Where a parsed XML node starts, counted from 1. Not in the standards. */
  get lineNumber(): number | undefined {
    return positionOf(this)?.line;
  }

  set lineNumber(line: number | undefined) {
    amendPosition(this, { line });
  }

  /** Where a parsed XML node starts, counted from 1. Not in the standards. */
  get columnNumber(): number | undefined {
    return positionOf(this)?.column;
  }

  set columnNumber(column: number | undefined) {
    amendPosition(this, { column });
  }

  hasChildNodes(): boolean {
    return tree.firstChildOf(this) !== null;
  }

  getRootNode(options: { composed?: boolean } | null = {}): NodeImpl {
    return options?.composed ? tree.shadowIncludingRootOf(this) : tree.rootOf(this);
  }

  contains(other: NodeImpl | null): boolean {
    requireArguments(arguments.length, 1, 'contains');
    return other != null && tree.isInclusiveAncestor(this, tree.toNode(other, 'contains'));
  }

  appendChild<Added extends NodeImpl>(node: Added): Added {
    preInsert(this, tree.toNode(node, 'appendChild'), null);
    return node;
  }

  insertBefore<Added extends NodeImpl>(node: Added, child: NodeImpl | null): Added {
    // xmldom lets the second argument be left out, and its clients work on XML.
    if (arguments.length < 2 && tree.documentOf(this)[kIsHtml])
      requireArguments(arguments.length, 2, 'insertBefore');
    preInsert(
      this,
      tree.toNode(node, 'insertBefore'),
      child == null ? null : tree.toNode(child, 'insertBefore'),
    );
    return node;
  }

  replaceChild<Removed extends NodeImpl>(node: NodeImpl, child: Removed): Removed {
    replaceChild(this, tree.toNode(node, 'replaceChild'), tree.toNode(child, 'replaceChild'));
    return child;
  }

  removeChild<Removed extends NodeImpl>(child: Removed): Removed {
    preRemove(this, child);
    return child;
  }

  cloneNode(deep = false): this {
    return clone(this, Boolean(deep)) as this;
  }

  normalize(): void {
    normalize(this);
    features.afterNormalize(this);
  }

  isSameNode(other: NodeImpl | null): boolean {
    requireArguments(arguments.length, 1, 'isSameNode');
    return this === other;
  }

  isEqualNode(other: NodeImpl | null): boolean {
    requireArguments(arguments.length, 1, 'isEqualNode');
    return other != null && areEqual(this, tree.toNode(other, 'isEqualNode'));
  }

  compareDocumentPosition(other: NodeImpl): number {
    return compareDocumentPosition(this, other);
  }

  lookupPrefix(namespace: string | null): string | null {
    requireArguments(arguments.length, 1, 'lookupPrefix');
    return locatePrefix(this, toNamespace(namespace));
  }

  lookupNamespaceURI(prefix: string | null): string | null {
    requireArguments(arguments.length, 1, 'lookupNamespaceURI');
    return lookupNamespace(this, toNullableString(prefix));
  }

  isDefaultNamespace(namespace: string | null): boolean {
    requireArguments(arguments.length, 1, 'isDefaultNamespace');
    return isDefaultNamespace(this, toNamespace(namespace));
  }

  hasAttributes(): boolean {
    return false;
  }

  isSupported(feature: string, version?: string | null): boolean {
    return claimsFeature(tree.rulesOf(this), feature, version);
  }

  /** A node implements every feature itself. */
  getFeature(feature: string, version?: string | null): this | null {
    return supportsFeature(feature, version) ? this : null;
  }

  /** Returns what the key held before. */
  setUserData(key: string, data: unknown, handler: UserDataHandler | null = null): unknown {
    return setUserData(this, toDomString(key), data, handler);
  }

  getUserData(key: string): unknown {
    return getUserData(this, toDomString(key));
  }

  /** The node as XML. It takes the options of `serializeToString`. Not in the standards. */
  override toString(...options: unknown[]): string {
    return features.nodeToString(this, ...options);
  }
}

/** Level 2 has these on every node, the DOM Standard only on elements and attributes. */
export interface NodeImpl {
  readonly namespaceURI?: string | null;
  readonly prefix?: string | null;
  readonly localName?: string | null;
  readonly attributes?: NamedNodeMap | null;
}

defineInterface(NodeImpl, 'Node', { ...nodeTypes, ...documentPositions });

for (const field of [kPreviousSibling, kNextSibling, kFirstChild, kChildList, kName, kValue, kSource]) {
  Object.defineProperty(NodeImpl.prototype, field, { value: null, writable: true });
}

Object.defineProperty(NodeImpl.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value(this: NodeImpl): string {
    return summarize(this);
  },
  writable: true,
  configurable: true,
});
