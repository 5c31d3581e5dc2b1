import type { DocumentFragment } from '../dom/document-fragment';
import type { Element } from '../dom/element';
import { kName } from '../dom/internals';
import { HTML_NAMESPACE } from '../xml/namespaces';
import { templateContentsOf } from './elements/template';

/** Null for any element but a template. */
export function templateContentOf(element: Element): DocumentFragment | null {
  const { localName, namespaceURI } = element[kName];
  return localName === 'template' && namespaceURI === HTML_NAMESPACE ? templateContentsOf(element) : null;
}
