import type { Dtd } from '../xml/declarations';
import { HTML_NAMESPACE } from '../xml/namespaces';
import type { XmlName } from '../xml/xml-name';
import { Attr } from './attr';
import type { ChildNode } from './child-node';
import { importNode } from './clone';
import { Comment } from './comment';
import { addDefaults } from './default-attributes';
import { setDefaultDocumentFactory } from './default-document';
import type { DeferredStore } from './deferred/store';
import { DocumentFragment } from './document-fragment';
import type { DocumentOrder } from './document-order';
import { DocumentOrigin } from './document-origin';
import type { DocumentType } from './document-type';
import { fail } from './dom-exception';
import { DOMImplementation } from './dom-implementation';
import { Element } from './element';
import { expandReference } from './entity-expansion';
import { EntityReference } from './entity-reference';
import {
  kContentType,
  kCopy,
  kCreateAttribute,
  kCreateElement,
  kDtd,
  kElementFactory,
  kFirstChild,
  kImplementation,
  kIndexes,
  kIsHtml,
  kLink,
  kNextSibling,
  kNodeName,
  kOrder,
  kOrigin,
  kRules,
  kStore,
  kTreeChanges,
  kUnlink,
  kValueChanges,
  kWatchers,
} from './internals';
import type { TreeIndexes } from './lists/tree-indexes';
import { ElementSearchMixin, NonElementParentNodeMixin, ParentNodeMixin, UnnamedNodeMixin } from './mixins';
import { adoptNode } from './mutation/adoption';
import { renameNode } from './mutation/rename';
import type { Watchers } from './mutation/watchers';
import { checkXmlName } from './names';
import { NodeImpl } from './node';
import { DOCUMENT_NODE } from './node-type';
import { initParent, ParentNode } from './parent-node';
import { ProcessingInstruction } from './processing-instruction';
import { type RuleSet, whatwgRules } from './rules';
import { CDATASection, Text } from './text';
import { elementFrom, isDoctype, isElement, toNode } from './tree';
import {
  asciiLowerCase,
  defineInterface,
  illegalConstructor,
  include,
  inheritDirectly,
  requireArguments,
  toDomString,
  toNamespace,
  toNullableString,
} from './web-idl';

export interface ElementCreationOptions {
  /** The name of a customized built-in element. */
  readonly is?: string;
}

/** Chooses the class of each new element. It gets options only where a client's own constructor may run at once. */
export type ElementFactory = (name: XmlName, document: Document, options?: ElementCreationOptions) => Element;

/** https://dom.spec.whatwg.org/#interface-document and https://www.w3.org/TR/DOM-Level-3-Core/core.html#i-Document */
export class Document extends ParentNode {
  readonly [kRules]: RuleSet;
  readonly [kContentType]: string;
  readonly [kIsHtml]: boolean;
  [kOrigin] = new DocumentOrigin();
  /** That of the current doctype. */
  [kDtd]: Dtd | null = null;
  [kStore]: DeferredStore | null = null;
  [kElementFactory]: ElementFactory | null = null;
  [kImplementation]: DOMImplementation | null = null;
  [kWatchers]: Watchers | null = null;
  /** Counts the insertions and removals of children. */
  [kTreeChanges] = 0;
  /** Counts the edits of attributes, data and names. */
  [kValueChanges] = 0;
  [kIndexes]: TreeIndexes | null = null;
  [kOrder]: DocumentOrder | null = null;

  constructor();
  /** @internal */
  constructor(rules: RuleSet, contentType?: string);
  constructor(rules = whatwgRules, contentType = 'application/xml') {
    super();
    initParent(this, DOCUMENT_NODE, this);
    this[kRules] = rules;
    this[kContentType] = contentType;
    this[kIsHtml] = contentType === 'text/html';
  }

  [kNodeName](): string {
    return '#document';
  }

  [kCopy](): Document {
    const copy = new (this.constructor as typeof Document)(this[kRules], this[kContentType]);
    Object.assign(copy[kOrigin], this[kOrigin]);
    copy[kElementFactory] = this[kElementFactory];
    return copy;
  }

  override [kLink](child: ChildNode, before: ChildNode | null): void {
    ParentNode.prototype[kLink].call(this, child, before);
    noteTopLevel(this, child, true);
  }

