// Joins steps so that nodes come out in document order by construction, and one at a time where that is possible.
import type { NodeImpl } from '../../../dom/node';
import { addingTo, collect, visitEach, type Walk } from '../context';
import { parentOf } from '../model/tree';
import type { NodeSet } from '../model/values';
import { anyNodeStep, type Axis, type ExpressionOf, isDoubleSlash, type Step } from '../syntax/expression';
import { isPositional } from './analysis';
import { isReverse } from './axes';
import type { Compiler } from './compiler';
import { CompiledStep } from './steps';

/** Either way, a walk visits no node twice. */
export type Order = 'document order' | 'any order';

/** What is known of a walk's nodes: that there is at most one, that none is inside another, or nothing. */
type Shape = 'single' | 'disjoint' | 'nested';

/** Joined steps call each other, so a longer path is evaluated a whole step at a time. */
const MAX_JOINED_STEPS = 10;

/** On these axes no two nodes lead to the same one. */
const INJECTIVE: readonly Axis[] = ['child', 'attribute', 'namespace', 'self'];

const fromContext: Walk = (node, context, visit) => visit(node, context);
const fromRoot: Walk = (node, context, visit) => visit(context.rootOf(node), context);

export function compilePath({ start, steps }: ExpressionOf<'path'>, order: Order, compiler: Compiler): Walk {
  const compiled = simplify(steps).map((step) => new CompiledStep(step, compiler));
  let walk = start === 'context' ? fromContext : start === 'root' ? fromRoot : compiler.walk(start);
  if (compiled.length > MAX_JOINED_STEPS) return stepByStep(walk, compiled);

  let shape: Shape = typeof start === 'string' ? 'single' : 'nested';
  for (const [index, step] of compiled.entries()) {
    const isOrdered =
      order === 'document order' || compiled.slice(index + 1).some(({ axis }) => !INJECTIVE.includes(axis));
    walk = join(walk, shape, step, isOrdered);
    shape = shapeAfter(shape, step);
  }
  return walk;
}

/** Spares `//` from visiting every node. */
function simplify(steps: readonly Step[]): Step[] {
  const simple: Step[] = [];
  for (const step of steps) {
    const { axis, test, predicates, index } = step;
    const isAfterDoubleSlash = simple.length > 0 && isDoubleSlash(simple.at(-1)!);
    if (axis === 'self' && test.kind === 'node' && predicates.length === 0) continue;
    if (isAfterDoubleSlash && axis === 'child') {
      simple.pop();
      if (!predicates.some(isPositional)) simple.push({ ...step, axis: 'descendant' });
      // Positions count among siblings, so these have to be taken from their parents.
      else
        simple.push({ axis: 'descendant', test, predicates: [], index }, anyNodeStep('parent', index), step);
    } else if (isAfterDoubleSlash && (axis === 'attribute' || axis === 'namespace')) {
      simple.push({ ...simple.pop()!, test: { kind: 'name', prefix: null, localName: null } }, step);
    } else {
      simple.push(step);
    }
  }
  return simple;
}

function join(source: Walk, shape: Shape, step: CompiledStep, isOrdered: boolean): Walk {
  const { axis, walk } = step;
  if (shape === 'single') {
    return chain(source, isOrdered && isReverse(axis) && !step.isSingular ? reversed(walk) : walk);
  }
  if (axis === 'child' && shape === 'nested' && isOrdered) return mergeChildren(source, walk);
  if (INJECTIVE.includes(axis) || (shape === 'disjoint' && axis.startsWith('descendant')))
    return chain(source, walk);
  return stepByStep(source, [step]);
}

function shapeAfter(shape: Shape, { axis, isSingular }: CompiledStep): Shape {
  if (shape === 'single' && isSingular) return 'single';
  if (axis === 'self') return shape;
  if (axis === 'attribute' || axis === 'namespace') return 'disjoint';
  const staysLevel = axis === 'child' ? shape !== 'nested' : shape === 'single' && axis.endsWith('sibling');
  return staysLevel ? 'disjoint' : 'nested';
}

function chain(source: Walk, next: Walk): Walk {
  if (source === fromContext) return next;
  return (node, context, visit) => source(node, context, (found) => next(found, context, visit));
}

function reversed(walk: Walk): Walk {
  return (node, context, visit) => visitEach(collect(walk, node, context).reverse(), context, visit);
}

function stepByStep(source: Walk, steps: readonly CompiledStep[]): Walk {
  return (node, context, visit) => {
    let nodes: NodeSet = collect(source, node, context);
    for (const step of steps) nodes = step.fromAll(nodes, context);
    return visitEach(nodes, context, visit);
  };
}

/** Holds each child back until the parents have got past it, as a later parent may be inside an earlier child. */
function mergeChildren(parents: Walk, children: Walk): Walk {
  return (node, context, visit) => {
    /** A stack, with the earliest on top. */
    const held: NodeImpl[] = [];
    const batch: NodeImpl[] = [];
    const addToBatch = addingTo(batch);
    let previous: NodeImpl | null = null;
    let heldBefore = 0;
    const isStopped = parents(node, context, (parent) => {
      // All that a sibling gave lies before this parent, and that needs no comparing.
      const areSiblings = previous !== null && parentOf(previous) === parentOf(parent);
      const floor = areSiblings ? heldBefore : held.length;
      while (
        held.length > floor ||
        (held.length > 0 && context.orderAround(node)(held.at(-1)!, parent) <= 0)
      ) {
        if (visit(held.pop()!, context)) return true;
      }
      previous = parent;
      heldBefore = held.length;
      children(parent, context, addToBatch);
      while (batch.length > 0) held.push(batch.pop()!);
      return false;
    });
    return isStopped || visitEach(held.reverse(), context, visit);
  };
}
