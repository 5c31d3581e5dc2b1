import type { Dtd } from '../xml/declarations';
import type { Document } from './document';
import { Entity } from './entity';
import { OWNED, READONLY } from './flags';
import {
  kCopy,
  kDtd,
  kEntities,
  kFlags,
  kNodeName,
  kNotations,
  kOwnerDocument,
  kOwnerNode,
  kRules,
  kSource,
} from './internals';
import { createFixedMap, type NamedNodeMap } from './lists/named-node-map';
import { ChildNodeMixin, UnnamedNodeMixin } from './mixins';
import { NodeImpl } from './node';
import { DOCUMENT_TYPE_NODE } from './node-type';
import { Notation } from './notation';
import { initParent, ParentNode } from './parent-node';
import { NO_SOURCE } from './source-position';
import { rulesOf } from './tree';
import { defineInterface, illegalConstructor, include, inheritDirectly } from './web-idl';

/**
 * https://www.w3.org/TR/DOM-Level-3-Core/core.html#ID-412266927
 *
 * It has no children, but as the owner of its entities and notations it needs a parent's link to the document.
 */
export class DocumentType extends ParentNode {
  readonly [kDtd]: Dtd;
  [kEntities]: NamedNodeMap<Entity> | null = null;
  [kNotations]: NamedNodeMap<Notation> | null = null;

  /** @internal */
  constructor(dtd: Dtd, document: Document) {
    super();
    if (document === undefined) illegalConstructor();
    initParent(this, DOCUMENT_TYPE_NODE | (document[kRules].bindsDoctypes ? READONLY : 0), document);
    this[kDtd] = dtd;
    this[kSource] = NO_SOURCE;
  }

  [kNodeName](): string {
    return this[kDtd].name;
  }

  [kCopy](document: Document): DocumentType {
    return new DocumentType(this[kDtd], document);
  }

  get name(): string {
    return this[kDtd].name;
  }

  /** Where there is none, this is '', or null under `w3c` rules. */
  get publicId(): string {
    return this[kDtd].publicId ?? rulesOf(this).absentIdentifier!;
  }

  /** Where there is none, this is '', or null under `w3c` rules. */
  get systemId(): string {
    return this[kDtd].systemId ?? rulesOf(this).absentIdentifier!;
  }

  get internalSubset(): string | null {
    return this[kDtd].internalSubset || null;
  }

  get entities(): NamedNodeMap<Entity> {
    const dtd = this[kDtd];
    return (this[kEntities] ??= attachAll(
      this,
      dtd.entities,
      (it) => new Entity(it, dtd, this[kOwnerDocument]),
    ));
  }

  get notations(): NamedNodeMap<Notation> {
    const { notations } = this[kDtd];
    return (this[kNotations] ??= attachAll(this, notations, (it) => new Notation(it, this[kOwnerDocument])));
  }
}

export interface DocumentType extends ChildNodeMixin {}

inheritDirectly(DocumentType, NodeImpl);
include(DocumentType, ChildNodeMixin, UnnamedNodeMixin);
defineInterface(DocumentType, 'DocumentType');

function attachAll<Declaration, Item extends NodeImpl>(
  doctype: DocumentType,
  declarations: ReadonlyMap<string, Declaration>,
  create: (declaration: Declaration) => Item,
): NamedNodeMap<Item> {
  const nodes = Array.from(declarations.values(), create);
  for (const node of nodes) {
    node[kFlags] |= OWNED | READONLY;
    node[kOwnerNode] = doctype;
  }
  return createFixedMap(nodes);
}
