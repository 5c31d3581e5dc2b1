import type { NodeImpl } from '../../../dom/node';
import { addingTo, collect, type Evaluator, findFirst, stop, visitEach, type Walk } from '../context';
import { invalidExpression, XPathException } from '../exception';
import { toNodeSet } from '../model/order';
import { stringValueOf } from '../model/tree';
import { type NodeSet, stringToNumber, toBoolean, toNumber, toString, type Value } from '../model/values';
import type { ArithmeticOperator, Expression, ExpressionOf } from '../syntax/expression';
import { isWorthKeeping, staticTypeOf } from './analysis';
import { attributeReaderFor } from './attribute-values';
import { compileComparison } from './comparisons';
import { coreFunctions } from './functions';
import type { Namespaces } from './node-tests';
import { compilePath, type Order } from './paths';
import { allOf, applyByPosition, splitPredicates } from './predicates';

const operations: Readonly<Record<ArithmeticOperator, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  div: (left, right) => left / right,
  mod: (left, right) => left % right,
};

/** Turns an expression into a closure that gives just what its user needs: a boolean test stops at the first node. */
export class Compiler {
  constructor(
    private readonly source: string,
    readonly namespaces: Namespaces,
    /** Whether the closures will run for many nodes in one evaluation. */
    private readonly isRepeated = false,
  ) {}

  get inPredicate(): Compiler {
    return new Compiler(this.source, this.namespaces, true);
  }

  /** Whether an expression will be evaluated once and its value kept, like `//b` in `//a[@ref = //b/@id]`. */
  keeps(expression: Expression): boolean {
    return this.isRepeated && isWorthKeeping(expression);
  }

  value(expression: Expression): Evaluator {
    if (this.keeps(expression)) return this.kept(expression, 'value');
    switch (expression.kind) {
      case 'string':
      case 'number': {
        const { value } = expression;
        return () => value;
      }
      case 'variable': {
        const { name, index } = expression;
        return (_node, context) =>
          context.bindings.variables.get(name) ??
          invalidExpression(`The variable $${name} has no value`, this.source, index);
      }
      case 'call':
        return this.call(expression);
      case 'or':
        return this.anyOf(expression.operands);
      case 'and':
        return allOf(expression.operands.map((operand) => this.boolean(operand)));
      case 'comparison':
        return compileComparison(expression, this);
      case 'arithmetic':
        return this.arithmetic(expression);
      case 'negation': {
        const operand = this.number(expression.operands[0]);
        return (node, context) => -operand(node, context);
      }
      case 'union':
        return this.union(expression);
      default: {
        const walk = this.walk(expression);
        return (node, context) => collect(walk, node, context);
      }
    }
  }

  boolean(expression: Expression): Evaluator<boolean> {
    if (this.keeps(expression)) return this.kept(expression, 'boolean');
    const read = attributeReaderFor(expression);
    if (read !== null) return (node) => read(node) !== null;
    const type = staticTypeOf(expression);
    if (type === 'node-set') {
      const parts = expression.kind === 'union' ? expression.operands : [expression];
      const walks = parts.map((part) => this.walk(part, 'any order'));
      const [walk] = walks;
      if (walks.length === 1) return (node, context) => walk(node, context, stop);
      return (node, context) => walks.some((each) => each(node, context, stop));
    }
    const evaluate = this.value(expression);
    return type === 'boolean'
      ? (evaluate as Evaluator<boolean>)
      : (node, context) => toBoolean(evaluate(node, context));
  }

  string(expression: Expression): Evaluator<string> {
    if (this.keeps(expression)) return this.kept(expression, 'string');
    const read = attributeReaderFor(expression);
    if (read !== null) return (node) => read(node) ?? '';
    const type = staticTypeOf(expression);
    if (type === 'node-set') {
      const walk = this.walk(expression);
      return (node, context) => {
        const first = findFirst(walk, node, context);
        return first === null ? '' : stringValueOf(first);
      };
    }
    const evaluate = this.value(expression);
    return type === 'string'
      ? (evaluate as Evaluator<string>)
      : (node, context) => toString(evaluate(node, context));
  }

