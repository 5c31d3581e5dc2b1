import { CharacterData } from './character-data';
import { defaultDocument } from './default-document';
import type { Document } from './document';
import { kCopy, kNodeName, kValue } from './internals';
import { COMMENT_NODE } from './node-type';
import { defineInterface, toDomString } from './web-idl';

/** https://dom.spec.whatwg.org/#interface-comment */
export class Comment extends CharacterData {
  constructor(data?: string);
  /** @internal */
  constructor(data: string, document: Document);
  constructor(data = '', document = defaultDocument()) {
    super(COMMENT_NODE, toDomString(data), document);
  }

  [kNodeName](): string {
    return '#comment';
  }

  [kCopy](document: Document): Comment {
    return new Comment(this[kValue], document);
  }
}
defineInterface(Comment, 'Comment');
