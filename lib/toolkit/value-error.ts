import { kOrigin } from '../dom/internals';
import type { NodeImpl } from '../dom/node';
import { positionOf } from '../dom/source-position';
import { containerOf, documentOf } from '../dom/tree';
import { readablePathOf } from './paths';

/** A document's value does not fit a binding or a column, or an object's value does not fit a binding. */
export class ValueError extends Error {
  /** The message without the place. */
  readonly reason: string;
  /** To the node, such as `/order/item[2]/@count`, or to the property, such as `order.items[1].count`. */
  readonly path: string;
  /** Null unless the value was parsed. */
  readonly line: number | null;
  readonly column: number | null;
  readonly systemId: string | null;

  /** @internal */
  constructor(reason: string, place: NodeImpl | string, options?: ErrorOptions) {
    const node = typeof place === 'string' ? null : place;
    const path = node === null ? (place as string) : readablePathOf(node);
    // A default attribute has no position of its own.
    const position = node && (positionOf(node) ?? positionOf(containerOf(node) ?? node));
    super(
      `${reason} (${path}${position ? `, line ${position.line}, column ${position.column}` : ''})`,
      options,
    );
    this.reason = reason;
    this.path = path;
    this.line = position?.line ?? null;
    this.column = position?.column ?? null;
    this.systemId = position?.systemId ?? (node && documentOf(node)[kOrigin].uri);
  }
}
ValueError.prototype.name = 'ValueError';
