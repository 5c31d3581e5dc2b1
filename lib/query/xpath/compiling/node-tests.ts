// https://www.w3.org/TR/xpath-10/#node-tests, with https://html.spec.whatwg.org/#interactions-with-xpath-and-xslt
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
export type NameMatcher = (name: XmlName) => boolean;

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
      if (axis !== 'namespace') return elementMatcher(test, namespaces);
      return (node) =>
        test.prefix === null && (test.localName === null || node[kName]!.localName === test.localName);
  }
}

/** For XML documents and for HTML ones. Null stands for any name. */
export function elementNameMatchers(
  { prefix, localName }: NameTest,
  namespaces: Namespaces,
): [inXml: NameMatcher, inHtml: NameMatcher] | null {
  const namespace = namespaces.get(prefix ?? '') ?? null;
  if (localName === null) {
    const inNamespace: NameMatcher = (name) => name.namespaceURI === namespace;
    return prefix === null ? null : [inNamespace, inNamespace];
  }
  const inXml: NameMatcher = (name) => name.localName === localName && name.namespaceURI === namespace;
  if ((namespace ?? HTML_NAMESPACE) !== HTML_NAMESPACE) return [inXml, inXml];
  const lowerCase = intern(asciiLowerCase(localName));
  return [inXml, (name) => name.localName === lowerCase && name.namespaceURI === HTML_NAMESPACE];
}

function elementMatcher(test: NameTest, namespaces: Namespaces): NodeMatcher {
  const matchers = elementNameMatchers(test, namespaces);
  if (matchers === null) return isElement;
  const [inXml, inHtml] = matchers;
  return (node) =>
    isElement(node) && (node[kOwnerDocument][kIsHtml] ? inHtml(node[kName]) : inXml(node[kName]));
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
