// https://www.w3.org/TR/xpath-10/#booleans
import type { Context, Evaluator, Walk } from '../context';
import { stringValueOf } from '../model/tree';
import {
  type NodeSet,
  type Primitive,
  stringToNumber,
  toBoolean,
  toNumber,
  type Value,
} from '../model/values';
import type { ComparisonOperator, Expression, ExpressionOf } from '../syntax/expression';
import { staticTypeOf } from './analysis';
import { attributeReaderFor } from './attribute-values';
import type { Compiler } from './compiler';

type Relation = (left: Primitive, right: Primitive) => boolean;

function areEqual(left: Primitive, right: Primitive): boolean {
  if (typeof left === typeof right) return left === right;
  if (typeof left === 'boolean' || typeof right === 'boolean') return Boolean(left) === Boolean(right);
  return toNumber(left) === toNumber(right);
}

const relations: Readonly<Record<ComparisonOperator, Relation>> = {
  '=': areEqual,
  '!=': (left, right) => !areEqual(left, right),
  '<': (left, right) => toNumber(left) < toNumber(right),
  '<=': (left, right) => toNumber(left) <= toNumber(right),
  '>': (left, right) => toNumber(left) > toNumber(right),
  '>=': (left, right) => toNumber(left) >= toNumber(right),
};

const mirrored = { '=': '=', '!=': '!=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

export function compileComparison(
  { operator, operands: [left, right] }: ExpressionOf<'comparison'>,
  compiler: Compiler,
): Evaluator<boolean> {
  const read = attributeReaderFor(left);
  if (read !== null) return compareAttribute(read, operator, compiler.value(right));
  const isWalked = (operand: Expression): boolean =>
    staticTypeOf(operand) === 'node-set' && !compiler.keeps(operand);
  if (isWalked(left)) return compareWalk(compiler.walk(left, 'any order'), operator, right, compiler);
  if (isWalked(right))
    return compareWalk(compiler.walk(right, 'any order'), mirrored[operator], left, compiler);
  const [evaluateLeft, evaluateRight] = [compiler.value(left), compiler.value(right)];
  const relation = relations[operator];
  return (node, context) => {
    const a = evaluateLeft(node, context);
    const b = evaluateRight(node, context);
    if (typeof a === 'object') return compareNodeSet(a, operator, b, context);
    return typeof b === 'object' ? compareNodeSet(b, mirrored[operator], a, context) : relation(a, b);
  };
}

function compareAttribute(
  read: Evaluator<string | null>,
  operator: ComparisonOperator,
  other: Evaluator,
): Evaluator<boolean> {
  const relation = relations[operator];
  return (node, context) => {
    const text = read(node, context);
    const value = other(node, context);
    if (typeof value === 'boolean') return relation(text !== null, value);
    if (text === null) return false;
    return typeof value === 'object'
      ? valuesOf(value, context).hasOneSuchThat(text, operator)
      : relation(text, value);
  };
}

/** Stops at the first node for which the comparison holds. */
function compareWalk(
  walk: Walk,
  operator: ComparisonOperator,
  other: Expression,
  compiler: Compiler,
): Evaluator<boolean> {
  if (operator === '=' && other.kind === 'string') {
    const { value } = other;
    const isEqual: Evaluator<boolean> = (found) => stringValueOf(found) === value;
    return (node, context) => walk(node, context, isEqual);
  }
  const evaluate = compiler.value(other);
  const relation = relations[operator];
  return (node, context) => {
    const value = evaluate(node, context);
    if (typeof value === 'boolean')
      return relation(
        walk(node, context, () => true),
        value,
      );
    if (typeof value !== 'object')
      return walk(node, context, (found) => relation(stringValueOf(found), value));
    const values = valuesOf(value, context);
    return walk(node, context, (found) => values.hasOneSuchThat(stringValueOf(found), operator));
  };
}

function compareNodeSet(
  nodes: NodeSet,
  operator: ComparisonOperator,
  other: Value,
  context: Context,
): boolean {
  if (typeof other === 'boolean') return relations[operator](toBoolean(nodes), other);
  const values = valuesOf(nodes, context);
  if (typeof other !== 'object') return values.hasOneSuchThat(other, mirrored[operator]);
  return other.some((node) => values.hasOneSuchThat(stringValueOf(node), mirrored[operator]));
}

const MOST_TO_REREAD = 4;

/** A node-set that is the same for every context node is then read once, which makes a join linear. */
function valuesOf(nodes: NodeSet, context: Context): NodeValues {
  return nodes.length <= MOST_TO_REREAD
    ? new NodeValues(nodes)
    : context.memo(nodes, () => new NodeValues(nodes));
}

/** The values of a node-set, arranged so that comparing with all of them takes constant time. */
class NodeValues {
  private readonly strings: ReadonlySet<string>;
  private numeric: { all: Set<number>; least: number; greatest: number } | null = null;

  constructor(nodes: NodeSet) {
    this.strings = new Set(nodes.map(stringValueOf));
  }

  /** Whether `left operator value` holds for any of the values. */
  hasOneSuchThat(left: string | number, operator: ComparisonOperator): boolean {
    if (operator !== '=' && operator !== '!=') {
      const { least, greatest } = this.numbers();
      return relations[operator](left, operator[0] === '<' ? greatest : least);
    }
    const values: ReadonlySet<string | number> = typeof left === 'string' ? this.strings : this.numbers().all;
    const hasEqual = values.has(left) && !Number.isNaN(left);
    return operator === '=' ? hasEqual : values.size > Number(hasEqual);
  }

  private numbers(): NonNullable<NodeValues['numeric']> {
    if (this.numeric !== null) return this.numeric;
    const all = new Set(Array.from(this.strings, stringToNumber));
    const ordered = Float64Array.from(all)
      .filter((number) => !Number.isNaN(number))
      .sort();
    return (this.numeric = { all, least: ordered.at(0) ?? NaN, greatest: ordered.at(-1) ?? NaN });
  }
}
