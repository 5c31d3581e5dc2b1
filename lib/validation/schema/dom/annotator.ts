// What validation adds to a tree. https://www.w3.org/TR/xmlschema-1/#PSVI_contributions
import type { Attr } from '../../../dom/attr';
import { attachAttribute } from '../../../dom/attribute-list';
import { markIfWhiteSpace } from '../../../dom/building/element-content';
import type { Element } from '../../../dom/element';
import { ID, READONLY, SPECIFIED } from '../../../dom/flags';
import { kCreateAttribute, kFlags, kIndexes, kNextSibling, kOwnerDocument } from '../../../dom/internals';
import { locatePrefix } from '../../../dom/namespace-lookup';
import type { NodeImpl } from '../../../dom/node';
import { TEXT_NODE } from '../../../dom/node-type';
import type { Text } from '../../../dom/text';
import { childrenOf, firstChildOf, isText, isWritable, typeOf } from '../../../dom/tree';
import { setTypeInfo, typeInfoOf } from '../../../dom/type-info';
import { XmlName } from '../../../xml/xml-name';
import { canonicalText } from '../../datatypes/canonical';
import type { Value } from '../../datatypes/value';
import type { Observer, OpenElement } from '../assessment/open-element';
import { ANY_TYPE } from '../components/complex-type';
import type { AttributeUse } from '../components/declarations';
import { assessmentOf, typeInfoFor } from './type-info';

/** Gives nodes their types as they are assessed. Defaults and normalised values wait for `applyEdits`. */
export class Annotator implements Observer {
  private readonly edits: (() => void)[] = [];

  constructor(
    private readonly nodeAt: (offset: number) => NodeImpl,
    private readonly normalize: boolean,
  ) {}

  enter({ offset, type, declaration }: OpenElement): void {
    const element = this.nodeAt(offset) as Element;
    const isTyped = type !== null && (declaration !== null || type !== ANY_TYPE);
    setTypeInfo(element, isTyped ? typeInfoFor(type, declaration) : null);
    if (type?.kind !== 'complex' || type.content.kind !== 'element-only') return;
    for (let child = firstChildOf(element); child !== null; child = child[kNextSibling]) {
      if (typeOf(child) === TEXT_NODE) markIfWhiteSpace(child as Text);
    }
  }

  attribute(
    owner: OpenElement,
    name: XmlName,
    use: AttributeUse | null,
    value: Value | null,
    offset: number,
  ): void {
    const element = this.nodeAt(owner.offset) as Element;
    if (offset < 0) {
      if (value !== null)
        this.edits.push(() => setType(element, addDefault(element, name, value), use, value));
      return;
    }
    const attribute = this.nodeAt(offset) as Attr;
    setType(element, attribute, use, value);
    if (this.normalize && value !== null && value.text !== attribute.value && isWritable(attribute)) {
      this.edits.push(() => (attribute.value = value.text));
    }
  }

  leave({ offset, text }: OpenElement, value: Value | null, isDefault: boolean): void {
    const element = this.nodeAt(offset) as Element;
    if (value === null || !isWritable(element)) return;
    if (isDefault) this.edits.push(() => replaceText(element, canonicalText(value)));
    else if (this.normalize && value.text !== text) this.edits.push(() => replaceText(element, value.text));
  }

  applyEdits(): void {
    for (const edit of this.edits) edit();
  }
}

function setType(element: Element, attribute: Attr, use: AttributeUse | null, value: Value | null): void {
  const former = assessmentOf(typeInfoOf(attribute))?.type;
  setTypeInfo(attribute, use && typeInfoFor(use.declaration.type, use));
  const isId = value?.type.role === 'ID';
  // An ID by the user's word stays one.
  if (!isId && !(former?.kind === 'simple' && former.hasRole)) return;
  attribute[kFlags] = isId ? attribute[kFlags] | ID : attribute[kFlags] & ~ID;
  element[kOwnerDocument][kIndexes]?.attributeChanged(element);
}

function addDefault(element: Element, { namespaceURI, prefix, localName }: XmlName, value: Value): Attr {
  const name = new XmlName(namespaceURI, prefix ?? locatePrefix(element, namespaceURI), localName);
  const attribute = element[kOwnerDocument][kCreateAttribute](name, canonicalText(value));
  if (isWritable(element)) element.setAttributeNodeNS(attribute);
  else attachAttribute(element, attribute);
  attribute[kFlags] = (attribute[kFlags] & ~SPECIFIED) | (element[kFlags] & READONLY);
  return attribute;
}

/** Keeps comments and processing instructions, and the first text node if there is one. */
function replaceText(element: Element, text: string): void {
  const pieces = childrenOf(element).filter((child) => isText(child) || child.hasChildNodes());
  const kept = text === '' ? undefined : pieces.find(isText);
  for (const piece of pieces) if (piece !== kept) element.removeChild(piece);
  if (kept !== undefined) kept.data = text;
  else if (text !== '') element.appendChild(element[kOwnerDocument].createTextNode(text));
}
