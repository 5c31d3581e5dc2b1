// One step, from one node or from a whole node-set. https://www.w3.org/TR/xpath-10/#section-Location-Steps
import { ATTACHED } from '../../../dom/flags';
import { kFlags } from '../../../dom/internals';
import type { NodeImpl } from '../../../dom/node';
import { followingSubtree } from '../../../dom/tree';
import { type Context, findFirst, type Visitor, type Walk } from '../context';
import { toNodeSet } from '../model/order';
import { parentOf } from '../model/tree';
import type { NodeSet } from '../model/values';
import type { Axis, Expression, Step } from '../syntax/expression';
import { isCallOf } from './analysis';
import { plainAttributeNameOf } from './attribute-values';
import { axisWalks, childrenFromLast, isReverse, withSelf } from './axes';
import type { Compiler } from './compiler';
import { attributeNamed, childrenNamed, descendantsNamed } from './name-steps';
import { compileNodeTest, ElementTest, type Namespaces } from './node-tests';
import { applyByPosition, splitPredicates } from './predicates';

/** Axes on which the walks from different nodes run into each other, and are the same from there on. */
const CONVERGING: readonly Axis[] = [
  'ancestor',
  'ancestor-or-self',
  'following',
  'following-sibling',
  'preceding',
  'preceding-sibling',
];

export class CompiledStep {
  readonly axis: Axis;
  /** In the direction of the axis. */
  readonly walk: Walk;
  /** The node test, with the predicates that do not count positions. */
  readonly accepts: Visitor;
  readonly isPositional: boolean;
  /** Whether it gives at most one node for each that it starts from. */
  readonly isSingular: boolean;
  private readonly takesNearest: boolean;

  constructor(step: Step, compiler: Compiler) {
    const { axis, test } = step;
    const matches = compileNodeTest(axis, test, compiler.namespaces);
    const [filter, positional] = splitPredicates(step.predicates, compiler);
    const [first, ...rest] = positional;
    this.axis = axis;
    this.accepts = filter === null ? matches : (node, context) => matches(node) && filter(node, context);
    this.isPositional = positional.length > 0;
    this.isSingular = axis === 'self' || axis === 'parent' || positional.some(picksOne);
    this.takesNearest = positional.length === 1 && first.kind === 'number' && first.value === 1;

    if (axis === 'child' && this.isPositional && isCallOf(first, 'last') && picksOne(first)) {
      const one: Expression = { kind: 'number', value: 1, index: first.index };
      this.walk = applyByPosition(childrenFromLast(this.accepts), [one, ...rest], compiler);
    } else {
      const walk = nameStep(step, filter, this.accepts, compiler.namespaces) ?? axisWalks[axis](this.accepts);
      this.walk = applyByPosition(walk, positional, compiler);
    }
  }

  /** Where the walks from several nodes overlap, it takes the common part once. */
  fromAll(nodes: NodeSet, context: Context): NodeSet {
    if (nodes.length === 0) return nodes;
    const { axis } = this;
    const found: NodeImpl[] = [];
    const add: Visitor = (node) => {
      if (found.length === 0 || found[found.length - 1] !== node) found.push(node);
      return false;
    };
    // From the last node back, a reverse axis gives its nodes in reverse order, or nearly.
    const starts = isReverse(axis) ? nodes.toReversed() : nodes;
    if (this.takesNearest && axis.endsWith('sibling')) this.walkToNearestSiblings(starts, context, add);
    else if (this.isPositional) for (const node of starts) this.walk(node, context, add);
    else if (CONVERGING.includes(axis)) this.walkUntilSeen(starts, context, add);
    else
      for (const node of axis.startsWith('descendant') ? outermost(starts, context) : starts)
        this.walk(node, context, add);
    return toNodeSet(isReverse(axis) ? found.reverse() : found, context.orderAround(nodes[0]));
  }

  private walkUntilSeen(starts: NodeSet, context: Context, visit: Visitor): void {
    const seen = new Set<NodeImpl>();
    const walkAll = axisWalks[this.axis](() => true);
    const visitUnseen: Visitor = (node) =>
      seen.size === seen.add(node).size || (this.accepts(node, context) && visit(node, context));
    // Within one tree, all that precedes any of the nodes precedes the last.
    const needsOne = this.axis === 'preceding' && !context.bindings.reachesOtherTrees;
    for (const node of needsOne ? starts.slice(0, 1) : starts) walkAll(node, context, visitUnseen);
  }

  /** The siblings that one search has passed would only find the same node again. */
  private walkToNearestSiblings(starts: NodeSet, context: Context, visit: Visitor): void {
    const compare = context.orderAround(starts[0]);
    const direction = isReverse(this.axis) ? -1 : 1;
    const lastFinds = new Map<NodeImpl | null, NodeImpl | null>();
    for (const node of starts) {
      if (node[kFlags] & ATTACHED) continue;
      const parent = parentOf(node);
      const lastFind = lastFinds.get(parent);
      if (lastFind === null || (lastFind !== undefined && direction * compare(node, lastFind) < 0)) continue;
      const nearest = findFirst(this.walk, node, context);
      lastFinds.set(parent, nearest);
      if (nearest !== null) visit(nearest, context);
    }
  }
}

/** A quicker walk than the axis's own, where there is one. */
function nameStep(step: Step, filter: Visitor | null, accepts: Visitor, namespaces: Namespaces): Walk | null {
  const { axis, test } = step;
  if (test.kind !== 'name') return null;
  if (axis === 'child') return childrenNamed(new ElementTest(test, namespaces), filter);
  if (axis.startsWith('descendant')) {
    const walk = descendantsNamed(new ElementTest(test, namespaces), filter);
    return axis === 'descendant' ? walk : withSelf(accepts, walk);
  }
  const localName = plainAttributeNameOf(step);
  return localName === null ? null : attributeNamed(localName, filter);
}

function picksOne(predicate: Expression): boolean {
  return (
    predicate.kind === 'number' ||
    (predicate.kind === 'call' && predicate.name === 'last' && predicate.operands.length === 0)
  );
}

/** Leaves out the descendants of nodes that are there. */
function outermost(nodes: NodeSet, context: Context): NodeSet {
  const compare = context.orderAround(nodes[0]);
  let outer: NodeImpl | null = null;
  let end: NodeImpl | null = null;
  return nodes.filter((node) => {
    if (node[kFlags] & ATTACHED) return true;
    if (outer !== null) {
      const isInside = end === null ? context.rootOf(node) === context.rootOf(outer) : compare(node, end) < 0;
      if (isInside) return false;
    }
    outer = node;
    end = followingSubtree(node, null);
    return true;
  });
}