  number(expression: Expression): Evaluator<number> {
    const type = staticTypeOf(expression);
    if (type === 'node-set') {
      const text = this.string(expression);
      return (node, context) => stringToNumber(text(node, context));
    }
    const evaluate = this.value(expression);
    return type === 'number'
      ? (evaluate as Evaluator<number>)
      : (node, context) => toNumber(evaluate(node, context));
  }

  walk(expression: Expression, order: Order = 'document order'): Walk {
    if (!this.keeps(expression)) {
      if (expression.kind === 'path') return compilePath(expression, order, this);
      if (expression.kind === 'filter') return this.filter(expression);
    }
    const nodes = this.nodeSet(expression);
    return (node, context, visit) => visitEach(nodes(node, context), context, visit);
  }

  nodeSet(expression: Expression): Evaluator<NodeSet> {
    const refuse = (type: string): never => {
      const message = `Expected a node-set, but this is a ${type}`;
      throw new XPathException(XPathException.TYPE_ERR, message, this.source, expression.index);
    };
    const type = staticTypeOf(expression);
    if (type !== 'node-set' && type !== 'any') refuse(type);
    const evaluate = this.value(expression);
    return (node, context) => {
      const value = evaluate(node, context);
      return typeof value === 'object' ? value : refuse(typeof value);
    };
  }

  private kept<Result extends Value>(
    expression: Expression,
    as: 'value' | 'boolean' | 'string',
  ): Evaluator<Result> {
    const evaluate = new Compiler(this.source, this.namespaces)[as](expression) as Evaluator<Result>;
    return (node, context) => {
      const byRoot = context.memo(evaluate, () => new Map<NodeImpl, Result>());
      const root = context.rootOf(node);
      if (!byRoot.has(root)) byRoot.set(root, evaluate(node, context));
      return byRoot.get(root)!;
    };
  }

  private call({ name, operands, index }: ExpressionOf<'call'>): Evaluator {
    const core = coreFunctions.get(name);
    if (core === undefined) {
      const values = operands.map((operand) => this.value(operand));
      return (node, context) =>
        context.bindings.functions.get(name)!(
          values.map((value) => value(node, context)),
          node,
          context,
        );
    }
    const [least, most] = core.arity;
    if (operands.length < least || operands.length > most) {
      const count = least === most ? least : `${least} or ${most === Infinity ? 'more' : most}`;
      const message = `${name}() takes ${count} argument${count === 1 ? '' : 's'}, but has ${operands.length}`;
      invalidExpression(message, this.source, index);
    }
    return core.compile(operands, this);
  }

  private anyOf(operands: readonly Expression[]): Evaluator<boolean> {
    const tests = operands.map((operand) => this.boolean(operand));
    return (node, context) => {
      for (let i = 0; i < tests.length; i++) if (tests[i](node, context)) return true;
      return false;
    };
  }

  private arithmetic({ operands, operators }: ExpressionOf<'arithmetic'>): Evaluator<number> {
    const [first, ...rest] = operands.map((operand) => this.number(operand));
    const apply = operators.map((operator) => operations[operator]);
    return (node, context) => {
      let result = first(node, context);
      for (let i = 0; i < rest.length; i++) result = apply[i](result, rest[i](node, context));
      return result;
    };
  }

  /** The sort finds the operands as runs, and merges them. */
  private union({ operands }: ExpressionOf<'union'>): Evaluator<NodeSet> {
    const walks = operands.map((operand) => this.walk(operand));
    return (node, context) => {
      const nodes: NodeImpl[] = [];
      const add = addingTo(nodes);
      for (const walk of walks) walk(node, context, add);
      return toNodeSet(nodes, context.orderAround(node));
    };
  }

  private filter({ subject, predicates }: ExpressionOf<'filter'>): Walk {
    const walk = this.walk(subject);
    const [filter, positional] = splitPredicates(predicates, this);
    const filtered: Walk =
      filter === null
        ? walk
        : (node, context, visit) =>
            walk(node, context, (found) => filter(found, context) && visit(found, context));
    return applyByPosition(filtered, positional, this);
  }
}
