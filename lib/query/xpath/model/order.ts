// https://www.w3.org/TR/xpath-10/#dt-document-order
import { byDocumentOrder } from '../../../dom/document-position';
import { kName, kOwnerNode, kSource } from '../../../dom/internals';
import type { NodeImpl } from '../../../dom/node';
import { typeOf } from '../../../dom/tree';
import { NAMESPACE_NODE } from './namespace-node';

export type Comparator = (a: NodeImpl, b: NodeImpl) => number;

/** For any two nodes. */
export function byPlaceInTree(a: NodeImpl, b: NodeImpl): number {
  const isNamespace = typeOf(a) === NAMESPACE_NODE;
  const isOtherNamespace = typeOf(b) === NAMESPACE_NODE;
  const order = byDocumentOrder(isNamespace ? a[kOwnerNode] : a, isOtherNamespace ? b[kOwnerNode] : b);
  if (order !== 0 || !(isNamespace || isOtherNamespace)) return order;
  if (isNamespace !== isOtherNamespace) return isNamespace ? 1 : -1;
  const [prefix, otherPrefix] = [a[kName]!.localName, b[kName]!.localName];
  return prefix === otherPrefix ? 0 : prefix < otherPrefix ? -1 : 1;
}

/** For two nodes of a document that is as it was parsed. Those from one entity share an offset. */
export function byPlaceInSource(a: NodeImpl, b: NodeImpl): number {
  const offset = a[kSource];
  const other = b[kSource];
  const isTelling = typeof offset === 'number' && typeof other === 'number' && offset !== other;
  return isTelling && offset >= 0 && other >= 0 ? offset - other : a === b ? 0 : byPlaceInTree(a, b);
}

/** Sorts in place and drops duplicates. Nodes that are in order already cost one comparison each. */
export function toNodeSet(nodes: NodeImpl[], compare: Comparator): NodeImpl[] {
  let sorted = 1;
  while (sorted < nodes.length && compare(nodes[sorted - 1], nodes[sorted]) < 0) sorted++;
  if (sorted >= nodes.length) return nodes;
  return nodes.sort(compare).filter((node, i) => i === 0 || !node.isSameNode(nodes[i - 1]));
}
