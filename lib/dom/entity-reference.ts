import type { Document } from './document';
import { READONLY } from './flags';
import { kCopy, kNodeName, kSource, kTarget } from './internals';
import { ChildNodeMixin, UnnamedNodeMixin } from './mixins';
import { NodeImpl } from './node';
import { ENTITY_REFERENCE_NODE } from './node-type';
import { initParent, ParentNode } from './parent-node';
import { NO_SOURCE } from './source-position';
import { defineInterface, illegalConstructor, include, inheritDirectly } from './web-idl';

/** https://www.w3.org/TR/DOM-Level-3-Core/core.html#ID-11C98490 */
export class EntityReference extends ParentNode {
  /** The name of the entity. */
  readonly [kTarget]: string;

  /** @internal */
  constructor(name: string, document: Document) {
    super();
    if (document === undefined) illegalConstructor();
    initParent(this, ENTITY_REFERENCE_NODE | READONLY, document);
    this[kTarget] = name;
    this[kSource] = NO_SOURCE;
  }

  [kNodeName](): string {
    return this[kTarget];
  }

  [kCopy](document: Document): EntityReference {
    return new EntityReference(this[kTarget], document);
  }
}

export interface EntityReference extends ChildNodeMixin {}

inheritDirectly(EntityReference, NodeImpl);
include(EntityReference, ChildNodeMixin, UnnamedNodeMixin);
defineInterface(EntityReference, 'EntityReference');
