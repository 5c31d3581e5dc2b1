import { hasElementContent } from '../../dom/building/element-content';
import { kName, kValue } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { TEXT_NODE } from '../../dom/node-type';
import { enclosingElementOf, typeOf } from '../../dom/tree';
import { isWhiteSpace } from '../../xml/characters';
import type { Dtd } from '../../xml/declarations';

/** Whether the DTD makes a node white space in element content. A snapshot marks only the exceptions. */
export function isIgnorableBy(dtd: Dtd | null, node: NodeImpl): boolean {
  if (dtd === null || typeOf(node) !== TEXT_NODE) return false;
  const element = enclosingElementOf(node);
  return element !== null && hasElementContent(dtd, element[kName]) && isWhiteSpace(node[kValue]!);
}
