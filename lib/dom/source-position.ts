import type { SourcePosition } from '../xml/declarations';
import { kOrigin, kSource } from './internals';
import type { NodeImpl } from './node';
import { documentOf } from './tree';

/** The source of a node that was not parsed. */
export const NO_SOURCE = -1;

/** Where a parsed node starts. Lines and columns are worked out only here, from the node's offset. */
export function positionOf(node: NodeImpl): SourcePosition | null {
  const source = node[kSource];
  if (typeof source !== 'number') return source;
  return source === NO_SOURCE ? null : (documentOf(node)[kOrigin].locator?.locate(source) ?? null);
}

export function amendPosition(node: NodeImpl, amendment: Partial<SourcePosition>): void {
  node[kSource] = { line: 1, column: 1, systemId: null, ...positionOf(node), ...amendment };
}
