import { isWhiteSpace } from '../../xml/characters';
import type { Dtd, EntityDeclaration, SourcePosition } from '../../xml/declarations';
import type { ScannedAttribute, ValuePart, XmlDeclaration, XmlSink } from '../../xml/sink';
import type { XmlName } from '../../xml/xml-name';
import { Attr } from '../attr';
import { becomeParent } from '../attribute-children';
import { initAttributes } from '../attribute-list';
import { setEntityUri } from '../base-uri';
import type { ChildNode } from '../child-node';
import { Comment } from '../comment';
import type { Document } from '../document';
import { DocumentType } from '../document-type';
import { EntityReference } from '../entity-reference';
import { IGNORABLE_WS, READONLY, SPECIFIED } from '../flags';
import {
  kCreateElement,
  kDtd,
  kFlags,
  kIndexes,
  kLink,
  kName,
  kOrigin,
  kOwnerDocument,
  kOwnerNode,
  kRules,
  kSource,
  kValue,
} from '../internals';
import { TEXT_NODE } from '../node-type';
import type { ParentNode } from '../parent-node';
import { ProcessingInstruction } from '../processing-instruction';
import { CDATASection, Text } from '../text';
import { enclosingElementOf, isElement, lastChildOf, typeOf } from '../tree';
import { hasElementContent, markIfWhiteSpace } from './element-content';

export interface BuildOptions {
  /** Keep EntityReference nodes, rather than only what they stand for. */
  readonly entityReferences?: boolean;
  /** What a node keeps of its place. By default it is the offset, for the document's locator to work out. */
  readonly sourceAt?: (offset: number) => number | SourcePosition;
}

/** Makes nodes at once, as children of a document, a fragment or any other parent that nobody watches. */
export class TreeBuilder implements XmlSink {
  readonly document: Document;
  /** Where the next node goes. */
  parent: ParentNode;
  private readonly keepsReferences: boolean;
  private readonly sourceAt: (offset: number) => number | SourcePosition;
  /** The entities being read whose references are not kept, each with the node that it began in. */
  private readonly expanding: { uri: string | null | undefined; parent: ParentNode }[] = [];

  constructor(root: ParentNode, options: BuildOptions = {}) {
    this.document = root[kOwnerDocument];
    this.parent = root;
    this.keepsReferences = options.entityReferences ?? false;
    this.sourceAt = options.sourceAt ?? ((offset) => offset);
  }

  xmlDeclaration(declaration: XmlDeclaration): void {
    if (this.parent === this.document) this.document[kOrigin].declare(declaration);
  }

  doctype(dtd: Dtd, offset: number): void {
    this.append(new DocumentType(dtd, this.document), offset);
  }

  startElement(name: XmlName, attributes: readonly ScannedAttribute[], count: number, offset: number): void {
    const element = this.document[kCreateElement](name);
    if (count > 0) {
      const nodes = new Array<Attr>(count);
      for (let i = 0; i < count; i++) nodes[i] = this.makeAttribute(attributes[i]);
      initAttributes(element, nodes);
    }
    this.append(element, offset);
    this.parent = element;
  }

  endElement(_name?: XmlName, _offset?: number): void {
    this.parent = this.parent[kOwnerNode];
  }

  text(source: string, start: number, end: number, offset: number): void {
    const data = this.cut(source, start, end);
    const last = lastChildOf(this.parent);
    if (last !== null && typeOf(last) === TEXT_NODE) {
      last[kValue] += data;
      if (last[kFlags] & IGNORABLE_WS && !isWhiteSpace(data)) last[kFlags] &= ~IGNORABLE_WS;
      return;
    }
    const text = new Text(data, this.document);
    if (this.isInElementContent()) markIfWhiteSpace(text);
    this.append(text, offset);
  }

  cdata(source: string, start: number, end: number, offset: number): void {
    this.append(new CDATASection(this.cut(source, start, end), this.document), offset);
  }

  comment(source: string, start: number, end: number, offset: number): void {
    this.append(new Comment(this.cut(source, start, end), this.document), offset);
  }

  processingInstruction(target: string, data: string, offset: number): void {
    this.append(new ProcessingInstruction(target, data, this.document), offset);
  }

  startEntity(entity: EntityDeclaration, offset: number): void {
    if (this.keepsReferences) {
      const reference = new EntityReference(entity.name, this.document);
      this.append(reference, offset);
      this.parent = reference;
    } else {
      this.expanding.push({ uri: entity.loaded?.uri, parent: this.parent });
    }
  }

  endEntity(_entity?: EntityDeclaration): void {
    if (this.keepsReferences) this.parent = this.parent[kOwnerNode];
    else this.expanding.pop();
  }

  skippedEntity(name: string, offset: number): void {
    this.append(new EntityReference(name, this.document), offset);
  }

  /** The text that a node keeps. */
  protected cut(source: string, start: number, end: number): string {
    return source.slice(start, end);
  }

  protected append(node: ChildNode, offset: number): void {
    const { parent, document, expanding } = this;
    node[kSource] = this.sourceAt(offset);
    node[kFlags] |= parent[kFlags] & READONLY;
    parent[kLink](node, null);
    document[kIndexes]?.dropAll();
    if (expanding.length === 0) return;
    const external = expanding.findLast((entity) => entity.uri != null);
    if (external?.parent === parent) setEntityUri(node, external.uri!);
  }

  private isInElementContent(): boolean {
    const dtd = this.document[kDtd];
    if (dtd === null) return false;
    const element = isElement(this.parent) ? this.parent : enclosingElementOf(this.parent);
    return element !== null && hasElementContent(dtd, element[kName]);
  }

  private makeAttribute({ name, source, start, end, offset, specified, parts }: ScannedAttribute): Attr {
    const attribute = new Attr(name, this.cut(source, start, end), this.document);
    if (offset >= 0) attribute[kSource] = this.sourceAt(offset);
    attribute[kFlags] |= this.parent[kFlags] & READONLY;
    if (!specified) attribute[kFlags] &= ~SPECIFIED;
    if (parts !== null && this.keepsReferences && this.document[kRules].attributesAreSubtrees) {
      this.addParts(attribute, parts);
    }
    return attribute;
  }

  private addParts(attribute: Attr, parts: readonly ValuePart[]): void {
    const { document } = this;
    becomeParent(attribute);
    for (const part of parts) {
      const node =
        typeof part === 'string' ? new Text(part, document) : document.createEntityReference(part.entityName);
      node[kFlags] |= attribute[kFlags] & READONLY;
      attribute[kLink](node, null);
    }
  }
}
