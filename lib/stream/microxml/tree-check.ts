import { attributesOf } from '../../dom/attribute-list';
import { describe } from '../../dom/describe';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kName, kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import * as type from '../../dom/node-type';
import { enclosingElementOf, following, isDocument, isElement, toNode, typeOf } from '../../dom/tree';
import { wrongType } from '../../dom/web-idl';
import { isExpanded } from '../../ls/writer/documents';
import { attributeNameFault, DOCTYPE_FAULT, INSTRUCTION_FAULT, nameFault, textFault } from './syntax';

/** Gives the root element of a tree, or throws an InvalidStateError for the first thing that MicroXML cannot hold. */
export function checkTree(tree: unknown, method: string): Element {
  const top = toNode(tree, method);
  if (!isDocument(top) && !isElement(top)) wrongType(top, 'a Document or an Element', method);
  for (let node: NodeImpl | null = top; node !== null; node = following(node, top)) {
    checkNode(node);
    if (isElement(node)) attributesOf(node).forEach(checkNode);
  }
  return isElement(top)
    ? top
    : (top.documentElement ?? fail('InvalidStateError', 'The document has no root element'));
}

function checkNode(node: NodeImpl): void {
  const reason = whyUnfit(node);
  if (reason === undefined) return;
  const element = enclosingElementOf(node);
  fail(
    'InvalidStateError',
    `${reason} (at ${describe(node)}${element === null ? '' : ` in ${describe(element)}`})`,
  );
}

function whyUnfit(node: NodeImpl): string | undefined {
  switch (typeOf(node)) {
    case type.DOCUMENT_TYPE_NODE:
      return DOCTYPE_FAULT.reason;
    case type.PROCESSING_INSTRUCTION_NODE:
      return INSTRUCTION_FAULT.reason;
    case type.ENTITY_REFERENCE_NODE:
      return isExpanded(node)
        ? undefined
        : 'MicroXML has no entities, and the content of this one is unknown';
  }
  const name = node[kName];
  if (name?.namespaceURI != null)
    return `MicroXML has no namespaces, but the node is in ${name.namespaceURI}`;
  const fault = name && (isElement(node) ? nameFault : attributeNameFault)(name.qualifiedName);
  return (fault ?? textFault(node[kValue] ?? ''))?.reason;
}
