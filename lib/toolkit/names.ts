// The toolkit takes a name as the document writes it, `p:item`, or with its namespace, `{urn:shop}item`.
import type { Attr } from '../dom/attr';
import { attributeByNamespace, attributeNamed, inCaseOf } from '../dom/attribute-list';
import type { Element } from '../dom/element';
import { kName } from '../dom/internals';
import { wrongType } from '../dom/web-idl';

export interface GivenName {
  /** Undefined where the name does not say, and null for `{}`. */
  readonly namespace: string | null | undefined;
  readonly name: string;
}

export function parseName(given: string, caller: string): GivenName {
  if (typeof given !== 'string') wrongType(given, 'a name', caller);
  const end = given.startsWith('{') ? given.lastIndexOf('}') : -1;
  if (end < 0) return { namespace: undefined, name: given };
  return { namespace: given.slice(1, end) || null, name: given.slice(end + 1) };
}

export function isNamed(element: Element, { namespace, name }: GivenName): boolean {
  const own = element[kName];
  if (namespace === undefined) return own.qualifiedName === inCaseOf(element, name);
  return own.localName === name && own.namespaceURI === namespace;
}

export function findAttribute(element: Element, { namespace, name }: GivenName): Attr | null {
  if (namespace === undefined) return attributeNamed(element, inCaseOf(element, name));
  return attributeByNamespace(element, namespace, name);
}
