import { fail } from '../../dom/dom-exception';
import { isName, isQName } from '../../xml/characters';
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../../xml/namespaces';
import { XmlName } from '../../xml/xml-name';

const MOST_KEPT = 2000;

export function prefixOf(qName: string): string | null {
  const colon = qName.indexOf(':');
  return colon < 0 ? null : qName.slice(0, colon);
}

/** The namespace that a name has whatever is declared, if there is one. */
function reservedNamespaceOf(qName: string, isAttribute: boolean): string | null {
  if (qName.startsWith('xml:')) return XML_NAMESPACE;
  return qName.startsWith('xmlns:') || (isAttribute && qName === 'xmlns') ? XMLNS_NAMESPACE : null;
}

/** Checks the names that a SAX source gives, each of them once. */
export class SaxNames {
  private readonly known = new Map<string, XmlName>();

  /** An empty local name and URI mean that the source has namespaces off. */
  get(uri: string, localName: string, qName: string, isAttribute: boolean): XmlName {
    const written = qName || localName;
    if (typeof written !== 'string') throw new TypeError(`A name must be a string, not ${written}`);
    const namespaceAware = localName !== '' || Boolean(uri);
    const namespaceURI = namespaceAware ? uri || reservedNamespaceOf(written, isAttribute) : null;
    let name = this.known.get(written);
    if (name?.namespaceURI !== namespaceURI || name.namespaceAware !== namespaceAware) {
      if (this.known.size === MOST_KEPT) this.known.clear();
      this.known.set(written, (name = create(namespaceURI, written, namespaceAware)));
    }
    return name;
  }
}

function create(namespaceURI: string | null, qName: string, namespaceAware: boolean): XmlName {
  if (!(namespaceAware ? isQName : isName)(qName)) {
    fail('InvalidCharacterError', `${JSON.stringify(qName)} is not a legal XML name`);
  }
  const prefix = namespaceAware ? prefixOf(qName) : null;
  if (prefix === null) return new XmlName(namespaceURI, null, qName, namespaceAware);
  if (namespaceURI === null) fail('NamespaceError', `The prefix of "${qName}" is not declared`);
  return new XmlName(namespaceURI, prefix, qName.slice(prefix.length + 1));
}
