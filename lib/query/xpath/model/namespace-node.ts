import type { Document } from '../../../dom/document';
import { fail } from '../../../dom/dom-exception';
import type { Element } from '../../../dom/element';
import { ATTACHED, OWNED, READONLY } from '../../../dom/flags';
import { kCopy, kFlags, kName, kNodeName, kOwnerNode, kValue } from '../../../dom/internals';
import { NodeImpl } from '../../../dom/node';
import { defineInterface, illegalConstructor } from '../../../dom/web-idl';
import { XmlName } from '../../../xml/xml-name';

/** @internal */
export const NAMESPACE_NODE = 13;

/** A prefix in scope on an element. https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#XPathNamespace */
export class XPathNamespace extends NodeImpl {
  declare static readonly XPATH_NAMESPACE_NODE: 13;
  declare readonly XPATH_NAMESPACE_NODE: 13;
  /** As XPath names it: the prefix is the local name. */
  declare [kName]: XmlName;
  declare [kValue]: string;

  /** @internal */
  constructor(element: Element, prefix: string, namespaceURI: string) {
    super();
    if (element === undefined) illegalConstructor();
    this[kFlags] = NAMESPACE_NODE | ATTACHED | OWNED | READONLY;
    this[kOwnerNode] = element;
    this[kName] = new XmlName(null, null, prefix);
    this[kValue] = namespaceURI;
  }

  [kNodeName](): string {
    return '#namespace';
  }

  [kCopy](_document: Document): never {
    fail('NotSupportedError', 'A namespace node cannot be copied');
  }

  get ownerElement(): Element {
    return this[kOwnerNode] as Element;
  }

  /** Null for the default namespace. */
  override get prefix(): string | null {
    return this[kName].localName || null;
  }

  override get localName(): string | null {
    return this.prefix;
  }

  override get namespaceURI(): string {
    return this[kValue];
  }

  /** Each evaluation makes its own objects for the same nodes. */
  override isSameNode(other: NodeImpl | null): boolean {
    return (
      other instanceof XPathNamespace &&
      other[kOwnerNode] === this[kOwnerNode] &&
      other.prefix === this.prefix
    );
  }
}
defineInterface(XPathNamespace, 'XPathNamespace', { XPATH_NAMESPACE_NODE: NAMESPACE_NODE });
