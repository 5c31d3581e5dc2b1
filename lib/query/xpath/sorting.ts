import type { NodeImpl } from '../../dom/node';
import type { Context, Evaluator } from './context';
import { type NodeSet, toString } from './model/values';
import type { XPathSorting } from './options';

type Key = string | number;

/** Nodes with equal keys stay in document order. As in XSLT, NaN comes before every number. */
export function sortNodes(
  nodes: NodeSet,
  keyOf: Evaluator,
  context: Context,
  options: XPathSorting,
): NodeImpl[] {
  const { sortBy, descending, distinct, collate } = options;
  context.size = nodes.length;
  let entries = nodes.map((node, index): { node: NodeImpl; key: Key } => {
    context.position = index + 1;
    const value = keyOf(node, context);
    return { node, key: typeof value === 'number' ? value : toString(value) };
  });
  if (distinct) {
    const seen = new Set<Key>();
    entries = entries.filter(({ key }) => seen.size < seen.add(key).size);
  }
  const direction = descending ? -1 : 1;
  if (sortBy !== undefined) entries.sort((a, b) => direction * compareKeys(a.key, b.key, collate));
  else if (descending) entries.reverse();
  return entries.map(({ node }) => node);
}

function compareKeys(a: Key, b: Key, collate: XPathSorting['collate']): number {
  if (collate !== undefined && typeof a === 'string' && typeof b === 'string') return collate(a, b);
  return a < b ? -1 : a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}
