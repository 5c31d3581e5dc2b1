import type { Document, ElementFactory } from '../../dom/document';
import { Element } from '../../dom/element';
import { provide } from '../../dom/features';
import { HTML_NAMESPACE, MATHML_NAMESPACE, SVG_NAMESPACE } from '../../xml/namespaces';
import type { XmlName } from '../../xml/xml-name';
import { isCustomElementName } from './custom-element-name';
import * as classes from './interfaces';

declare module '../../dom/features' {
  interface Features {
    /** For the documents that elements make themselves. */
    builtInElements: ElementFactory;
  }
}

const htmlClasses = new Map<string, typeof classes.HTMLElement>([['template', classes.HTMLTemplateElement]]);

/** https://html.spec.whatwg.org/multipage/dom.html#elements-in-the-dom */
export function htmlClassFor(localName: string): typeof classes.HTMLElement {
  return (
    htmlClasses.get(localName) ??
    (isCustomElementName(localName) ? classes.HTMLElement : classes.HTMLUnknownElement)
  );
}

/** The element factory of a document that has the HTML, SVG and MathML classes. */
export function createElement(name: XmlName, document: Document): Element {
  switch (name.namespaceURI) {
    case HTML_NAMESPACE:
      return new (htmlClassFor(name.localName))(name, document);
    case SVG_NAMESPACE:
      return new classes.SVGElement(name, document);
    case MATHML_NAMESPACE:
      return new classes.MathMLElement(name, document);
    default:
      return new Element(name, document);
  }
}

provide('builtInElements', createElement);
