import { DOMParser, Element, MIME_TYPE, ParseError, parseXml, serialize, XMLSerializer } from 'tridom';
import type { Document, DOMParserOptions } from 'tridom';
import { Node } from 'tridom/lib/dom';
import { select } from 'tridom/xpath';
import 'tridom/html';
import 'tridom/microxml';
import 'tridom/schema';
import 'tridom/stream';
import 'tridom/toolkit';

const options: DOMParserOptions = { onError: (level, message) => [level.length, message.length] };
const parsed: Document = new DOMParser(options).parseFromString('<a/>', MIME_TYPE.XML_TEXT);

export const names: string[] = Array.from(parsed.getElementsByTagName('*'), (element) => element.tagName);
export const elements: Element[] = select('//*', parsed).filter((node) => node instanceof Element);
export const texts: string[] = [
  serialize(parsed, { indent: 2 }),
  new XMLSerializer().serializeToString(parsed),
];
export const isElement = parsed.childNodes[0].nodeType === Node.ELEMENT_NODE;
export const lineOf = (error: unknown): number => (error instanceof ParseError ? error.line : 0);

// @ts-expect-error The package brings in none of the browser's globals,
export const browser = typeof window;
// @ts-expect-error and none of Node's.
export const server = typeof Buffer;
// @ts-expect-error An attribute may be absent.
export const id: string = elements[0].getAttribute('id');
// @ts-expect-error Input is a string or bytes.
parseXml(1);
// @ts-expect-error Text has no attributes.
parsed.createTextNode('a').setAttribute('b', 'c');
