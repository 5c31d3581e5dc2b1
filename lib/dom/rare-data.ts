// What few nodes need, such as the object behind `classList`. It all hangs from one field that is added on first
// use, so it costs a class one more shape at most. That is several times cheaper than a WeakMap.
import type { NodeImpl } from './node';

/** Each user adds its optional fields by declaration merging. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RareData {}

const kRareData = Symbol('rareData');

type Holder = NodeImpl & { [kRareData]?: RareData };

export function rareDataOf(node: Holder): RareData {
  return (node[kRareData] ??= {});
}

/** For a read that should not make the node any bigger. */
export function rareDataIfAny(node: Holder): RareData | undefined {
  return node[kRareData];
}
