import type { Dtd, EntityDeclaration } from '../xml/declarations';
import { buildEntityContent } from './building/entity-content';
import type { Document } from './document';
import { ATTACHED, READONLY, SYNC_CHILDREN } from './flags';
import { kCopy, kDeclaration, kDtd, kFlags, kNodeName, kSource, kSyncChildren } from './internals';
import { UnnamedNodeMixin } from './mixins';
import { NodeImpl } from './node';
import { ENTITY_NODE } from './node-type';
import { initParent, ParentNode } from './parent-node';
import { defineInterface, illegalConstructor, include, inheritDirectly } from './web-idl';

/** https://www.w3.org/TR/DOM-Level-3-Core/core.html#ID-527DCFF2 */
export class Entity extends ParentNode {
  readonly [kDeclaration]: EntityDeclaration;
  readonly [kDtd]: Dtd;

  /** @internal */
  constructor(declaration: EntityDeclaration, dtd: Dtd, document: Document) {
    super();
    if (document === undefined) illegalConstructor();
    initParent(this, ENTITY_NODE | ATTACHED | READONLY | SYNC_CHILDREN, document);
    this[kDeclaration] = declaration;
    this[kDtd] = dtd;
    this[kSource] = declaration.position;
  }

  [kNodeName](): string {
    return this[kDeclaration].name;
  }

  /** The copy has no children until they are cloned into it. */
  [kCopy](document: Document): Entity {
    const copy = new Entity(this[kDeclaration], this[kDtd], document);
    copy[kFlags] &= ~SYNC_CHILDREN;
    return copy;
  }

  override [kSyncChildren](): void {
    this[kFlags] &= ~SYNC_CHILDREN;
    buildEntityContent(this, this[kDeclaration], this[kDtd]);
  }

  get publicId(): string | null {
    return this[kDeclaration].publicId;
  }

  get systemId(): string | null {
    return this[kDeclaration].systemId;
  }

  get notationName(): string | null {
    return this[kDeclaration].notationName;
  }

  get inputEncoding(): string | null {
    return this[kDeclaration].loaded?.inputEncoding ?? null;
  }

  get xmlEncoding(): string | null {
    return this[kDeclaration].loaded?.xmlEncoding ?? null;
  }

  get xmlVersion(): string | null {
    return this[kDeclaration].loaded?.xmlVersion ?? null;
  }
}
inheritDirectly(Entity, NodeImpl);
include(Entity, UnnamedNodeMixin);
defineInterface(Entity, 'Entity');
