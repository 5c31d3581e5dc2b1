// What the DTD says of an attribute, and which attributes are IDs.
import type { AttributeDeclaration } from '../xml/declarations';
import type { Attr } from './attr';
import type { Element } from './element';
import { HTML_NAME, ID } from './flags';
import { kDtd, kFlags, kName, kOwnerDocument } from './internals';
import { containerOf } from './tree';

export function attributeDeclarationsOf(element: Element): Map<string, AttributeDeclaration> | undefined {
  return element[kOwnerDocument][kDtd]?.attributes.get(element[kName].qualifiedName);
}

export function declarationOf(attribute: Attr): AttributeDeclaration | undefined {
  const element = containerOf(attribute) as Element | null;
  return element === null ? undefined : attributeDeclarationsOf(element)?.get(attribute[kName].qualifiedName);
}

/** An ID by the user's word, by a schema, by the DTD (HTML's own included) or by https://www.w3.org/TR/xml-id/ */
export function hasIdType(attribute: Attr): boolean {
  return (
    (attribute[kFlags] & ID) !== 0 ||
    attribute[kName].qualifiedName === 'xml:id' ||
    (attribute[kName].qualifiedName === 'id' &&
      ((containerOf(attribute)?.[kFlags] ?? 0) & HTML_NAME) !== 0) ||
    declarationOf(attribute)?.type === 'ID'
  );
}
