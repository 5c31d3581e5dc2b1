// The section that holds, as JSON, what is said once for the whole document.
import { Document, XMLDocument } from '../../dom/document';
import type { Element } from '../../dom/element';
import { features } from '../../dom/features';
import { kContentType, kCreateElement, kElementFactory, kIsHtml, kOrigin, kRules } from '../../dom/internals';
import { ruleSetNamed } from '../../dom/rules';
import type {} from '../../html/features';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import { XmlName } from '../../xml/xml-name';
import { decodeUtf8 } from './bytes';
import { doctypeShape } from './doctype';
import { damaged } from './error';
import { array, boolean, count, nullable, object, oneOf, string, type ValueOfShape } from './shapes';

const maybeString = nullable(string);

const documentShape = object({
  rules: oneOf('w3c', 'whatwg'),
  contentType: string,
  isXmlDocument: boolean,
  htmlElements: boolean,
  scripting: boolean,
  uri: maybeString,
  inputEncoding: maybeString,
  declaration: nullable(
    object({ version: string, encoding: maybeString, standalone: nullable(boolean), text: string }),
  ),
  xmlVersion: string,
  xmlStandalone: boolean,
  mode: oneOf('no-quirks', 'quirks', 'limited-quirks'),
  strictErrorChecking: boolean,
});

const descriptionShape = object({
  document: documentShape,
  doctype: nullable(doctypeShape),
  nodeCount: count,
  sourceUri: maybeString,
  names: array(
    object({ namespaceURI: maybeString, prefix: maybeString, localName: string, namespaceAware: boolean }),
  ),
  strings: array(string),
});

export type Description = ValueOfShape<typeof descriptionShape>;

export function writeDescription(description: Record<keyof Description, unknown>): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(descriptionShape(description, 'description', 0)));
}

export function readDescription(section: Uint8Array): Description {
  const text = decodeUtf8(section);
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    damaged('its description is not JSON');
  }
  return descriptionShape(parsed, 'description', 0);
}

export function describeDocument(document: Document): Description['document'] {
  // Asking elements spares the documents that are not HTML from loading it.
  const probe = (localName: string): Element =>
    document[kCreateElement](new XmlName(HTML_NAMESPACE, null, localName));
  const htmlElements = document[kElementFactory] !== null && 'content' in probe('template');
  const noscript =
    htmlElements && document[kIsHtml] ? Object.assign(probe('noscript'), { textContent: '<' }) : null;
  return {
    ...document[kOrigin],
    rules: document[kRules].name,
    contentType: document[kContentType],
    isXmlDocument: document instanceof XMLDocument,
    htmlElements,
    scripting: noscript?.innerHTML === '<',
  };
}

/** It has no children yet. */
export function restoreDocument(stored: Description['document']): Document {
  const { rules, contentType, isXmlDocument, htmlElements, scripting, ...origin } = stored;
  const page = htmlElements ? features.parseHtml('', { rules, scripting }) : null;
  page?.replaceChildren();
  let document = page;
  if (document === null || contentType !== 'text/html') {
    document = new (isXmlDocument ? XMLDocument : Document)(ruleSetNamed(rules), contentType);
    document[kElementFactory] = page?.[kElementFactory] ?? null;
  }
  Object.assign(document[kOrigin], origin);
  return document;
}
