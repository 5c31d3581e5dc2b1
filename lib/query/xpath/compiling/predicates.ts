// https://www.w3.org/TR/xpath-10/#predicates
import type { NodeImpl } from '../../../dom/node';
import { collect, type Context, visitEach, type Visitor, type Walk } from '../context';
import { toBoolean } from '../model/values';
import type { Expression } from '../syntax/expression';
import { isPositional, lastPositionOf, staticTypeOf } from './analysis';
import type { Compiler } from './compiler';

/** The leading predicates can be tried on each node as it is found. The rest need the nodes numbered. */
export function splitPredicates(
  predicates: readonly Expression[],
  compiler: Compiler,
): [filter: Visitor | null, positional: readonly Expression[]] {
  const found = predicates.findIndex(isPositional);
  const count = found < 0 ? predicates.length : found;
  const filters = predicates.slice(0, count).map((predicate) => compiler.inPredicate.boolean(predicate));
  return [count === 0 ? null : allOf(filters), predicates.slice(count)];
}

export function allOf(tests: readonly Visitor[]): Visitor {
  const [first, second] = tests;
  if (tests.length === 1) return first;
  if (tests.length === 2) return (node, context) => first(node, context) && second(node, context);
  return (node, context) => tests.every((test) => test(node, context));
}

/** Numbers the nodes of a walk and applies predicates to them. The walk goes no further than they can accept. */
export function applyByPosition(walk: Walk, predicates: readonly Expression[], compiler: Compiler): Walk {
  if (predicates.length === 0) return walk;
  const limit = lastPositionOf(predicates[0]);
  if (predicates.length === 1 && predicates[0].kind === 'number') return atPosition(walk, limit);
  const tests = predicates.map((predicate) => compilePredicate(predicate, compiler.inPredicate));
  return (node, context, visit) => {
    let nodes = collect(walk, node, context, limit);
    for (const test of tests) nodes = filterByPosition(nodes, context, test);
    return visitEach(nodes, context, visit);
  };
}

function atPosition(walk: Walk, position: number): Walk {
  return (node, context, visit) => {
    let count = 0;
    let last = node;
    walk(node, context, (found) => {
      last = found;
      return ++count >= position;
    });
    return count === position && count > 0 && visit(last, context);
  };
}

function compilePredicate(predicate: Expression, compiler: Compiler): Visitor {
  const type = staticTypeOf(predicate);
  if (type !== 'number' && type !== 'any') return compiler.boolean(predicate);
  const evaluate = compiler.value(predicate);
  return (node, context) => {
    const value = evaluate(node, context);
    return typeof value === 'number' ? value === context.position : toBoolean(value);
  };
}

function filterByPosition(nodes: readonly NodeImpl[], context: Context, test: Visitor): NodeImpl[] {
  const { position, size } = context;
  const kept: NodeImpl[] = [];
  context.size = nodes.length;
  for (let i = 0; i < nodes.length; i++) {
    context.position = i + 1;
    if (test(nodes[i], context)) kept.push(nodes[i]);
  }
  context.position = position;
  context.size = size;
  return kept;
}
