import { describe } from '../describe';
import { fail } from '../dom-exception';
import { inspectByAttributes } from '../events/inspection';
import type { NodeImpl } from '../node';
import { isAttr, isDoctype, toNode } from '../tree';
import { defineInterface, illegalConstructor, toUnsignedLong, wrongType } from '../web-idl';
import { type BoundaryPoint, offsetOf } from './boundary-point';

export const kStart = Symbol('start');
export const kEnd = Symbol('end');

/** https://dom.spec.whatwg.org/#interface-abstractrange */
export abstract class AbstractRange {
  /** @internal */
  constructor() {
    if (new.target === AbstractRange) illegalConstructor();
  }

  abstract [kStart](): BoundaryPoint;
  abstract [kEnd](): BoundaryPoint;

  get startContainer(): NodeImpl {
    return this[kStart]().node;
  }

  get startOffset(): number {
    return offsetOf(this[kStart]());
  }

  get endContainer(): NodeImpl {
    return this[kEnd]().node;
  }

  get endOffset(): number {
    return offsetOf(this[kEnd]());
  }

  get collapsed(): boolean {
    const start = this[kStart]();
    const end = this[kEnd]();
    return start.node === end.node && start.anchor === end.anchor;
  }
}
defineInterface(AbstractRange, 'AbstractRange');
inspectByAttributes(AbstractRange);

export interface StaticRangeInit {
  startContainer: NodeImpl;
  startOffset: number;
  endContainer: NodeImpl;
  endOffset: number;
}

const kPoints = Symbol('points');

/** Four values that no edit changes. https://dom.spec.whatwg.org/#interface-staticrange */
export class StaticRange extends AbstractRange {
  readonly [kPoints]: readonly [BoundaryPoint, BoundaryPoint];

  constructor(init: StaticRangeInit) {
    super();
    const end = staticPoint(init, 'end');
    this[kPoints] = [staticPoint(init, 'start'), end];
    for (const { node } of this[kPoints]) {
      if (isDoctype(node) || isAttr(node))
        fail('InvalidNodeTypeError', `A range cannot lie in ${describe(node)}`);
    }
  }

  [kStart](): BoundaryPoint {
    return this[kPoints][0];
  }

  [kEnd](): BoundaryPoint {
    return this[kPoints][1];
  }
}
defineInterface(StaticRange, 'StaticRange');

/** Its anchor is the offset as given, whatever the node. */
function staticPoint(init: StaticRangeInit | undefined, side: 'start' | 'end'): BoundaryPoint {
  const node = toNode(init?.[`${side}Container`], `StaticRange's "${side}Container"`);
  const offset = init![`${side}Offset`];
  if (offset === undefined) wrongType(offset, 'a number', `StaticRange's "${side}Offset"`);
  return { node, anchor: toUnsignedLong(offset) };
}
