// What DOM Level 3 Validation adds to nodes. https://www.w3.org/TR/DOM-Level-3-Val/validation.html
import type { Attr } from '../../dom/attr';
import { attributeByName, attributeByNamespace } from '../../dom/attribute-list';
import { CharacterData } from '../../dom/character-data';
import { Document } from '../../dom/document';
import { fail } from '../../dom/dom-exception';
import { Element } from '../../dom/element';
import { features } from '../../dom/features';
import { kIsHtml, kName, kValue } from '../../dom/internals';
import { toAttr } from '../../dom/mutation/attributes';
import { checkOffset } from '../../dom/mutation/data';
import { hasVeto } from '../../dom/mutation/veto';
import { NodeImpl } from '../../dom/node';
import type { DOMStringList } from '../../dom/string-list';
import { childrenOf, documentOf, rulesOf, toNode } from '../../dom/tree';
import { include, toDomString, toNamespace, toUnsignedLong } from '../../dom/web-idl';
import { isWhiteSpace } from '../../xml/characters';
import type { XmlName } from '../../xml/xml-name';
import { ExceptionVAL, NodeEditVAL, type ValidationState } from './constants';
import type { Editor } from './editor';
import type {} from './feature';
import type { NameList } from './name-list';

const { VAL_TRUE, VAL_FALSE, VAL_UNKNOWN } = NodeEditVAL;

function editorOf(node: NodeImpl): Editor | null {
  const document = documentOf(node);
  return document[kIsHtml] ? null : features.guidedEditing.editorFor(document);
}

function canEditChildren(
  parent: NodeImpl,
  node: NodeImpl | null,
  before: NodeImpl | null,
  removed: readonly NodeImpl[],
): ValidationState {
  return editorOf(parent)?.canEditChildren(parent, node, before, removed) ?? VAL_UNKNOWN;
}

function canEditAttribute(
  element: Element,
  name: () => XmlName | null,
  value: string | null,
): ValidationState {
  return editorOf(element)?.canEditAttribute(element, name, value) ?? VAL_UNKNOWN;
}

/** Web IDL's `[Replaceable]`: scripts give their own nodes properties with these everyday names. */
function replace(node: object, name: string, value: unknown): void {
  Object.defineProperty(node, name, { value, writable: true, enumerable: true, configurable: true });
}

/** A mixin's `this`, as the node that includes it. */
const asNode = (mixin: object): Element => mixin as Element;

/** Each `can…` says whether the document would still be valid as far as it goes. */
export class NodeEditMixin {
  /** What the declaration of an element or an attribute gives as its default. */
  get defaultValue(): string | null {
    return editorOf(asNode(this))?.defaultValue(asNode(this)) ?? null;
  }

  set defaultValue(value: string | null) {
    replace(this, 'defaultValue', value);
  }

  get enumeratedValues(): DOMStringList | null {
    return editorOf(asNode(this))?.enumeratedValues(asNode(this)) ?? null;
  }

  canInsertBefore(this: NodeImpl, node: NodeImpl, child: NodeImpl | null): ValidationState {
    return canEditChildren(
      this,
      toNode(node, 'canInsertBefore'),
      child == null ? null : toNode(child, 'canInsertBefore'),
      [],
    );
  }

  canRemoveChild(this: NodeImpl, child: NodeImpl): ValidationState {
    return canEditChildren(this, null, null, [toNode(child, 'canRemoveChild')]);
  }

  canReplaceChild(this: NodeImpl, node: NodeImpl, child: NodeImpl): ValidationState {
    return canEditChildren(this, toNode(node, 'canReplaceChild'), toNode(child, 'canReplaceChild'), [child]);
  }

  canAppendChild(this: NodeImpl, node: NodeImpl): ValidationState {
    return canEditChildren(this, toNode(node, 'canAppendChild'), null, []);
  }

