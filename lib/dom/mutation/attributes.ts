// Setting and removing attributes. https://dom.spec.whatwg.org/#concept-element-attributes-change
import type { XmlName } from '../../xml/xml-name';
import type { Attr } from '../attr';
import { holdsString } from '../attribute-children';
import {
  attachAttribute,
  attributeByNamespace,
  attributeNamed,
  detachAttribute,
  inCaseOf,
} from '../attribute-list';
import { defaultFor } from '../default-attributes';
import { describe } from '../describe';
import { fail } from '../dom-exception';
import type { Element } from '../element';
import { ID, REACTS, READONLY, SPECIFIED } from '../flags';
import {
  kAttributeChanged,
  kAttributes,
  kCreateAttribute,
  kFirstChild,
  kFlags,
  kIndexes,
  kName,
  kOwnerDocument,
  kRules,
  kValue,
  kValueChanges,
  kWatchers,
} from '../internals';
import { containerOf, documentOf, isAttr, isNode } from '../tree';
import { wrongType } from '../web-idl';
import { adopt } from './adoption';
import { replaceAll } from './children';
import { runReactions } from './reactions';
import { ensureAdoptable, ensureWritable } from './validity';
import { submitAttributeEdit } from './veto';

export function toAttr(value: unknown, method: string): Attr {
  return isNode(value) && isAttr(value) ? value : wrongType(value, 'an Attr', method);
}

export function changeAttribute(attribute: Attr, value: string): void {
  ensureWritable(attribute);
  submitAttributeEdit(containerOf(attribute) as Element | null, attribute[kName], value);
  if (holdsString(attribute) || (value === '' && attribute[kFirstChild] === null)) {
    storeAttributeValue(attribute, value);
    runReactions();
  } else {
    replaceAll(attribute, value === '' ? null : attribute[kOwnerDocument].createTextNode(value));
  }
}

/** Leaves the attribute's children alone. */
export function storeAttributeValue(attribute: Attr, value: string): void {
  const oldValue = attribute[kValue];
  attribute[kValue] = value;
  attribute[kFlags] |= SPECIFIED;
  const element = containerOf(attribute) as Element | null;
  if (element !== null) reportAttribute(element, attribute, oldValue, value);
}

export function setAttributeByName(element: Element, qualifiedName: string, value: string): void {
  const document = element[kOwnerDocument];
  const name = document[kRules].names.attribute.get(null, inCaseOf(element, qualifiedName));
  const attribute = attributeNamed(element, name.qualifiedName);
  if (attribute !== null || element[kFlags] & (READONLY | REACTS) || document[kWatchers] !== null) {
    return setOrAdd(element, attribute, name, value);
  }
  // Nobody is to be told, as when a tree is being built.
  attachAttribute(element, document[kCreateAttribute](name, value), element[kAttributes].length);
  document[kValueChanges]++;
}

/** Sets an attribute in no namespace, as HTML's reflected properties do. Null removes it. */
export function setAttributeValue(element: Element, localName: string, value: string | null): void {
  const attribute = attributeByNamespace(element, null, localName);
  if (value === null) removeAttribute(element, attribute);
  else
    setOrAdd(element, attribute, element[kOwnerDocument][kRules].names.attribute.get(null, localName), value);
}

export function setAttributeByNamespace(element: Element, name: XmlName, value: string): void {
  const attribute = attributeByNamespace(element, name.namespaceURI, name.localName);
  if (
    attribute !== null &&
    attribute[kName].prefix !== name.prefix &&
    element[kOwnerDocument][kRules].prefixesMatter
  ) {
    ensureWritable(element);
    submitAttributeEdit(element, name, value);
    relabelAttribute(attribute, name);
  }
  setOrAdd(element, attribute, name, value);
}

/** Gives an attribute another prefix, where it stands. */
export function relabelAttribute(attribute: Attr, name: XmlName): void {
  const element = attribute.ownerElement;
  const index = element === null ? 0 : detachAttribute(element, attribute);
  attribute[kName] = name;
  if (element !== null) attachAttribute(element, attribute, index);
}

