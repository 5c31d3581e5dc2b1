// https://www.w3.org/TR/xpath-10/#node-tests, with https://html.spec.whatwg.org/#interactions-with-xpath-and-xslt
import type { Document } from '../../../dom/document';
import type { Element } from '../../../dom/element';
import { HTML_NAME } from '../../../dom/flags';
import { kFlags, kIsHtml, kName, kNodeName, kOwnerDocument, kOwnerNode } from '../../../dom/internals';
import type { NodeImpl } from '../../../dom/node';
import { COMMENT_NODE, PROCESSING_INSTRUCTION_NODE } from '../../../dom/node-type';
import { isElement, typeOf } from '../../../dom/tree';
import { asciiLowerCase } from '../../../dom/web-idl';
import { HTML_NAMESPACE } from '../../../xml/namespaces';
import { intern } from '../../../xml/strings';
import type { XmlName } from '../../../xml/xml-name';
import { isInModel, isNamespaceDeclaration, startsText } from '../model/tree';
import type { Axis, NodeTest } from '../syntax/expression';

export type NodeMatcher = (node: NodeImpl) => boolean;

/** By prefix. That of elements without a prefix, if the caller chose one, is under ''. */
export type Namespaces = ReadonlyMap<string, string>;

type NameTest = Extract<NodeTest, { kind: 'name' }>;

/** The matcher may count on the attribute and namespace axes to give only their own kind of node. */
export function compileNodeTest(axis: Axis, test: NodeTest, namespaces: Namespaces): NodeMatcher {
  switch (test.kind) {
    case 'node':
      return axis === 'attribute' ? isOrdinaryAttribute : isInModel;
    case 'text':
      return startsText;
    case 'comment':
      return (node) => typeOf(node) === COMMENT_NODE;
    case 'processing-instruction':
      return (node) =>
        typeOf(node) === PROCESSING_INSTRUCTION_NODE &&
        (test.target === null || node[kNodeName]() === test.target);
    case 'name':
      if (axis === 'attribute') return attributeMatcher(test, namespaces);
      if (axis !== 'namespace') return elementMatcher(new ElementTest(test, namespaces));
      return (node) =>
        test.prefix === null && (test.localName === null || node[kName]!.localName === test.localName);
  }
}

/** The names that a test accepts. A null `localName` or an undefined `namespace` stands for any. */
export class NameSet {
  readonly key: string;
  /** Null if it accepts all. */
  readonly acceptsName: ((name: XmlName) => boolean) | null;

  constructor(
    private readonly namespace: string | null | undefined,
    private readonly localName: string | null,
  ) {
    this.key = `xpath ${localName ?? '*'} ${JSON.stringify(namespace)}`;
    this.acceptsName = namespace === undefined ? null : (name) => this.has(name);
  }

  has(name: XmlName): boolean {
    const { namespace, localName } = this;
    return (
      (localName === null || name.localName === localName) &&
      (namespace === undefined || name.namespaceURI === namespace)
    );
  }
}

export class ElementTest {
  private readonly inXml: NameSet;
  private readonly inHtml: NameSet;

  constructor({ prefix, localName }: NameTest, namespaces: Namespaces) {
    const namespace =
      prefix === null && localName === null ? undefined : (namespaces.get(prefix ?? '') ?? null);
    const isHtmlName = localName !== null && (namespace ?? HTML_NAMESPACE) === HTML_NAMESPACE;
    this.inXml = new NameSet(namespace, localName);
    this.inHtml = isHtmlName ? new NameSet(HTML_NAMESPACE, intern(asciiLowerCase(localName))) : this.inXml;
  }

  in(document: Document): NameSet {
    return document[kIsHtml] ? this.inHtml : this.inXml;
  }
}

function elementMatcher(test: ElementTest): NodeMatcher {
  return (node) => isElement(node) && test.in(node[kOwnerDocument]).has(node[kName]);
}

function isOrdinaryAttribute(node: NodeImpl): boolean {
  return !isNamespaceDeclaration(node[kName]!);
}

function attributeMatcher({ prefix, localName }: NameTest, namespaces: Namespaces): NodeMatcher {
  const namespace = prefix === null ? null : namespaces.get(prefix)!;
  if (localName === null) {
    return (node) =>
      (prefix === null || node[kName]!.namespaceURI === namespace) && isOrdinaryAttribute(node);
  }
  const lowerCase = prefix === null ? intern(asciiLowerCase(localName)) : localName;
  return (node) => {
    const name = node[kName]!;
    const isHtml = lowerCase !== localName && ((node[kOwnerNode] as Element)[kFlags] & HTML_NAME) !== 0;
    return (
      name.localName === (isHtml ? lowerCase : localName) &&
      name.namespaceURI === namespace &&
      !isNamespaceDeclaration(name)
    );
  };
}