  override [kUnlink](child: ChildNode): void {
    ParentNode.prototype[kUnlink].call(this, child);
    noteTopLevel(this, child, false);
  }

  /** An element without attributes, of the class that the document chooses. */
  [kCreateElement](name: XmlName, options?: ElementCreationOptions): Element {
    const factory = this[kElementFactory];
    return factory === null ? new Element(name, this) : factory(name, this, options);
  }

  [kCreateAttribute](name: XmlName, value: string): Attr {
    return new Attr(name, value, this);
  }

  get implementation(): DOMImplementation {
    return (this[kImplementation] ??= new DOMImplementation(this[kRules], this));
  }

  get doctype(): DocumentType | null {
    let child = this[kDtd] === null ? null : this[kFirstChild];
    while (child !== null && !isDoctype(child)) child = child[kNextSibling];
    return child;
  }

  get documentElement(): Element | null {
    return elementFrom(this[kFirstChild]);
  }

  /** Where it is unknown, this is 'about:blank', or null under `w3c` rules. */
  get documentURI(): string {
    return this[kOrigin].uri ?? this[kRules].absentUri!;
  }

  set documentURI(uri: string | null) {
    this[kOrigin].uri = toNullableString(uri);
  }

  get URL(): string {
    return this[kOrigin].uri ?? 'about:blank';
  }

  get contentType(): string {
    return this[kContentType];
  }

  get compatMode(): string {
    return this[kOrigin].mode === 'quirks' ? 'BackCompat' : 'CSS1Compat';
  }

  get characterSet(): string {
    return this[kOrigin].inputEncoding ?? 'UTF-8';
  }

  get charset(): string {
    return this.characterSet;
  }

  /** For a document that was not read from bytes, this is 'UTF-8', or null under `w3c` rules. */
  get inputEncoding(): string {
    return this[kOrigin].inputEncoding ?? this[kRules].absentEncoding!;
  }

  get xmlEncoding(): string | null {
    return this[kOrigin].declaration?.encoding ?? null;
  }

  get xmlVersion(): string | null {
    return this[kIsHtml] ? null : this[kOrigin].xmlVersion;
  }

  set xmlVersion(version: string | null) {
    requireXml(this, 'an XML version');
    if (version !== '1.0' && version !== '1.1') {
      fail('NotSupportedError', `The XML version must be "1.0" or "1.1", not "${version}"`);
    }
    this[kOrigin].xmlVersion = version;
  }

  get xmlStandalone(): boolean {
    return this[kOrigin].xmlStandalone;
  }

  set xmlStandalone(standalone: boolean) {
    requireXml(this, 'a standalone declaration');
    this[kOrigin].xmlStandalone = Boolean(standalone);
  }

  /** The standard lets checks be skipped when this is false. They are all made anyway. */
  get strictErrorChecking(): boolean {
    return this[kOrigin].strictErrorChecking;
  }

  set strictErrorChecking(strict: boolean) {
    this[kOrigin].strictErrorChecking = Boolean(strict);
  }

  createElement(localName: string, options?: ElementCreationOptions | string): Element {
    requireArguments(arguments.length, 1, 'createElement');
    const isHtml = this[kIsHtml] || this[kContentType] === 'application/xhtml+xml';
    const name = this[kRules].names.element.get(isHtml ? HTML_NAMESPACE : null, inCase(this, localName));
    return createForClient(this, name, options);
  }

  createElementNS(
    namespace: string | null,
    qualifiedName: string,
    options?: ElementCreationOptions | string,
  ): Element {
    requireArguments(arguments.length, 2, 'createElementNS');
    const name = this[kRules].names.qualifiedElement.get(toNamespace(namespace), toDomString(qualifiedName));
    return createForClient(this, name, options);
  }

  createAttribute(localName: string): Attr {
    requireArguments(arguments.length, 1, 'createAttribute');
    return new Attr(this[kRules].names.attribute.get(null, inCase(this, localName)), '', this);
  }

  createAttributeNS(namespace: string | null, qualifiedName: string): Attr {
    requireArguments(arguments.length, 2, 'createAttributeNS');
    const name = this[kRules].names.qualifiedAttribute.get(
      toNamespace(namespace),
      toDomString(qualifiedName),
    );
    return new Attr(name, '', this);
  }

  createDocumentFragment(): DocumentFragment {
    return new DocumentFragment(this);
  }

