// The XML libraries under comparison, behind one interface, each used in its own quickest documented way.
import { importPeer, peers, requirePeer } from '../support/peers';
import { decode } from './documents';
import type { Untyped } from './row';

export interface Census {
  elements: number;
  attributes: number;
  /** In names, attribute values and text. */
  characters: number;
}

export interface XmlLibrary {
  parse(text: string): Untyped;
  parseBytes(bytes: Uint8Array): Untyped;
  /** Reads every node and attribute under the root element. */
  read(document: Untyped): Census;
  write(document: Untyped): string;
  dispose?(document: Untyped): void;
  /** Parses HTML, dispatches events and evaluates XPath, as far as the library can. */
  useOtherFeatures?(): void;
}

export function describeCensus({ elements, attributes, characters }: Census): string {
  return `${elements} elements, ${attributes} attributes, ${characters} characters`;
}

/** Reads every node and attribute under a DOM document's root element. */
export function readDom(document: Untyped): Census {
  const census = { elements: 0, attributes: 0, characters: 0 };
  const root = document.documentElement;
  for (let node = root; ;) {
    if (node.nodeType === 1) {
      const { attributes } = node;
      census.elements++;
      census.characters += node.nodeName.length;
      for (let index = 0, count = attributes.length; index < count; index++) {
        const attribute = attributes[index];
        census.attributes++;
        census.characters += attribute.name.length + attribute.value.length;
      }
    } else {
      census.characters += node.nodeValue.length;
    }
    let next = node.firstChild;
    while (!next) {
      if (node === root) return census;
      next = node.nextSibling;
      if (!next) node = node.parentNode;
    }
    node = next;
  }
}

const busyPage =
  '<html><head><title>t</title></head><body><form><input name="a"><select><option>b</option></select></form>' +
  '<!--c--><table><tr><td><a href="#d">d</a></td></tr></table><p><img alt="e"><button>f</button></p>' +
  '<svg><g/></svg></body></html>';

function useHtml(parseHtml: (html: string) => Untyped, useDocument?: (document: Untyped) => void): void {
  for (let round = 0; round < 300; round++) {
    const document = parseHtml(busyPage);
    readDom(document);
    for (const element of Array.from<Untyped>(
      document.querySelectorAll?.('*') ?? document.getElementsByTagName('*'),
    )) {
      element.setAttribute('title', element.lastChild?.nodeName ?? '');
      element.appendChild(document.createTextNode(`${element.childNodes[0]?.nodeType}`));
    }
    useDocument?.(document);
  }
}

function useEventsAndXPath(document: Untyped): void {
  const event = document.createEvent('Event');
  event.initEvent('ping', true, true);
  document.addEventListener('ping', () => {});
  document.querySelector('button').dispatchEvent(event);
  document.evaluate?.('//*[@title]/text()', document, null, 7, null);
}

function dom(
  parse: XmlLibrary['parse'],
  write: XmlLibrary['write'],
  more: Partial<XmlLibrary> = {},
): XmlLibrary {
  return { parse, parseBytes: (bytes) => parse(decode(bytes)), read: readDom, write, ...more };
}

export const javaScriptDoms: Record<string, () => XmlLibrary | Promise<XmlLibrary>> = {
  tridom() {
    const { parseXml, serialize } = require('tridom');
    return dom(parseXml, serialize, {
      parseBytes: parseXml,
      useOtherFeatures: () => useHtml(require('tridom/html').parseHtml, useEventsAndXPath),
    });
  },
  xmldom() {
    const { DOMParser, XMLSerializer } = requirePeer(peers.xmldom);
    const parser = new DOMParser({ locator: false, onError() {} });
    return dom(
      (text) => parser.parseFromString(text, 'text/xml'),
      (document) => new XMLSerializer().serializeToString(document),
      { useOtherFeatures: () => useHtml((html) => parser.parseFromString(html, 'text/html')) },
    );
  },
  slimdom() {
    const { parseXmlDocument, XMLSerializer } = requirePeer(peers.slimdom);
    return dom(parseXmlDocument, (document) => new XMLSerializer().serializeToString(document));
  },
  linkedom() {
    const parser = new (requirePeer(peers.linkedom).DOMParser)();
    const parseHtml = (html: string) => parser.parseFromString(html, 'text/html');
    return dom((text) => parser.parseFromString(text, 'text/xml'), String, {
      useOtherFeatures: () => useHtml(parseHtml, useEventsAndXPath),
    });
  },
  jsdom() {
    const { DOMParser, XMLSerializer } = new (requirePeer(peers.jsdom).JSDOM)().window;
    const parseHtml = (html: string) => new DOMParser().parseFromString(html, 'text/html');
    return dom(
      (text) => new DOMParser().parseFromString(text, 'text/xml'),
      (document) => new XMLSerializer().serializeToString(document),
      { useOtherFeatures: () => useHtml(parseHtml, useEventsAndXPath) },
    );
  },
};

/** libxml2 is C compiled to WebAssembly, and has no DOM. It shows what native code can do. */
export async function libxml2(): Promise<XmlLibrary> {
  const { XmlDocument, XmlElement, ParseOption } = await importPeer(peers.libxml2);
  const options = {
    option: ParseOption.XML_PARSE_NOENT | ParseOption.XML_PARSE_DTDATTR | ParseOption.XML_PARSE_NO_XXE,
  };
  const nameLength = ({ prefix, name }: Untyped) => (prefix ? prefix.length + 1 : 0) + name.length;
  return {
    parse: (text) => XmlDocument.fromString(text, options),
    parseBytes: (bytes) => XmlDocument.fromBuffer(bytes, options),
    write: (document) => document.toString({ format: false }),
    dispose: (document) => document.dispose(),
    read(document) {
      const census = { elements: 0, attributes: 0, characters: 0 };
      for (const pending = [document.root]; pending.length > 0;) {
        const element = pending.pop();
        census.elements++;
        census.characters += nameLength(element);
        for (const attribute of element.attrs) {
          census.attributes++;
          census.characters += nameLength(attribute) + attribute.value.length;
        }
        for (const [prefix, uri] of Object.entries<string>(element.nsDeclarations)) {
          census.attributes++;
          census.characters += (prefix ? `xmlns:${prefix}` : 'xmlns').length + uri.length;
        }
        for (let child = element.firstChild; child; child = child.next) {
          if (child instanceof XmlElement) pending.push(child);
          else census.characters += child.content.length;
        }
      }
      return census;
    },
  };
}
