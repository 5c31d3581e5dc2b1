// The attributes that a DTD gives an element, under the rule set that keeps track of them.
import { XML_NAMESPACE, XMLNS_NAMESPACE } from '../xml/namespaces';
import { XmlName } from '../xml/xml-name';
import type { Attr } from './attr';
import { attachAttribute, attributeNamed, attributesOf, detachAttribute } from './attribute-list';
import { attributeDeclarationsOf } from './attribute-types';
import type { Element } from './element';
import { SPECIFIED } from './flags';
import { kCreateAttribute, kFlags, kName, kOwnerDocument, kRules } from './internals';
import { locateNamespace } from './namespace-lookup';

function createDefault(element: Element, name: XmlName, value: string): Attr {
  const attribute = element[kOwnerDocument][kCreateAttribute](name, value);
  attribute[kFlags] &= ~SPECIFIED;
  return attribute;
}

/** The default that takes the place of a removed attribute, if there is one. */
export function defaultFor(element: Element, name: XmlName): Attr | null {
  if (!element[kOwnerDocument][kRules].tracksDefaults) return null;
  const value = attributeDeclarationsOf(element)?.get(name.qualifiedName)?.defaultValue;
  return value == null ? null : createDefault(element, name, value);
}

/** Adds the defaults that the element lacks. */
export function addDefaults(element: Element): void {
  const declarations = attributeDeclarationsOf(element);
  if (declarations === undefined || !element[kOwnerDocument][kRules].tracksDefaults) return;
  for (const { name, defaultValue } of declarations.values()) {
    if (defaultValue === null || attributeNamed(element, name) !== null) continue;
    attachAttribute(element, createDefault(element, resolveName(element, name), defaultValue));
  }
}

export function dropDefaults(element: Element): void {
  if (!element[kOwnerDocument][kRules].tracksDefaults) return;
  const defaults = attributesOf(element).filter((attribute) => !(attribute[kFlags] & SPECIFIED));
  for (const attribute of defaults) detachAttribute(element, attribute);
}

function resolveName(element: Element, qualifiedName: string): XmlName {
  const colon = qualifiedName.indexOf(':');
  const prefix = colon < 0 ? null : qualifiedName.slice(0, colon);
  const namespace =
    (prefix ?? qualifiedName) === 'xmlns' ? XMLNS_NAMESPACE : prefix && bindingOf(element, prefix);
  return element[kName].namespaceAware && (prefix === null || namespace !== null)
    ? new XmlName(namespace, prefix, qualifiedName.slice(colon + 1))
    : new XmlName(null, null, qualifiedName, false);
}

function bindingOf(element: Element, prefix: string): string | null {
  if (prefix === 'xml') return XML_NAMESPACE;
  const declared = attributeDeclarationsOf(element)!.get(`xmlns:${prefix}`)?.defaultValue;
  return locateNamespace(element, prefix) ?? declared ?? null;
}