  createTextNode(data: string): Text {
    requireArguments(arguments.length, 1, 'createTextNode');
    return new Text(toDomString(data), this);
  }

  createComment(data: string): Comment {
    requireArguments(arguments.length, 1, 'createComment');
    return new Comment(toDomString(data), this);
  }

  createCDATASection(data: string): CDATASection {
    requireArguments(arguments.length, 1, 'createCDATASection');
    requireXml(this, 'CDATA sections');
    return new CDATASection(checkedData(this, data, ']]>'), this);
  }

  createProcessingInstruction(target: string, data: string): ProcessingInstruction {
    requireArguments(arguments.length, 2, 'createProcessingInstruction');
    if (!this[kRules].allowsInstructionsInHtml) requireXml(this, 'processing instructions');
    const name = toDomString(target);
    checkXmlName(name, 'processing instruction');
    return new ProcessingInstruction(name, checkedData(this, data, '?>'), this);
  }

  createEntityReference(name: string): EntityReference {
    requireXml(this, 'entity references');
    checkXmlName(toDomString(name), 'entity');
    const reference = new EntityReference(toDomString(name), this);
    expandReference(reference);
    return reference;
  }

  importNode<Imported extends NodeImpl>(
    node: Imported,
    deep: boolean | { selfOnly?: boolean } = false,
  ): Imported {
    const withChildren = typeof deep === 'object' ? !deep?.selfOnly : Boolean(deep);
    return importNode(toNode(node, 'importNode'), this, withChildren) as Imported;
  }

  adoptNode<Adopted extends NodeImpl>(node: Adopted): Adopted {
    adoptNode(toNode(node, 'adoptNode'), this);
    return node;
  }

  /** Returns the node itself, unless the new name calls for another class of element. */
  renameNode<Renamed extends NodeImpl>(
    node: Renamed,
    namespace: string | null,
    qualifiedName: string,
  ): Renamed {
    return renameNode(
      this,
      toNode(node, 'renameNode'),
      toNamespace(namespace),
      toDomString(qualifiedName),
    ) as Renamed;
  }
}

export interface Document extends ParentNodeMixin, NonElementParentNodeMixin, ElementSearchMixin {}

inheritDirectly(Document, NodeImpl);
include(Document, ParentNodeMixin, NonElementParentNodeMixin, ElementSearchMixin, UnnamedNodeMixin);
defineInterface(Document, 'Document');
setDefaultDocumentFactory(() => new Document());

/** https://dom.spec.whatwg.org/#xmldocument */
export class XMLDocument extends Document {
  /** @internal */
  constructor(rules: RuleSet, contentType?: string) {
    super(rules ?? illegalConstructor(), contentType);
  }
}
defineInterface(XMLDocument, 'XMLDocument');

const ownDocumentElement = {
  ...Object.getOwnPropertyDescriptor(Document.prototype, 'documentElement'),
  enumerable: false,
};

function noteTopLevel(document: Document, child: ChildNode, isPresent: boolean): void {
  if (isDoctype(child)) {
    document[kDtd] = isPresent ? child[kDtd] : null;
    document[kIndexes]?.dropAll();
  } else if (isElement(child) && !document[kIsHtml]) {
    // Code written for xmldom tells a successful parse by an own `documentElement` property.
    if (isPresent) Object.defineProperty(document, 'documentElement', ownDocumentElement);
    else Reflect.deleteProperty(document, 'documentElement');
  }
}

function inCase(document: Document, name: unknown): string {
  return document[kIsHtml] ? asciiLowerCase(toDomString(name)) : toDomString(name);
}

const NO_OPTIONS: ElementCreationOptions = {};

function createForClient(document: Document, name: XmlName, options: unknown): Element {
  const element = document[kCreateElement](
    name,
    typeof options === 'object' && options !== null ? options : NO_OPTIONS,
  );
  if (document[kDtd] !== null) addDefaults(element);
  return element;
}

function requireXml(document: Document, what: string): void {
  if (document[kIsHtml]) fail('NotSupportedError', `An HTML document cannot have ${what}`);
}

function checkedData(document: Document, data: unknown, terminator: string): string {
  const text = toDomString(data);
  if (document[kRules].checksDataOnCreation && text.includes(terminator)) {
    fail('InvalidCharacterError', `The data holds "${terminator}", which would end the node`);
  }
  return text;
}
