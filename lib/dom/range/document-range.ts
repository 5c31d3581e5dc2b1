import { Document } from '../document';
import { include } from '../web-idl';
import { Range } from './range';

export class DocumentRange {
  /** A range that is collapsed at the start of the document. */
  createRange(this: Document): Range {
    return new Range(this);
  }
}

declare module '../document' {
  interface Document extends DocumentRange {}
}
include(Document, DocumentRange);
