import { fail } from '../../../dom/dom-exception';
import type { NodeImpl } from '../../../dom/node';
import {
  DOCUMENT_TYPE_NODE,
  ENTITY_NODE,
  ENTITY_REFERENCE_NODE,
  NOTATION_NODE,
} from '../../../dom/node-type';
import { isAttr, parentOf, toNode, typeOf } from '../../../dom/tree';

const UNKNOWN_TO_XPATH = [ENTITY_REFERENCE_NODE, ENTITY_NODE, DOCUMENT_TYPE_NODE, NOTATION_NODE];

/** A fragment can: it stands for a root node. */
export function canBeContext(node: NodeImpl): boolean {
  const parent = parentOf(node);
  return !UNKNOWN_TO_XPATH.includes(typeOf(node)) && (parent === null || !isAttr(parent));
}

export function toContextNode(value: unknown, method: string): NodeImpl {
  const node = toNode(value, method);
  return canBeContext(node)
    ? node
    : fail(
        'NotSupportedError',
        `${method} cannot start from "${node.nodeName}", a node that XPath does not have`,
      );
}
