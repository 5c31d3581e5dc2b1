import { declaredPrefix } from '../../../dom/namespace-bindings';
import { XMLNS_NAMESPACE } from '../../../xml/namespaces';
import { NamespaceScope } from '../../../xml/scanning/namespace-scope';
import type { ScannedAttribute, XmlSink } from '../../../xml/sink';
import { XmlName } from '../../../xml/xml-name';
import { ForwardingSink } from '../../forwarding-sink';

export type Binding = readonly [prefix: string, namespaceURI: string];

/**
 * Gives an edited tree's names the meaning that they will have once it is saved and read again: an element
 * declares its own prefix, and `setAttribute('xsi:nil', …)` names an attribute in a namespace.
 */
export class SavedNames extends ForwardingSink {
  private readonly scope: NamespaceScope;
  private depth = 0;

  constructor(next: XmlSink, bindings: readonly Binding[]) {
    super(next);
    this.scope = new NamespaceScope(bindings);
  }

  override startElement(
    name: XmlName,
    given: readonly ScannedAttribute[],
    count: number,
    offset: number,
  ): void {
    const { scope } = this;
    const depth = this.depth++;
    const attributes = given.slice(0, count);
    for (const { name, source, start, end } of attributes) {
      const prefix = declaredPrefix(name);
      if (prefix !== null) scope.bind(prefix, source.slice(start, end), depth);
    }
    const { prefix, namespaceURI } = name;
    if (namespaceURI !== null && scope.uriOf(prefix ?? '') !== namespaceURI) {
      scope.bind(prefix ?? '', namespaceURI, depth);
      attributes.push(declarationOf(prefix, namespaceURI));
    }
    for (const [index, attribute] of attributes.entries()) {
      const resolved = this.resolve(
        attribute.name,
        attribute.name.localName === 'xmlns' ? XMLNS_NAMESPACE : null,
      );
      if (resolved !== attribute.name) attributes[index] = { ...attribute, name: resolved };
    }
    super.startElement(this.resolveElement(name), attributes, attributes.length, offset);
  }

  override endElement(name: XmlName, offset: number): void {
    super.endElement(this.resolveElement(name), offset);
    this.scope.endElement(--this.depth);
  }

  private resolveElement(name: XmlName): XmlName {
    return this.resolve(name, name.namespaceAware ? null : this.scope.uriOf(''));
  }

  private resolve(name: XmlName, defaultNamespace: string | null): XmlName {
    if (name.namespaceURI !== null) return name;
    const { localName } = name;
    const colon = localName.indexOf(':');
    const prefix = colon < 0 ? null : localName.slice(0, colon);
    const namespace = prefix === null ? defaultNamespace : this.scope.uriOf(prefix);
    return namespace === null ? name : new XmlName(namespace, prefix, localName.slice(colon + 1));
  }
}

function declarationOf(prefix: string | null, source: string): ScannedAttribute {
  const name = new XmlName(XMLNS_NAMESPACE, prefix && 'xmlns', prefix ?? 'xmlns');
  return {
    name,
    source,
    start: 0,
    end: source.length,
    offset: -1,
    specified: false,
    declaration: null,
    parts: null,
  };
}