  /** Takes one of NodeEditVAL's VAL_WF, VAL_NS_WF, VAL_INCOMPLETE and VAL_SCHEMA. */
  nodeValidity(this: NodeImpl, type: number): ValidationState {
    const { VAL_WF, VAL_NS_WF, VAL_INCOMPLETE, VAL_SCHEMA } = NodeEditVAL;
    if (![VAL_WF, VAL_NS_WF, VAL_INCOMPLETE, VAL_SCHEMA].some((known) => known === type)) {
      fail('NotSupportedError', `nodeValidity needs a validation type from 1 to 4, but got ${type}`);
    }
    if (!features.guidedEditing.isWellFormed(this, type !== VAL_WF)) return VAL_FALSE;
    if (type <= VAL_NS_WF) return VAL_TRUE;
    const editor = editorOf(this);
    return (
      (type === VAL_SCHEMA ? editor?.fullValidity(this) : editor?.validityAsFarAsItGoes(this)) ?? VAL_UNKNOWN
    );
  }
}

export class DocumentEditMixin {
  /** While it is true, an edit that a `can…` method would answer VAL_FALSE for throws a ValidationError. */
  get continuousValidityChecking(): boolean {
    return hasVeto(documentOf(asNode(this)));
  }

  set continuousValidityChecking(isOn: boolean) {
    if (!isOn) features.guidedEditing.stopChecking(documentOf(asNode(this)));
    else if (!this.continuousValidityChecking) (editorOf(asNode(this)) ?? noSchema()).startChecking();
  }

  getDefinedElements(this: Document, namespaceURI: string | null): NameList | null {
    return editorOf(this)?.definedElements(toNamespace(namespaceURI)) ?? null;
  }

  /** Changes nothing. The errors go to the `error-handler` of `domConfig`. */
  validateDocument(this: Document): ValidationState {
    return features.guidedEditing.validateDocument(this);
  }
}

function noSchema(): never {
  throw new ExceptionVAL(
    ExceptionVAL.NO_SCHEMA_AVAILABLE_ERR,
    'The document has no DTD that declares elements, and no schema',
  );
}

/** The lists and `contentType` are null for an element that has no declaration. */
export class ElementEditMixin {
  get allowedChildren(): NameList | null {
    return editorOf(asNode(this))?.names(asNode(this), (rule) => rule.allowedChildren()) ?? null;
  }

  get allowedFirstChildren(): NameList | null {
    return (
      editorOf(asNode(this))?.names(asNode(this), (rule) =>
        rule.start ? rule.candidatesAt(rule.start) : [],
      ) ?? null
    );
  }

  get allowedParents(): NameList | null {
    return editorOf(asNode(this))?.allowedParents(asNode(this)) ?? null;
  }

  /** What can be inserted straight after this element, given the siblings that it has. */
  get allowedNextSiblings(): NameList | null {
    return editorOf(asNode(this))?.allowedSiblings(asNode(this), 'next') ?? null;
  }

  get allowedPreviousSiblings(): NameList | null {
    return editorOf(asNode(this))?.allowedSiblings(asNode(this), 'previous') ?? null;
  }

  get allowedAttributes(): NameList | null {
    return editorOf(asNode(this))?.names(asNode(this), (rule) => rule.allowedAttributes()) ?? null;
  }

  get requiredAttributes(): NameList | null {
    return editorOf(asNode(this))?.names(asNode(this), (rule) => rule.requiredAttributes()) ?? null;
  }

  /** One of ElementEditVAL's constants. */
  get contentType(): number | null {
    return editorOf(asNode(this))?.guide.ruleFor(asNode(this))?.contentType ?? null;
  }

  set contentType(value: number | null) {
    replace(this, 'contentType', value);
  }

  canSetTextContent(this: Element, text: string): ValidationState {
    return canEditChildren(
      this,
      text === '' ? null : documentOf(this).createTextNode(text),
      null,
      childrenOf(this),
    );
  }

