import { Document } from '../document';
import { features } from '../features';
import { include } from '../web-idl';
import type { Range } from './range';

export class DocumentRange {
  /** A range that is collapsed at the start of the document. */
  createRange(this: Document): Range {
    return new features.Range(this);
  }
}

declare module '../features' {
  interface Features {
    Range: typeof Range;
  }
}

declare module '../document' {
  interface Document extends DocumentRange {}
}
include(Document, DocumentRange);
