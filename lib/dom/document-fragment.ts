import { defaultDocument } from './default-document';
import type { Document } from './document';
import type { Element } from './element';
import { kCopy, kHost, kNodeName } from './internals';
import { NonElementParentNodeMixin, ParentNodeMixin, UnnamedNodeMixin } from './mixins';
import { NodeImpl } from './node';
import { DOCUMENT_FRAGMENT_NODE } from './node-type';
import { initParent, ParentNode } from './parent-node';
import { defineInterface, include, inheritDirectly } from './web-idl';

/** https://dom.spec.whatwg.org/#interface-documentfragment */
export class DocumentFragment extends ParentNode {
  /** The element whose shadow root or template contents this is. That element has the HOSTS bit. */
  [kHost]: Element | null;

  constructor();
  /** @internal */
  constructor(document: Document);
  constructor(document = defaultDocument()) {
    super();
    initParent(this, DOCUMENT_FRAGMENT_NODE, document);
    this[kHost] = null;
  }

  [kNodeName](): string {
    return '#document-fragment';
  }

  [kCopy](document: Document): DocumentFragment {
    return new DocumentFragment(document);
  }
}

export interface DocumentFragment extends ParentNodeMixin, NonElementParentNodeMixin {
  get ownerDocument(): Document;
}

inheritDirectly(DocumentFragment, NodeImpl);
include(DocumentFragment, ParentNodeMixin, NonElementParentNodeMixin, UnnamedNodeMixin);
defineInterface(DocumentFragment, 'DocumentFragment');
