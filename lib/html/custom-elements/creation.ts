// https://dom.spec.whatwg.org/#concept-create-element
import type { Document } from '../../dom/document';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kName, kOwnerDocument } from '../../dom/internals';
import { batch } from '../../dom/mutation/reactions';
import { firstChildOf, isNode, parentOf } from '../../dom/tree';
import { toDomString } from '../../dom/web-idl';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import type { XmlName } from '../../xml/xml-name';
import { createElement } from '../elements/factory';
import { HTMLElement, HTMLUnknownElement } from '../elements/html-element';
import { construct } from './construction';
import { reportFrom, tryToUpgrade } from './lifecycle';
import { customStateOf, type Definition, kDefinitions, lookUpDefinition } from './state';

/** The element factory of an HTML document. With `options`, a custom constructor runs at once and not after the edit. */
export function createAnyElement(name: XmlName, document: Document, options?: { is?: string }): Element {
  const given = options?.is;
  if ((given === undefined && document[kDefinitions] === undefined) || name.namespaceURI !== HTML_NAMESPACE) {
    return createElement(name, document);
  }
  const is = given === undefined ? null : toDomString(given);
  const definition = lookUpDefinition(document, name.localName, is);
  if (options !== undefined && definition?.name === name.localName) return createAutonomous(name, definition);
  const element = createElement(name, document);
  if (is !== null) batch(() => giveIsValue(element, is));
  else if (definition !== null) tryToUpgrade(element);
  return element;
}

export function giveIsValue(element: Element, is: string): void {
  if (element[kName].namespaceURI !== HTML_NAMESPACE) return;
  customStateOf(element).isValue = is;
  tryToUpgrade(element);
}

function createAutonomous(name: XmlName, definition: Definition): Element {
  try {
    const element = checked(construct(definition, null), definition);
    element[kName] = name;
    return element;
  } catch (error) {
    reportFrom(definition, error);
    const element = new HTMLUnknownElement(name, definition.document);
    customStateOf(element).phase = 'failed';
    return element;
  }
}

function checked(result: unknown, { name, document }: Definition): Element {
  if (!isNode(result) || !(result instanceof HTMLElement)) {
    throw new TypeError(`The constructor of <${name}> must give an HTMLElement`);
  }
  if (result.hasAttributes() || firstChildOf(result) !== null || parentOf(result) !== null) {
    fail('NotSupportedError', `The constructor of <${name}> must give it no attributes, children or parent`);
  }
  if (result[kOwnerDocument] !== document || result[kName].localName !== name) {
    fail('NotSupportedError', `The constructor of <${name}> must give an element of that name and document`);
  }
  return result;
}
