// From a node back to an expression.
import { attributesOf } from '../../dom/attribute-list';
import { fail } from '../../dom/dom-exception';
import { ATTACHED, HTML_NAME } from '../../dom/flags';
import { kFlags, kIsHtml, kName, kNodeName } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { COMMENT_NODE } from '../../dom/node-type';
import { documentOf, isAttr, isElement, isText, toNode, typeOf } from '../../dom/tree';
import { isNcName } from '../../xml/characters';
import { toContextNode } from './model/context-node';
import { NAMESPACE_NODE } from './model/namespace-node';
import {
  firstChildOf,
  isInModel,
  isNamespaceDeclaration,
  nextSiblingOf,
  parentOf,
  representativeOf,
} from './model/tree';
import { TreeCache } from './model/tree-cache';

export interface PathOptions {
  /** An ancestor, or the node itself, for the path to start from. By default it starts from the root. */
  readonly from?: NodeImpl;
}

/** A node's path with the names as the document writes them, such as `/order/p:item/@id`. It may fit other nodes too. */
export function pathOf(node: NodeImpl, options: PathOptions = {}): string {
  return joinSteps(node, options, 'pathOf', (step) => plainStep(step, step[kName]?.qualifiedName));
}

/** A path that selects this node alone and needs no namespace bindings, such as `/order/item[2]/@id`. */
export function uniquePathOf(node: NodeImpl, options: PathOptions = {}): string {
  return joinSteps(node, options, 'uniquePathOf', (step) => {
    const parent = parentOf(step)!;
    const unique =
      typeOf(step) === NAMESPACE_NODE
        ? testFor(step)
        : uniqueSteps.get(parent, () => stepsFrom(parent)).get(step);
    return (
      unique ??
      fail(
        'NotSupportedError',
        `No path leads to "${step.nodeName}": XPath sees neither empty text nor namespace declarations`,
      )
    );
  });
}

function joinSteps(
  node: NodeImpl,
  { from }: PathOptions,
  method: string,
  stepTo: (node: NodeImpl) => string,
): string {
  const start = from === undefined ? null : representativeOf(toNode(from, method));
  const steps: string[] = [];
  for (let step = representativeOf(toContextNode(node, method)); step !== start; step = parentOf(step)!) {
    if (parentOf(step) !== null) steps.push(stepTo(step));
    else if (start === null) return `/${steps.reverse().join('/')}`;
    else
      fail(
        'NotFoundError',
        `${method} cannot start from "${start.nodeName}", which is not an ancestor of the node`,
      );
  }
  return steps.reverse().join('/') || '.';
}

function plainStep(node: NodeImpl, name: string | undefined): string {
  if (isElement(node)) return name!;
  if (isAttr(node)) return `@${name}`;
  if (isText(node)) return 'text()';
  if (typeOf(node) === NAMESPACE_NODE) return `namespace::${name || "*[name()='']"}`;
  return typeOf(node) === COMMENT_NODE
    ? 'comment()'
    : `processing-instruction(${literal(node[kNodeName]())})`;
}

/** Asking for the path of each of many siblings must not count them all again. */
const uniqueSteps = new TreeCache<Map<NodeImpl, string>>();

function stepsFrom(parent: NodeImpl): Map<NodeImpl, string> {
  const nodes: NodeImpl[] = isElement(parent)
    ? attributesOf(parent).filter((it) => !isNamespaceDeclaration(it[kName]))
    : [];
  for (let child = firstChildOf(parent); child !== null; child = nextSiblingOf(child)) {
    if (isInModel(child)) nodes.push(child);
  }
  // A test by name() also fits the nodes that have a plain test of that name, so they count under both.
  const counts = new Map<string, number>();
  const numbered = nodes.map((node) => {
    const test = testFor(node);
    for (const fitting of new Set([test, testByWrittenName(node)]))
      counts.set(fitting, (counts.get(fitting) ?? 0) + 1);
    return { node, test, position: counts.get(test)! };
  });
  return new Map(
    numbered.map(({ node, test, position }) => [
      node,
      counts.get(test) === 1 ? test : `${test}[${position}]`,
    ]),
  );
}

function testFor(node: NodeImpl): string {
  return hasPlainName(node) ? plainStep(node, node[kName]!.localName) : testByWrittenName(node);
}

function testByWrittenName(node: NodeImpl): string {
  const name = node[kName]?.qualifiedName;
  return plainStep(node, name && `*[name()=${literal(name)}]`);
}

/** Whether a name test without a prefix finds the node. */
function hasPlainName(node: NodeImpl): boolean {
  const name = node[kName];
  if (name === null || name.prefix !== null || !isNcName(name.localName)) return false;
  if (!documentOf(node)[kIsHtml]) return name.namespaceURI === null;
  const isInUsualNamespace =
    node[kFlags] & ATTACHED ? name.namespaceURI === null : (node[kFlags] & HTML_NAME) !== 0;
  return isInUsualNamespace && !/[A-Z]/.test(name.localName);
}

/** HTML lets a name hold quotation marks, and XPath has no escapes. */
function literal(text: string): string {
  return text.includes("'") ? `concat('${text.replaceAll("'", `',"'",'`)}')` : `'${text}'`;
}
