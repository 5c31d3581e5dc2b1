import { holdsString } from '../../dom/attribute-children';
import { attributesOf } from '../../dom/attribute-list';
import { entityUriOf } from '../../dom/base-uri';
import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { HOSTS, ID, IGNORABLE_WS, READONLY, SPECIFIED } from '../../dom/flags';
import { kDtd, kFlags, kName, kNextSibling, kNodeName, kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import { rareDataIfAny } from '../../dom/rare-data';
import { isShadowRoot, kSettings, type ShadowRoot, shadowRootOf } from '../../dom/shadow/shadow-root';
import { positionOf } from '../../dom/source-position';
import { firstChildOf, isAttr, isElement, typeOf } from '../../dom/tree';
import { isValueOf } from '../../html/custom-elements/state';
import type { XmlName } from '../../xml/xml-name';
import { ByteWriter } from './bytes';
import { PositionWriter } from './positions';
import { StringWriter } from './strings';
import * as tag from './tags';
import { isIgnorableBy } from './white-space';

const kinds: Readonly<Record<number, number>> = {
  [type.ELEMENT_NODE]: tag.ELEMENT,
  [type.ATTRIBUTE_NODE]: tag.ATTRIBUTE,
  [type.TEXT_NODE]: tag.TEXT,
  [type.CDATA_SECTION_NODE]: tag.CDATA,
  [type.ENTITY_REFERENCE_NODE]: tag.ENTITY_REFERENCE,
  [type.PROCESSING_INSTRUCTION_NODE]: tag.INSTRUCTION,
  [type.COMMENT_NODE]: tag.COMMENT,
  [type.DOCUMENT_TYPE_NODE]: tag.DOCTYPE,
  [type.DOCUMENT_FRAGMENT_NODE]: tag.TEMPLATE_CONTENTS,
};

const END = Symbol('end');

/** Writes the nodes of a document, and gathers the names, strings and positions that they refer to. */
export class NodeWriter {
  readonly bytes = new ByteWriter();
  readonly strings = new StringWriter();
  readonly positions = new PositionWriter();
  readonly names: XmlName[] = [];
  nodeCount = 0;
  sourceUri: string | null = null;
  private readonly numbersByObject = new Map<XmlName, number>();
  private readonly numbersBySpelling = new Map<string, number>();
  /** Last in, first out. A node stands for itself and the siblings after it. */
  private readonly pending: (NodeImpl | null | typeof END)[] = [];

  constructor(private readonly document: Document) {
    const { pending } = this;
    for (pending.push(firstChildOf(document)); pending.length > 0;) {
      const next = pending.pop()!;
      if (next === END) this.bytes.byte(tag.END);
      else if (next !== null) this.write(next);
    }
  }

  private write(node: NodeImpl): void {
    const { bytes, pending } = this;
    const kind = isShadowRoot(node) ? tag.SHADOW_ROOT : kinds[typeOf(node)];
    const marks = this.marksOf(node, kind);
    const isDefault = kind === tag.ATTRIBUTE && !(node[kFlags] & SPECIFIED);
    this.nodeCount++;
    bytes.byte(kind | this.addPosition(node) | (isDefault ? tag.DEFAULTED : 0) | (marks ? tag.HAS_MARKS : 0));
    if (marks !== 0) bytes.byte(marks);
    if (marks & tag.HAS_ENTITY_URI) this.string(entityUriOf(node)!);
    if (marks & tag.HAS_IS_VALUE) this.string(isValueOf(node as Element)!);

    if (node[kName] !== null) bytes.number(this.numberOf(node[kName]));
    if (kind === tag.INSTRUCTION || kind === tag.ENTITY_REFERENCE) this.string(node[kNodeName]());
    if (node[kValue] !== null) this.string(node[kValue]);
    if (isShadowRoot(node)) bytes.byte(settingsOf(node));

    pending.push(node[kNextSibling]);
    if (tag.opens(kind, marks)) pending.push(END, firstChildOf(node));
    if (!isElement(node)) return;
    if (node[kFlags] & HOSTS) pending.push(shadowRootOf(node), rareDataIfAny(node)?.templateContents ?? null);
    const attributes = attributesOf(node);
    for (let i = attributes.length - 1; i >= 0; i--) pending.push(attributes[i]);
  }

  private marksOf(node: NodeImpl, kind: number): number {
    const flags = node[kFlags];
    const isFixedByKind = kind === tag.ENTITY_REFERENCE || kind === tag.DOCTYPE;
    const isAgainstDtd = ((flags & IGNORABLE_WS) !== 0) !== isIgnorableBy(this.document[kDtd], node);
    return (
      (flags & READONLY && !isFixedByKind ? tag.READ_ONLY : 0) |
      (flags & ID ? tag.IS_ID : 0) |
      (isAgainstDtd ? tag.AGAINST_DTD : 0) |
      (isAttr(node) && !holdsString(node) && !hasOneText(node) ? tag.HAS_CHILDREN : 0) |
      (entityUriOf(node) === undefined ? 0 : tag.HAS_ENTITY_URI) |
      (isElement(node) && isValueOf(node) !== null ? tag.HAS_IS_VALUE : 0)
    );
  }

  private addPosition(node: NodeImpl): number {
    const position = positionOf(node);
    this.sourceUri ??= position?.systemId ?? null;
    return position !== null && this.positions.add(position) ? tag.HAS_POSITION : 0;
  }

  private string(text: string): void {
    this.bytes.number(this.strings.referenceTo(text));
  }

  private numberOf(name: XmlName): number {
    let number = this.numbersByObject.get(name);
    if (number === undefined) {
      const spelling = JSON.stringify([name.namespaceURI, name.prefix, name.localName, name.namespaceAware]);
      number = this.numbersBySpelling.get(spelling) ?? this.names.push(name) - 1;
      this.numbersBySpelling.set(spelling, number);
      this.numbersByObject.set(name, number);
    }
    return number;
  }
}

/** Such an attribute cannot be told from one that holds a string. */
function hasOneText(attribute: NodeImpl): boolean {
  const child = firstChildOf(attribute);
  return (
    child !== null && typeOf(child) === type.TEXT_NODE && child[kNextSibling] === null && child[kValue] !== ''
  );
}

function settingsOf({ [kSettings]: settings }: ShadowRoot): number {
  const switches = {
    ...settings,
    closed: settings.mode === 'closed',
    manual: settings.slotAssignment === 'manual',
  };
  return tag.SHADOW_SETTINGS.reduce((bits, name, bit) => bits | (Number(switches[name]) << bit), 0);
}
