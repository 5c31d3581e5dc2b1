import { Document } from '../dom/document';
import { DocumentType } from '../dom/document-type';
import { kElementFactory } from '../dom/internals';
import type { RuleSet } from '../dom/rules';
import { Dtd } from '../xml/declarations';
import { createAnyElement } from './custom-elements/creation';

/** The documents in which the content of `noscript` is text, both when it is parsed and when it is written. */
export const scriptingDocuments = new WeakSet<Document>();

/** An HTML document without children. */
export function emptyHtmlDocument(rules: RuleSet): Document {
  const document = new Document(rules, 'text/html');
  document[kElementFactory] = createAnyElement;
  return document;
}

/** https://dom.spec.whatwg.org/#dom-domimplementation-createhtmldocument */
export function createHtmlDocument(rules: RuleSet, title?: string): Document {
  const document = emptyHtmlDocument(rules);
  document.appendChild(new DocumentType(new Dtd('html', null, null), document));
  const root = document.appendChild(document.createElement('html'));
  const head = root.appendChild(document.createElement('head'));
  if (title !== undefined) head.appendChild(document.createElement('title')).append(title);
  root.appendChild(document.createElement('body'));
  return document;
}
