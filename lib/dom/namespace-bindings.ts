// The prefixes in scope in a tree, as they will be once it is written and read again.
import { XMLNS_NAMESPACE } from '../xml/namespaces';
import type { XmlName } from '../xml/xml-name';
import { attributesOf } from './attribute-list';
import { kName, kValue } from './internals';
import type { NodeImpl } from './node';
import { enclosingElementOf, isElement } from './tree';

/** The prefix that an attribute declares ('' for the default), or null. One made by `setAttribute` counts too. */
export function declaredPrefix({ qualifiedName, namespaceURI }: XmlName): string | null {
  if (namespaceURI !== XMLNS_NAMESPACE && namespaceURI !== null) return null;
  if (qualifiedName === 'xmlns') return '';
  return qualifiedName.startsWith('xmlns:') ? qualifiedName.slice('xmlns:'.length) : null;
}

/** The namespaces by prefix that hold for the children of a node. An element's name outranks its declarations. */
export function bindingsIn(parent: NodeImpl | null): Map<string, string> {
  const bindings = new Map<string, string>();
  const bind = (prefix: string | null, namespace: string | null): void => {
    if (prefix !== null && namespace !== null && !bindings.has(prefix)) bindings.set(prefix, namespace);
  };
  for (let node = parent; node !== null; node = enclosingElementOf(node)) {
    if (!isElement(node)) continue;
    bind(node[kName].prefix ?? '', node[kName].namespaceURI);
    for (const attribute of attributesOf(node)) bind(declaredPrefix(attribute[kName]), attribute[kValue]);
  }
  return bindings;
}
