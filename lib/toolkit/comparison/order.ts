import type { NodeImpl } from '../../dom/node';
import { childItemsOf, type CompareOptions, compareStrings, type Item, rootItem } from './items';

/**
 * A total order on nodes by their content, for sorting: by type, name, value, attributes and then children.
 * It gives -1, 1, or 0 for nodes between which `diff` finds nothing.
 */
export function compareNodes(left: NodeImpl, right: NodeImpl, options: CompareOptions = {}): number {
  const roots = [left, right].map((node) => [rootItem(node, options, 'compareNodes')]);
  const levels = [{ lists: roots, position: 0 }];
  while (levels.length > 0) {
    const level = levels.at(-1)!;
    const [lefts, rights] = level.lists;
    const pair = [lefts[level.position], rights[level.position]];
    const isAtEnd = level.position++ === Math.min(lefts.length, rights.length);
    const order = isAtEnd ? lefts.length - rights.length : compareItems(pair[0], pair[1]);
    if (order !== 0) return Math.sign(order);
    if (isAtEnd) levels.pop();
    else levels.push({ lists: pair.map((item) => childItemsOf(item, options)), position: 0 });
  }
  return 0;
}

/** Their children aside. */
function compareItems(left: Item, right: Item): number {
  let order =
    left.type - right.type ||
    compareStrings(left.name, right.name) ||
    compareStrings(left.prefix, right.prefix) ||
    compareStrings(left.value, right.value);
  const shared = Math.min(left.attributes.length, right.attributes.length);
  for (let i = 0; i < shared && order === 0; i++)
    order = compareItems(left.attributes[i], right.attributes[i]);
  return order || left.attributes.length - right.attributes.length;
}
