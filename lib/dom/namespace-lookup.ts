// https://dom.spec.whatwg.org/#locate-a-namespace and https://www.w3.org/TR/DOM-Level-3-Core/namespaces-algorithms.html
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../xml/namespaces';
import { attributeByNamespace, attributesOf } from './attribute-list';
import type { Element } from './element';
import { kName, kValue } from './internals';
import type { NodeImpl } from './node';
import { enclosingElementOf, isDocument, isElement, rulesOf } from './tree';

/** The element whose bindings a node sees. */
function scopeOf(node: NodeImpl): Element | null {
  if (isElement(node)) return node;
  return isDocument(node) ? node.documentElement : enclosingElementOf(node);
}

/** The DOM Standard takes the empty prefix for none. In Level 3 it is one that nothing binds. */
export function lookupNamespace(node: NodeImpl, prefix: string | null): string | null {
  return locateNamespace(node, prefix === '' && !rulesOf(node).prefixesMatter ? null : prefix);
}

export function locateNamespace(node: NodeImpl, prefix: string | null): string | null {
  const scope = scopeOf(node);
  if (scope !== null && rulesOf(node).bindsReservedPrefixes) {
    if (prefix === 'xml') return XML_NAMESPACE;
    if (prefix === 'xmlns') return XMLNS_NAMESPACE;
  }
  for (let element = scope; element !== null; element = enclosingElementOf(element)) {
    const name = element[kName];
    if (name.namespaceURI !== null && name.prefix === prefix) return name.namespaceURI;
    const declaration = attributeByNamespace(element, XMLNS_NAMESPACE, prefix ?? 'xmlns');
    if (declaration !== null && (declaration.prefix === null) === (prefix === null)) {
      return declaration[kValue] || null;
    }
  }
  return null;
}

export function locatePrefix(node: NodeImpl, namespace: string | null): string | null {
  if (namespace === null) return null;
  // Level 3 passes over a prefix that is bound to something else further in.
  const holds = (prefix: string): boolean =>
    !rulesOf(node).prefixesMatter || locateNamespace(node, prefix) === namespace;
  for (let element = scopeOf(node); element !== null; element = enclosingElementOf(element)) {
    const { namespaceURI, prefix } = element[kName];
    if (namespaceURI === namespace && prefix !== null && holds(prefix)) return prefix;
    for (const attribute of attributesOf(element)) {
      const name = attribute[kName];
      if (name.prefix === 'xmlns' && attribute[kValue] === namespace && holds(name.localName))
        return name.localName;
    }
  }
  return null;
}

export function isDefaultNamespace(node: NodeImpl, namespace: string | null): boolean {
  if (!rulesOf(node).prefixesMatter) return locateNamespace(node, null) === namespace;
  for (let element = scopeOf(node); element !== null; element = enclosingElementOf(element)) {
    if (element[kName].prefix === null) return element[kName].namespaceURI === namespace;
    const declaration = attributeByNamespace(element, XMLNS_NAMESPACE, 'xmlns');
    if (declaration !== null) return (declaration[kValue] || null) === namespace;
  }
  return false;
}
