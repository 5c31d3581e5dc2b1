import type { Attr } from '../../dom/attr';
import { attributesOf } from '../../dom/attribute-list';
import type { DocumentType } from '../../dom/document-type';
import type { Element } from '../../dom/element';
import { HOSTS, NODE_TYPE, SYNC_CHILDREN, SYNC_DATA } from '../../dom/flags';
import {
  kAttributes,
  kDtd,
  kFirstChild,
  kFlags,
  kName,
  kNextSibling,
  kNodeName,
  kValue,
} from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import type { Text } from '../../dom/text';
import {
  childrenOf,
  documentOf,
  enclosingElementOf,
  firstChildOf,
  isAttr,
  isElement,
  isNode,
  typeOf,
} from '../../dom/tree';
import { isWhiteSpace } from '../../xml/characters';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import type { XmlName } from '../../xml/xml-name';
import { type ContentWriter, writeDeferredContent } from './deferred-content';
import { IndentingWriter, preservesSpace } from './indenting-writer';
import type { MarkupWriter } from './markup-writer';
import { type WrittenAttribute, writtenAttribute } from './written-attribute';

/** Stands for a node's children without the node. */
export const ONLY_CHILDREN = Symbol('only children');

/** The node to write, be it another; markup to write in its place; or nothing. */
export type Choice = NodeImpl | string | typeof ONLY_CHILDREN | null | undefined;

export interface TreeWriterOptions {
  /** Is asked about every node, attributes included. */
  readonly choose?: ((node: NodeImpl) => Choice) | null;
  /** With `choose`, gives the name to write for an element. */
  readonly nameOf?: (element: Element) => XmlName;
  /** Whether an entity reference is written as one, rather than as its content. By default all are. */
  readonly keepsReference?: (reference: NodeImpl) => boolean;
  /** Writes empty XHTML elements so that an HTML parser reads them too. */
  readonly suitsHtmlParsers?: boolean;
  readonly onCdataSplit?: (section: NodeImpl) => void;
}

/** https://w3c.github.io/DOM-Parsing/#xml-serializing-an-element-node */
const VOID_ELEMENTS =
  /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|menuitem|meta|param|source|track|wbr)$/;

/** Walks a tree and tells a MarkupWriter of it. */
export class TreeWriter implements ContentWriter {
  private readonly choose: ((node: NodeImpl) => Choice) | null;
  private readonly indenter: IndentingWriter | null;
  private hasDoctype = false;

  constructor(
    readonly writer: MarkupWriter,
    private readonly options: TreeWriterOptions = {},
  ) {
    this.choose = options.choose ?? null;
    this.indenter = writer instanceof IndentingWriter ? writer : null;
  }

  write(root: NodeImpl): void {
    const { writer, choose } = this;
    this.hasDoctype = documentOf(root)[kDtd] !== null;
    if (
      this.indenter !== null &&
      (isUnderPreservedSpace(root) || (!isElement(root) && hasMixedContent(root)))
    ) {
      this.indenter.keepLayout();
    }
    // For each node that the walk is inside: the node after it, and whether an end tag is due.
    const successors: (NodeImpl | null)[] = [];
    const endsElement: boolean[] = [];
    let node: NodeImpl | null = root;
    for (;;) {
      while (node === null) {
        if (successors.length === 0) return;
        if (endsElement.pop()) writer.endElement();
        node = successors.pop()!;
      }
      const next: NodeImpl | null = node === root ? null : node[kNextSibling];
      const choice: Choice = choose === null ? node : choose(node);
      let child: NodeImpl | null = null;
      // The fields are read here, not through tree.ts, whose call sites have met too many classes to be fast.
      const nodeType: number = typeof choice === 'object' && choice !== null ? choice[kFlags] & NODE_TYPE : 0;
      if (nodeType === type.TEXT_NODE) {
        writer.text((choice as Text)[kValue]);
      } else if (nodeType === type.ELEMENT_NODE) {
        child = this.startElement(choice as Element);
      } else if (nodeType !== 0) {
        child = this.writeOther(choice as NodeImpl);
      } else if (choice === ONLY_CHILDREN) {
        child = firstChildOf(node);
      } else if (typeof choice === 'string') {
        writer.raw(choice);
      }
      if (child !== null) {
        successors.push(next);
        endsElement.push(nodeType === type.ELEMENT_NODE);
      }
      node = child ?? next;
    }
  }

