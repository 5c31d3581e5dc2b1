import { Document } from '../../dom/document';
import { DocumentFragment } from '../../dom/document-fragment';
import type { Element } from '../../dom/element';
import { features } from '../../dom/features';
import { HOSTS } from '../../dom/flags';
import {
  kAdoptingSteps,
  kCloningSteps,
  kElementFactory,
  kFlags,
  kHost,
  kIsHtml,
  kOwnerDocument,
  kRules,
} from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import type { ParentNode } from '../../dom/parent-node';
import { rareDataOf } from '../../dom/rare-data';
import { HTMLElement } from './html-element';
import * as reflect from './reflection';

declare module '../../dom/rare-data' {
  interface RareData {
    templateContents?: DocumentFragment;
    inertDocument?: Document;
  }
}

const attributes = {
  shadowRootMode: reflect.enumerated('open closed'),
  shadowRootDelegatesFocus: reflect.boolean,
  shadowRootSlotAssignment: reflect.enumerated('named manual', { missing: 'named' }),
  shadowRootClonable: reflect.boolean,
  shadowRootSerializable: reflect.boolean,
};

/** https://html.spec.whatwg.org/multipage/scripting.html#the-template-element */
export class HTMLTemplateElement extends HTMLElement {
  get content(): DocumentFragment {
    return templateContentsOf(this);
  }

  override [kCloningSteps](
    copy: Element,
    deep: boolean,
    cloneChildren: (from: ParentNode, to: ParentNode) => void,
  ): void {
    super[kCloningSteps](copy, deep, cloneChildren);
    // A document without the HTML classes has no place for the contents but among the children.
    if (deep) cloneChildren(this.content, copy instanceof HTMLTemplateElement ? copy.content : copy);
  }

  override [kAdoptingSteps](
    oldDocument: Document,
    adopt: (root: NodeImpl, document: Document) => void,
  ): void {
    super[kAdoptingSteps](oldDocument, adopt);
    adopt(templateContentsOf(this), inertDocumentOf(this[kOwnerDocument]));
  }
}
export interface HTMLTemplateElement extends reflect.Reflected<typeof attributes> {}
reflect.defineElement(HTMLTemplateElement, 'HTMLTemplateElement', attributes);

export function templateContentsOf(template: Element): DocumentFragment {
  const data = rareDataOf(template);
  if (data.templateContents === undefined) {
    data.templateContents = new DocumentFragment(inertDocumentOf(template[kOwnerDocument]));
    data.templateContents[kHost] = template;
    template[kFlags] |= HOSTS;
  }
  return data.templateContents;
}

/** https://html.spec.whatwg.org/multipage/scripting.html#appropriate-template-contents-owner-document */
function inertDocumentOf(document: Document): Document {
  const data = rareDataOf(document);
  if (data.inertDocument === undefined) {
    const inert = new Document(document[kRules], document[kIsHtml] ? 'text/html' : 'application/xml');
    inert[kElementFactory] = features.builtInElements;
    data.inertDocument = rareDataOf(inert).inertDocument = inert;
  }
  return data.inertDocument;
}
