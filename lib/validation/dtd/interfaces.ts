// The public face of DTDs. The work is done in feature.ts, which loads on first use.
import type { Document } from '../../dom/document';
import { DocumentType } from '../../dom/document-type';
import type { Element } from '../../dom/element';
import { features } from '../../dom/features';
import { kDtd } from '../../dom/internals';
import { isDocument, isElement, isNode } from '../../dom/tree';
import { include, wrongType } from '../../dom/web-idl';
import type { DtdDeclarations } from './doctype-declarations';
import type {} from './feature';
import type { DtdNodeError } from './tree-validator';

export type {
  DtdAttribute,
  DtdDeclarations,
  DtdElement,
  DtdEntity,
  DtdNotation,
} from './doctype-declarations';
export type { DtdError, DtdErrorCode } from './errors';
export type { DtdNodeError } from './tree-validator';

/** Checks a document, or one element with all that is in it, against the document's DTD. Nothing is changed. */
export function validateDtd(node: Document | Element): { valid: boolean; errors: DtdNodeError[] } {
  if (!isNode(node) || !(isDocument(node) || isElement(node))) {
    wrongType(node, 'a Document or an Element', 'validateDtd');
  }
  const errors: DtdNodeError[] = [];
  features.dtdValidation.validateTree(node, (error) => errors.push(error));
  return { valid: errors.length === 0, errors };
}

const copies = new WeakMap<DocumentType, DtdDeclarations>();

class DeclarationsMixin {
  get declarations(): DtdDeclarations {
    const doctype = this as unknown as DocumentType;
    if (!copies.has(doctype)) copies.set(doctype, features.dtdValidation.copyDeclarations(doctype[kDtd]));
    return copies.get(doctype)!;
  }
}

declare module '../../dom/document-type' {
  interface DocumentType {
    /** What the DTD declares. */
    readonly declarations: DtdDeclarations;
  }
}

include(DocumentType, DeclarationsMixin);
