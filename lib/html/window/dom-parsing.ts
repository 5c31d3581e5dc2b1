// A browser's DOMParser and XMLSerializer. https://html.spec.whatwg.org/multipage/dynamic-markup-insertion.html#domparser
import { decodeHTMLStrict } from 'entities/decode';
import { Document } from '../../dom/document';
import { kWindow } from '../../dom/events/hooks';
import { kElementFactory, kOrigin } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { whatwgRules } from '../../dom/rules';
import { toNode } from '../../dom/tree';
import { defineInterface, requireArguments, toDomString } from '../../dom/web-idl';
import { ParseError } from '../../xml/parse-error';
import { Scanner } from '../../xml/scanner';
import { createAnyElement } from '../custom-elements/creation';
import { emptyHtmlDocument } from '../html-document';
import { TemplateAwareBuilder, writeXml } from '../markup/xml-syntax';
import { parseInto } from '../parsing/parse';
import type { Window } from './window';

const TYPES = ['text/html', 'text/xml', 'application/xml', 'application/xhtml+xml', 'image/svg+xml'] as const;
const PARSER_ERROR_NAMESPACE = 'http://www.mozilla.org/newlayout/xml/parsererror.xml';

/** The doctypes that bring HTML's named characters. https://html.spec.whatwg.org/multipage/xhtml.html#parsing-xhtml-documents */
const XHTML_PUBLIC_ID = /^-\/\/(?:W3C|WAPFORUM)\/\/DTD (?:XHTML|MathML) /;

export class DOMParser {
  readonly [kWindow]: Window | null;

  constructor();
  /** @internal */
  constructor(window: Window);
  constructor(window?: Window) {
    this[kWindow] = window ?? null;
  }

  /** For XML that is not well-formed, the root of the document is a `parsererror` element. */
  parseFromString(string: string, type: (typeof TYPES)[number]): Document {
    requireArguments(arguments.length, 2, 'parseFromString');
    const text = toDomString(string);
    const contentType = TYPES.find((it) => it === toDomString(type));
    if (contentType === undefined)
      throw new TypeError(`The type must be one of ${TYPES.join(', ')}, not "${type}"`);
    const document =
      contentType === 'text/html' ? emptyHtmlDocument(whatwgRules) : parseXml(text, contentType);
    document[kWindow] = this[kWindow];
    document[kOrigin].uri = this[kWindow]?.document.URL ?? null;
    if (contentType === 'text/html') parseInto(document, text);
    return document;
  }
}
defineInterface(DOMParser, 'DOMParser');

/** https://w3c.github.io/DOM-Parsing/#the-xmlserializer-interface */
export class XMLSerializer {
  serializeToString(root: NodeImpl): string {
    return writeXml(toNode(root, 'serializeToString'), false);
  }
}
defineInterface(XMLSerializer, 'XMLSerializer');

/** An empty XML document whose elements get the HTML and SVG classes. */
export function emptyXmlDocument(contentType?: string): Document {
  const document = new Document(whatwgRules, contentType);
  document[kElementFactory] = createAnyElement;
  return document;
}

function parseXml(text: string, contentType: string): Document {
  const document = emptyXmlDocument(contentType);
  const namedEntity = (name: string): string | null => {
    if (!XHTML_PUBLIC_ID.test(document.doctype?.publicId ?? '')) return null;
    const decoded = decodeHTMLStrict(`&${name};`);
    return decoded === `&${name};` ? null : decoded;
  };
  try {
    const scanner = new Scanner(new TemplateAwareBuilder(document), { namedEntity });
    scanner.end(text);
    document[kOrigin].locator = scanner.locator();
    return document;
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const report = emptyXmlDocument(contentType);
    report.appendChild(report.createElementNS(PARSER_ERROR_NAMESPACE, 'parsererror')).append(error.message);
    return report;
  }
}
