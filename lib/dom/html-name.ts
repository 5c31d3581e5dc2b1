import { HTML_NAMESPACE } from '../xml/namespaces';
import type { XmlName } from '../xml/xml-name';
import type { Document } from './document';
import { HTML_NAME } from './flags';
import { kIsHtml } from './internals';

/** The HTML_NAME bit, as an element of this name has it in this document. */
export function htmlNameFlag(name: XmlName, document: Document): number {
  return document[kIsHtml] && name.namespaceURI === HTML_NAMESPACE ? HTML_NAME : 0;
}