function setOrAdd(element: Element, attribute: Attr | null, name: XmlName, value: string): void {
  if (attribute !== null) return changeAttribute(attribute, value);
  ensureWritable(element);
  submitAttributeEdit(element, name, value);
  const added = element[kOwnerDocument][kCreateAttribute](name, value);
  attachAttribute(element, added);
  reportAttribute(element, added, null, value);
  runReactions();
}

export function toggleAttribute(
  element: Element,
  qualifiedName: string,
  force: boolean | undefined,
): boolean {
  const name = element[kOwnerDocument][kRules].names.attribute.get(null, inCaseOf(element, qualifiedName));
  const attribute = attributeNamed(element, name.qualifiedName);
  const wanted = force ?? attribute === null;
  if (!wanted) removeAttribute(element, attribute);
  else if (attribute === null) setOrAdd(element, null, name, '');
  return wanted;
}

/** Returns the attribute that was replaced. The DOM Standard always matches by namespace. */
export function setAttributeNode(
  element: Element,
  attribute: Attr,
  matchBy: 'name' | 'namespace',
): Attr | null {
  const document = element[kOwnerDocument];
  const owner = containerOf(attribute);
  ensureWritable(element);
  ensureAdoptable(attribute, document);
  if (owner === element) return attribute;
  if (owner !== null) {
    fail(
      'InUseAttributeError',
      `Cannot take ${describe(attribute)} from ${describe(owner)}: clone or remove it first`,
    );
  }

  const name = attribute[kName];
  const old =
    matchBy === 'name' && document[kRules].prefixesMatter
      ? attributeNamed(element, name.qualifiedName)
      : attributeByNamespace(element, name.namespaceURI, name.localName);
  submitAttributeEdit(element, name, attribute[kValue]);
  if (documentOf(attribute) !== document) adopt(attribute, document);
  attachAttribute(element, attribute, old === null ? undefined : takeOff(element, old));
  reportAttribute(element, attribute, old && old[kValue], attribute[kValue]);
  runReactions();
  return old;
}

/** Does nothing for null. */
export function removeAttribute(element: Element, attribute: Attr | null): void {
  ensureWritable(element);
  if (attribute === null) return;
  submitAttributeEdit(element, attribute[kName], null);
  const index = takeOff(element, attribute);
  reportAttribute(element, attribute, attribute[kValue], null);
  const successor = defaultFor(element, attribute[kName]);
  if (successor !== null) {
    attachAttribute(element, successor, index);
    reportAttribute(element, successor, null, successor[kValue]);
  }
  runReactions();
}

export function removeExistingAttribute(element: Element, attribute: Attr | null, name: string): Attr {
  ensureAttributeOf(element, attribute, name);
  removeAttribute(element, attribute);
  return attribute;
}

export function setIsId(element: Element, attribute: Attr | null, name: string, isId: boolean): void {
  ensureAttributeOf(element, attribute, name);
  attribute[kFlags] = isId ? attribute[kFlags] | ID : attribute[kFlags] & ~ID;
  element[kOwnerDocument][kIndexes]?.attributeChanged(element);
}

function ensureAttributeOf(
  element: Element,
  attribute: Attr | null,
  name: string,
): asserts attribute is Attr {
  ensureWritable(element);
  if (attribute === null || containerOf(attribute) !== element) {
    fail('NotFoundError', `Cannot find the attribute "${name}" on ${describe(element)}`);
  }
}

function takeOff(element: Element, attribute: Attr): number {
  attribute[kFlags] = (attribute[kFlags] & ~ID) | SPECIFIED;
  return detachAttribute(element, attribute);
}

function reportAttribute(
  element: Element,
  attribute: Attr,
  oldValue: string | null,
  value: string | null,
): void {
  const document = element[kOwnerDocument];
  document[kValueChanges]++;
  document[kWatchers]?.attributeChanged(element, attribute, oldValue, value);
  if (element[kFlags] & REACTS) element[kAttributeChanged](attribute[kName], oldValue, value);
}
