// What can be told of an expression without evaluating it.
import type { Expression } from '../syntax/expression';
import { coreFunctions } from './functions';

/** A variable or an extension function may give any type. */
export type StaticType = 'node-set' | 'string' | 'number' | 'boolean' | 'any';

export function staticTypeOf(expression: Expression): StaticType {
  switch (expression.kind) {
    case 'string':
      return 'string';
    case 'number':
    case 'arithmetic':
    case 'negation':
      return 'number';
    case 'or':
    case 'and':
    case 'comparison':
      return 'boolean';
    case 'variable':
      return 'any';
    case 'call':
      return coreFunctions.get(expression.name)?.returns ?? 'any';
    default:
      return 'node-set';
  }
}

/** The parts that are evaluated in the expression's own context, unlike its predicates. */
function partsOf(expression: Expression): readonly Expression[] {
  if ('operands' in expression) return expression.operands;
  if (expression.kind === 'filter') return [expression.subject];
  return expression.kind === 'path' && typeof expression.start === 'object' ? [expression.start] : [];
}

export function isCallOf(expression: Expression, name: string): boolean {
  return expression.kind === 'call' && expression.name === name;
}

/** An extension function is shown the position and the size. */
function readsPosition(expression: Expression): boolean {
  if (isCallOf(expression, 'position') || isCallOf(expression, 'last')) return true;
  return (
    (expression.kind === 'call' && !coreFunctions.has(expression.name)) ||
    partsOf(expression).some(readsPosition)
  );
}

/** Whether a predicate may judge a node by its place among the others. */
export function isPositional(predicate: Expression): boolean {
  const type = staticTypeOf(predicate);
  return type === 'number' || type === 'any' || readsPosition(predicate);
}

/** A position beyond which the predicate is certain to be false. */
export function lastPositionOf(predicate: Expression): number {
  if (predicate.kind === 'number') return predicate.value;
  if (predicate.kind !== 'comparison' || !['=', '<', '<='].includes(predicate.operator)) return Infinity;
  const [left, right] = predicate.operands;
  return isCallOf(left, 'position') && right.kind === 'number' ? right.value : Infinity;
}

/** Whether an expression searches a tree, and has the same value at every node of that tree. */
export function isWorthKeeping(expression: Expression): boolean {
  return hasPath(expression) && dependsOnTreeAlone(expression);
}

function hasPath(expression: Expression): boolean {
  return expression.kind === 'path' || partsOf(expression).some(hasPath);
}

function dependsOnTreeAlone(expression: Expression): boolean {
  if (expression.kind === 'path' && expression.start === 'context') return false;
  if (expression.kind === 'call') {
    const { name, operands } = expression;
    // With no argument, a function reads the context or is a constant.
    if (operands.length === 0 || name === 'lang' || !coreFunctions.has(name)) return false;
  }
  return partsOf(expression).every(dependsOnTreeAlone);
}
