import type { NotationDeclaration } from '../xml/declarations';
import type { Document } from './document';
import { ATTACHED, READONLY } from './flags';
import { kCopy, kDeclaration, kFlags, kNodeName, kOwnerNode, kSource } from './internals';
import { UnnamedNodeMixin } from './mixins';
import { NodeImpl } from './node';
import { NOTATION_NODE } from './node-type';
import { defineInterface, illegalConstructor, include } from './web-idl';

/** https://www.w3.org/TR/DOM-Level-3-Core/core.html#ID-5431D1B9 */
export class Notation extends NodeImpl {
  readonly [kDeclaration]: NotationDeclaration;

  /** @internal */
  constructor(declaration: NotationDeclaration, document: Document) {
    super();
    if (document === undefined) illegalConstructor();
    this[kFlags] = NOTATION_NODE | ATTACHED | READONLY;
    this[kOwnerNode] = document;
    this[kDeclaration] = declaration;
    this[kSource] = declaration.position;
  }

  [kNodeName](): string {
    return this[kDeclaration].name;
  }

  [kCopy](document: Document): Notation {
    return new Notation(this[kDeclaration], document);
  }

  get publicId(): string | null {
    return this[kDeclaration].publicId;
  }

  get systemId(): string | null {
    return this[kDeclaration].systemId;
  }
}
include(Notation, UnnamedNodeMixin);
defineInterface(Notation, 'Notation');
