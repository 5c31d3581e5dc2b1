import type { XmlName } from '../xml/xml-name';
import { becomeParent } from './attribute-children';
import { hasIdType } from './attribute-types';
import type { Document } from './document';
import type { Element } from './element';
import { ATTACHED, HAS_STRING, READONLY, SPECIFIED } from './flags';
import {
  kChildrenChanged,
  kCopy,
  kFlags,
  kLink,
  kName,
  kNodeName,
  kOwnerDocument,
  kOwnerNode,
  kSource,
  kSyncChildren,
  kValue,
} from './internals';
import { UnnamedNodeMixin } from './mixins';
import { changeAttribute, storeAttributeValue } from './mutation/attributes';
import { setPrefix } from './mutation/rename';
import { NodeImpl } from './node';
import { ATTRIBUTE_NODE } from './node-type';
import { ParentNode } from './parent-node';
import { NO_SOURCE } from './source-position';
import { Text } from './text';
import { descendantTextOf } from './text-content';
import { containerOf, rulesOf } from './tree';
import { type TypeInfo, typeInfoOf } from './type-info';
import {
  defineInterface,
  illegalConstructor,
  include,
  inheritDirectly,
  toDomString,
  toNullableString,
} from './web-idl';

/**
 * https://dom.spec.whatwg.org/#interface-attr
 *
 * An attribute is a name and a string. Under `w3c` rules it is also a parent, but it takes on a parent's fields
 * only when its children are asked for. From then on the string follows them.
 */
export class Attr extends ParentNode {
  declare [kName]: XmlName;
  declare [kValue]: string;

  /** @internal */
  constructor(name: XmlName, value: string, document: Document) {
    super();
    if (document === undefined) illegalConstructor();
    this[kFlags] = ATTRIBUTE_NODE | ATTACHED | SPECIFIED | HAS_STRING;
    this[kOwnerNode] = document;
    this[kName] = name;
    this[kValue] = value;
    this[kSource] = NO_SOURCE;
  }

  [kNodeName](): string {
    return this[kName].qualifiedName;
  }

  [kCopy](document: Document): Attr {
    return new Attr(this[kName], this[kValue], document);
  }

  override [kSyncChildren](): void {
    if (!rulesOf(this).attributesAreSubtrees) return;
    becomeParent(this);
    if (this[kValue] === '') return;
    const text = new Text(this[kValue], this[kOwnerDocument]);
    text[kFlags] |= this[kFlags] & READONLY;
    this[kLink](text, null);
  }

  override [kChildrenChanged](): void {
    storeAttributeValue(this, descendantTextOf(this));
  }

  get name(): string {
    return this[kName].qualifiedName;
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

  get value(): string {
    return this[kValue];
  }

  set value(value: string) {
    changeAttribute(this, toDomString(value));
  }

  get ownerElement(): Element | null {
    return containerOf(this) as Element | null;
  }

  get specified(): boolean {
    return (this[kFlags] & SPECIFIED) !== 0 || !rulesOf(this).tracksDefaults;
  }

  get isId(): boolean {
    return hasIdType(this);
  }

  get schemaTypeInfo(): TypeInfo {
    return typeInfoOf(this);
  }
}

export interface Attr {
  get ownerDocument(): Document;
}

inheritDirectly(Attr, NodeImpl);
include(Attr, UnnamedNodeMixin);
defineInterface(Attr, 'Attr');
