// What members.ts needs of the layer that loads on first use. It is provided in ls/guided-editing.ts, since it reads
// the document's configuration.
import type { Document } from '../../dom/document';
import type { NodeImpl } from '../../dom/node';
import type { ValidationState } from './constants';
import type { Editor } from './editor';

declare module '../../dom/features' {
  interface Features {
    guidedEditing: {
      /** Null for a document that has neither a DTD nor a schema. */
      editorFor(document: Document): Editor | null;
      stopChecking(document: Document): void;
      validateDocument(document: Document): ValidationState;
      isWellFormed(node: NodeImpl, withNamespaces: boolean): boolean;
    };
  }
}