  canSetAttribute(this: Element, name: string, value: string): ValidationState {
    const nameOf = (): XmlName =>
      this.getAttributeNode(name)?.[kName] ?? rulesOf(this).names.attribute.get(null, toDomString(name));
    return canEditAttribute(this, nameOf, toDomString(value));
  }

  canSetAttributeNS(
    this: Element,
    namespaceURI: string | null,
    qualifiedName: string,
    value: string,
  ): ValidationState {
    const { qualifiedAttribute } = rulesOf(this).names;
    return canEditAttribute(
      this,
      () => qualifiedAttribute.get(toNamespace(namespaceURI), toDomString(qualifiedName)),
      toDomString(value),
    );
  }

  canSetAttributeNode(this: Element, attribute: Attr): ValidationState {
    const owner = toAttr(attribute, 'canSetAttributeNode').ownerElement ?? this;
    return owner === this ? canEditAttribute(this, () => attribute[kName], attribute[kValue]) : VAL_FALSE;
  }

  canRemoveAttribute(this: Element, name: string): ValidationState {
    return canEditAttribute(this, () => attributeByName(this, toDomString(name))?.[kName] ?? null, null);
  }

  canRemoveAttributeNS(this: Element, namespaceURI: string | null, localName: string): ValidationState {
    const attribute = attributeByNamespace(this, toNamespace(namespaceURI), toDomString(localName));
    return canEditAttribute(this, () => attribute?.[kName] ?? null, null);
  }

  canRemoveAttributeNode(this: Element, attribute: Attr): ValidationState {
    const isOwn = toAttr(attribute, 'canRemoveAttributeNode').ownerElement === this;
    return isOwn ? canEditAttribute(this, () => attribute[kName], null) : VAL_FALSE;
  }

  /** Looks among the global declarations, in any namespace. */
  isElementDefined(this: Element, name: string): ValidationState {
    return editorOf(this)?.isDefined(this, toDomString(name)) ?? VAL_UNKNOWN;
  }

  /** Looks among the global declarations and those of this element's children. */
  isElementDefinedNS(this: Element, namespaceURI: string | null, name: string): ValidationState {
    return editorOf(this)?.isDefined(this, toDomString(name), toNamespace(namespaceURI)) ?? VAL_UNKNOWN;
  }
}

export class CharacterDataEditMixin {
  isWhitespaceOnly(this: CharacterData): ValidationState {
    return isWhiteSpace(this[kValue]) ? VAL_TRUE : VAL_FALSE;
  }

  canSetData(this: CharacterData, data: string): ValidationState {
    return editorOf(this)?.canSetData(this, toDomString(data)) ?? VAL_UNKNOWN;
  }

  canAppendData(this: CharacterData, data: string): ValidationState {
    return this.canReplaceData(this[kValue].length, 0, data);
  }

  canInsertData(this: CharacterData, offset: number, data: string): ValidationState {
    return this.canReplaceData(offset, 0, data);
  }

  canDeleteData(this: CharacterData, offset: number, count: number): ValidationState {
    return this.canReplaceData(offset, count, '');
  }

  canReplaceData(this: CharacterData, offset: number, count: number, data: string): ValidationState {
    const start = checkOffset(this, toUnsignedLong(offset));
    const replaced = this.substringData(start, count);
    return this.canSetData(
      this[kValue].slice(0, start) + toDomString(data) + this[kValue].slice(start + replaced.length),
    );
  }
}

declare module '../../dom/node' {
  interface NodeImpl extends NodeEditMixin {}
}

declare module '../../dom/document' {
  interface Document extends DocumentEditMixin {}
}

declare module '../../dom/element' {
  interface Element extends ElementEditMixin {}
}

declare module '../../dom/character-data' {
  interface CharacterData extends CharacterDataEditMixin {}
}

include(NodeImpl, NodeEditMixin);
include(Document, DocumentEditMixin);
include(Element, ElementEditMixin);
include(CharacterData, CharacterDataEditMixin);
