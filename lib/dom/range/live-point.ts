// The boundary points of live ranges, and how edits move them. https://dom.spec.whatwg.org/#concept-live-range
import { HOLDS_POINT } from '../flags';
import { kFlags, kRules } from '../internals';
import { watch, type Watcher } from '../mutation/watchers';
import type { NodeImpl } from '../node';
import { Bookmark, layTrail, takeTrail } from '../traversal/bookmarks';
import { documentOf, parentOf } from '../tree';
import { type Anchor, type BoundaryPoint, pointAfter, pointBefore } from './boundary-point';

class PointsInNode extends Map<Anchor, LivePoint> {
  /** No offset is greater, so text that grows at its end is spared a look at each point. */
  furthest = 0;
}

const pointsByNode = new WeakMap<NodeImpl, PointsInNode>();

export class LivePoint extends Bookmark implements BoundaryPoint {
  constructor(
    public node: NodeImpl,
    public anchor: Anchor,
  ) {
    super();
  }

  protected findTwin(): this | undefined {
    return pointsByNode.get(this.node)?.get(this.anchor) as this | undefined;
  }

  protected file(): void {
    let points = pointsByNode.get(this.node);
    if (points === undefined) pointsByNode.set(this.node, (points = new PointsInNode()));
    points.set(this.anchor, this);
    if (typeof this.anchor === 'number') points.furthest = Math.max(points.furthest, this.anchor);
    layTrail(this.node, HOLDS_POINT);
  }

  protected vacate(): void {
    this.node = this.anchor = null!;
  }

  unfile(): void {
    const points = pointsByNode.get(this.node)!;
    points.delete(this.anchor);
    if (points.size === 0) pointsByNode.delete(this.node);
  }
}

export function holdPoint({ node, anchor }: BoundaryPoint, old: LivePoint | null): LivePoint {
  watch(documentOf(node), pointKeeper);
  return new LivePoint(node, anchor).replace(old);
}

function pointsIn(node: NodeImpl): LivePoint[] {
  return [...(pointsByNode.get(node)?.values() ?? [])];
}

function pointsPast(offset: number, node: NodeImpl): LivePoint[] {
  const points = node[kFlags] & HOLDS_POINT ? pointsByNode.get(node) : undefined;
  if (points === undefined || points.furthest <= offset) return [];
  // Those that are returned are about to be filed again.
  points.furthest = offset;
  return pointsIn(node).filter(({ anchor }) => (anchor as number) > offset);
}

function pointsJustAfter(child: NodeImpl): LivePoint[] {
  const parent = parentOf(child)!;
  const point = parent[kFlags] & HOLDS_POINT ? pointsByNode.get(parent)?.get(child) : undefined;
  return point === undefined ? [] : [point];
}

/** All are unfiled first, lest one merge with another that has yet to move. */
function move(points: readonly LivePoint[], destination: (offset: number) => BoundaryPoint): void {
  for (const point of points) point.unfile();
  for (const point of points) {
    ({ node: point.node, anchor: point.anchor } = destination(point.anchor as number));
    point.settle();
  }
}

const pointKeeper: Watcher = {
  removing(node, parent) {
    if (!(parent[kFlags] & HOLDS_POINT)) return;
    const inside = takeTrail(node, HOLDS_POINT).flatMap(pointsIn);
    move([...inside, ...pointsJustAfter(node)], () => pointBefore(node));
  },

  inserted(node, parent) {
    if (node[kFlags] & HOLDS_POINT) layTrail(parent, HOLDS_POINT);
  },

  dataReplaced(node, start, count, length) {
    move(pointsPast(start, node), (offset) => ({
      node,
      anchor: offset <= start + count ? start : offset - count + length,
    }));
  },

  textSplit(node, tail, at) {
    move(pointsPast(at, node), (offset) => ({ node: tail, anchor: offset - at }));
    move(pointsJustAfter(node), () => pointAfter(tail));
  },

  textMerged(node, next, at) {
    move(pointsIn(next), (offset) => ({ node, anchor: at + offset }));
    move(pointsJustAfter(node), () => ({ node, anchor: at }));
  },

  adopted(root, oldDocument, document) {
    // A trail does not lead from an element to its attributes.
    if (root[kFlags] & HOLDS_POINT || oldDocument[kRules].attributesAreSubtrees) watch(document, pointKeeper);
  },
};
