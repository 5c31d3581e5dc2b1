import type { html, Token, TreeAdapter, TreeAdapterTypeMap } from 'parse5';
import { Attr } from '../../dom/attr';
import { attachAttribute, attributeNamed, attributesOf, initAttributes } from '../../dom/attribute-list';
import type { ChildNode } from '../../dom/child-node';
import { Comment } from '../../dom/comment';
import type { Document } from '../../dom/document';
import { DocumentFragment } from '../../dom/document-fragment';
import type { DocumentOrigin } from '../../dom/document-origin';
import { DocumentType } from '../../dom/document-type';
import type { Element } from '../../dom/element';
import {
  kCreateElement,
  kIndexes,
  kLink,
  kName,
  kOrigin,
  kOwnerDocument,
  kOwnerNode,
  kTreeChanges,
  kUnlink,
  kValue,
} from '../../dom/internals';
import { adopt } from '../../dom/mutation/adoption';
import { NameCache } from '../../dom/names';
import type { NodeImpl } from '../../dom/node';
import { TEXT_NODE } from '../../dom/node-type';
import type { ParentNode } from '../../dom/parent-node';
import type { ShadowRoot } from '../../dom/shadow/shadow-root';
import { Text } from '../../dom/text';
import { firstChildOf, lastChildOf, parentOf, previousSiblingOf, typeOf } from '../../dom/tree';
import { Dtd } from '../../xml/declarations';
import { XmlName } from '../../xml/xml-name';
import { giveIsValue } from '../custom-elements/creation';
import { noteClaim } from '../elements/forms/choice';
import { templateContentOf } from '../template-content';

export type NodeTypes = TreeAdapterTypeMap<
  NodeImpl,
  ParentNode,
  ChildNode,
  ParentNode,
  DocumentFragment,
  Element,
  Comment,
  Text,
  Element,
  DocumentType
>;

/** The rest of parse5's adapter serves its serializer and its source locations, which are not used. */
type BuildingAdapter = Omit<
  TreeAdapter<NodeTypes>,
  | 'createDocument'
  | 'createTextNode'
  | 'getChildNodes'
  | `${string}SourceCodeLocation`
  | `is${string}`
  | `get${string}Node${'Content' | 'Name' | 'Id' | 'PublicId' | 'SystemId'}`
>;

/** The parser makes names that `createElement` would refuse, and a colon in them means nothing. */
const parsedNames = new NameCache((namespace, name) => new XmlName(namespace, null, name));

/** Lets parse5 build a tree that nobody watches yet. */
export class NodeAdapter implements BuildingAdapter {
  /** Counts elements and attributes. */
  nodesMade = 0;
  /** Counts the looks at an element's name, which each of parse5's searches takes for every element it passes. */
  steps = 0;
  /** Where the content goes of each template that stands for a shadow root. */
  readonly shadowRoots = new Map<ParentNode, ShadowRoot>();

  constructor(private readonly document: Document) {}

  createDocumentFragment(): DocumentFragment {
    return new DocumentFragment(this.document);
  }

  createElement(tagName: string, namespace: html.NS, attrs: Token.Attribute[]): Element {
    const { document } = this;
    const element = document[kCreateElement](parsedNames.get(namespace, tagName));
    this.nodesMade += 1 + attrs.length;
    if (attrs.length > 0) {
      const attributes = new Array<Attr>(attrs.length);
      for (let i = 0; i < attrs.length; i++) {
        attributes[i] = makeAttribute(attrs[i], document);
        if (attrs[i].name === 'is') giveIsValue(element, attrs[i].value);
      }
      initAttributes(element, attributes);
      if (tagName === 'input' || tagName === 'option') {
        if (attrs.some(({ name }) => name === 'checked' || name === 'selected')) noteClaim(element);
      }
    }
    return element;
  }

  createCommentNode(data: string): Comment {
    return new Comment(data, this.document);
  }

  appendChild(parent: ParentNode, node: ChildNode): void {
    this.insertBefore(parent, node, null);
  }

  insertBefore(parent: ParentNode, node: ChildNode, before: ChildNode | null): void {
    // A template's content has a document of its own.
    if (node[kOwnerNode] !== parent[kOwnerDocument]) adopt(node, parent[kOwnerDocument]);
    parent[kLink](node, before);
  }

  detachNode(node: ChildNode): void {
    parentOf(node)?.[kUnlink](node);
  }

  insertText(parent: ParentNode, text: string): void {
    addText(parent, text, lastChildOf(parent), null);
  }

  insertTextBefore(parent: ParentNode, text: string, before: ChildNode): void {
    addText(parent, text, previousSiblingOf(before), before);
  }

  adoptAttributes(element: Element, attrs: Token.Attribute[]): void {
    for (const attr of attrs) {
      if (attributeNamed(element, attr.name) === null) {
        attachAttribute(element, makeAttribute(attr, this.document));
      }
    }
  }

  /** A template makes its own content. */
  setTemplateContent(): void {}

  getTemplateContent(template: Element): DocumentFragment {
    return this.shadowRoots.get(template) ?? templateContentOf(template)!;
  }

  setDocumentType(parent: ParentNode, name: string, publicId: string, systemId: string): void {
    parent[kLink](new DocumentType(new Dtd(name, publicId || null, systemId || null), this.document), null);
  }

  setDocumentMode(_parent: ParentNode, mode: html.DOCUMENT_MODE): void {
    this.document[kOrigin].mode = mode as DocumentOrigin['mode'];
  }

  getDocumentMode(): html.DOCUMENT_MODE {
    return this.document[kOrigin].mode as html.DOCUMENT_MODE;
  }

  getFirstChild(node: ParentNode): ChildNode | null {
    return firstChildOf(node);
  }

  getParentNode(node: NodeImpl): ParentNode | null {
    return parentOf(node);
  }

  /** parse5 reads only `name` and `value`, which an Attr has. */
  getAttrList(element: Element): Token.Attribute[] {
    return attributesOf(element) as unknown as Token.Attribute[];
  }

  /** parse5 also asks this of the document or fragment above a context element. */
  getTagName(element: Element): string {
    this.steps++;
    return (element as NodeImpl)[kName]?.localName ?? '';
  }

  getNamespaceURI(element: Element): html.NS {
    this.steps++;
    return element[kName].namespaceURI as html.NS;
  }
}

/** For a parser that adds to the document itself, whose lists and indexes hear nothing of that. */
export function buildUnwatched(document: Document, build: () => void): void {
  try {
    build();
  } finally {
    document[kTreeChanges]++;
    document[kIndexes]?.dropAll();
  }
}

function makeAttribute({ namespace, prefix, name, value }: Token.Attribute, document: Document): Attr {
  const xmlName =
    namespace === undefined ? parsedNames.get(null, name) : new XmlName(namespace, prefix || null, name);
  return new Attr(xmlName, value, document);
}

function addText(
  parent: ParentNode,
  text: string,
  previous: ChildNode | null,
  before: ChildNode | null,
): void {
  if (previous !== null && typeOf(previous) === TEXT_NODE) previous[kValue] += text;
  else parent[kLink](new Text(text, parent[kOwnerDocument]), before);
}