  /** Returns the first child, or null if it has written the whole element. */
  private startElement(element: Element): NodeImpl | null {
    const { writer, indenter } = this;
    const flags = element[kFlags];
    const attributes = flags & SYNC_DATA ? attributesOf(element) : element[kAttributes];
    if (this.choose !== null || (this.hasDoctype && attributes.some(hasChildren)))
      this.startWithCare(element);
    else writer.startElement(element[kName], attributes);

    if (flags & SYNC_CHILDREN && this.choose === null && !indenter?.isIndenting) {
      writeDeferredContent(element, this);
      writer.endElement();
      return null;
    }
    const parent = flags & HOSTS ? contentsOf(element) : element;
    const child = flags & (HOSTS | SYNC_CHILDREN) ? firstChildOf(parent) : element[kFirstChild];
    if (child === null) this.endEmptyElement(element[kName]);
    else if (indenter?.isIndenting && hasMixedContent(parent)) indenter.keepLayout();
    return child;
  }

  private startWithCare(element: Element): void {
    const attributes: WrittenAttribute[] = [];
    let markup = '';
    for (const attribute of [...attributesOf(element)]) {
      const choice = this.choose === null ? attribute : this.choose(attribute);
      if (typeof choice === 'string') markup += choice;
      else if (isNode(choice) && isAttr(choice)) attributes.push(this.withReferences(choice));
    }
    this.writer.startElement(this.options.nameOf?.(element) ?? element[kName], attributes);
    if (markup !== '') this.writer.rawInTag(markup);
  }

  private withReferences(attribute: Attr): WrittenAttribute {
    if (!hasChildren(attribute)) return attribute;
    const parts = childrenOf(attribute).map((child) =>
      typeOf(child) === type.ENTITY_REFERENCE_NODE && this.keepsReference(child)
        ? { entityName: child[kNodeName]() }
        : child.textContent!,
    );
    return writtenAttribute(attribute[kName], attribute[kValue], parts);
  }

  private keepsReference(reference: NodeImpl): boolean {
    return this.options.keepsReference?.(reference) ?? true;
  }

  endEmptyElement({ namespaceURI, localName }: XmlName): void {
    if (!this.options.suitsHtmlParsers || namespaceURI !== HTML_NAMESPACE) this.writer.endElement();
    else this.writer.endElement(VOID_ELEMENTS.test(localName) ? '<a />' : '<a></a>');
  }

  /** Returns the first child, if the children are to be written. */
  writeOther(node: NodeImpl): NodeImpl | null {
    const { writer } = this;
    switch (typeOf(node)) {
      case type.COMMENT_NODE:
        writer.comment(node[kValue]!);
        return null;
      case type.CDATA_SECTION_NODE:
        if (writer.cdata(node[kValue]!)) this.options.onCdataSplit?.(node);
        return null;
      case type.PROCESSING_INSTRUCTION_NODE:
        writer.processingInstruction(node[kNodeName](), node[kValue]!);
        return null;
      case type.DOCUMENT_TYPE_NODE:
        writer.doctype((node as DocumentType)[kDtd]);
        return null;
      case type.ATTRIBUTE_NODE:
        writer.attribute(this.withReferences(node as Attr));
        return null;
      case type.ENTITY_REFERENCE_NODE:
        if (!this.keepsReference(node)) return firstChildOf(node);
        writer.entityReference(node[kNodeName]());
        return null;
      default:
        return firstChildOf(node);
    }
  }
}

function hasChildren(attribute: Attr): boolean {
  return attribute[kFirstChild] !== null;
}

/** A template is written with its contents for children. */
function contentsOf(host: Element): NodeImpl {
  const { namespaceURI, localName } = host[kName];
  const isTemplate = localName === 'template' && namespaceURI === HTML_NAMESPACE;
  return isTemplate ? (host as Element & { content: NodeImpl }).content : host;
}

function hasMixedContent(parent: NodeImpl): boolean {
  if (typeOf(parent) === type.TEXT_NODE) return true;
  for (let child = firstChildOf(parent); child !== null; child = child[kNextSibling]) {
    const nodeType = typeOf(child);
    if (nodeType === type.CDATA_SECTION_NODE || nodeType === type.ENTITY_REFERENCE_NODE) return true;
    if (nodeType === type.TEXT_NODE && !isWhiteSpace(child[kValue]!)) return true;
  }
  return false;
}

function isUnderPreservedSpace(node: NodeImpl): boolean {
  for (let element = enclosingElementOf(node); element !== null; element = enclosingElementOf(element)) {
    if (attributesOf(element).some(preservesSpace)) return true;
  }
  return false;
}
