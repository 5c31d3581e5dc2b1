import { kHost, kNodeName } from '../dom/internals';
import type { DocumentFragment } from '../dom/document-fragment';
import type { NodeImpl } from '../dom/node';
import { ENTITY_REFERENCE_NODE } from '../dom/node-type';
import { containerOf, isAttr, isDoctype, isFragment, isText, rootOf, typeOf } from '../dom/tree';
import { uniquePathOf } from '../query/xpath/node-paths';

/** A path for people to read, such as `/order/p:item[2]/@id`: with positions, and with names as they are written. */
export function readablePathOf(node: NodeImpl): string {
  if (isAttr(node)) return `${pathAbove(node)}/@${node[kNodeName]()}`;
  if (isDoctype(node)) return '/';
  if (typeOf(node) === ENTITY_REFERENCE_NODE || (isText(node) && node.data === ''))
    return pathAbove(node) || '/';
  let path = '';
  // The contents of a template are a tree of their own.
  for (let at: NodeImpl | null = node; at !== null; at = hostOf(rootOf(at))) {
    const steps = uniquePathOf(at).replace(/\*\[name\(\)='([^']*)'\]/g, '$1');
    if (steps !== '/') path = steps + path;
  }
  return path || '/';
}

function pathAbove(node: NodeImpl): string {
  const container = containerOf(node);
  return container === null ? '' : readablePathOf(container).replace(/\/$/, '');
}

function hostOf(root: NodeImpl): NodeImpl | null {
  return isFragment(root) ? ((root as DocumentFragment)[kHost] ?? null) : null;
}
