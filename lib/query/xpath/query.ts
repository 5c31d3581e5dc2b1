// The short calls of `tridom/xpath`.
import type { NodeImpl } from '../../dom/node';
import { toNode } from '../../dom/tree';
import type { Evaluator } from './context';
import { canBeContext, toContextNode } from './model/context-node';
import { representativeOf } from './model/tree';
import type { Value } from './model/values';
import type { XPathBindings, XPathFocus, XPathOptions, XPathSorting, XPathValue } from './options';
import { Program } from './program';
import { sortNodes } from './sorting';

/** A checked and compiled expression. A call's variables and functions add to those given to `compile`. */
export class CompiledXPath {
  private readonly program: Program;

  /** @internal */
  constructor(
    readonly expression: string,
    private readonly options: XPathOptions,
  ) {
    this.program = Program.of(expression, options);
  }

  select<Found extends NodeImpl = NodeImpl>(
    node: NodeImpl,
    options: XPathBindings & XPathSorting = {},
  ): Found[] {
    const nodes = this.run(this.program.nodes, node, options, 'select');
    if (options.sortBy === undefined && !options.distinct && !options.descending) return nodes as Found[];
    const key = Program.of(options.sortBy ?? '.', this.options);
    return sortNodes(nodes, key.repeated, key.createContext(options, this.options), options) as Found[];
  }

  selectOne<Found extends NodeImpl = NodeImpl>(node: NodeImpl, bindings?: XPathBindings): Found | null {
    return this.run(this.program.first, node, bindings, 'selectOne') as Found | null;
  }

  evaluate(node: NodeImpl, bindings?: XPathBindings): XPathValue {
    return this.run(this.program.value, node, bindings, 'evaluate') as XPathValue;
  }

  evaluateString(node: NodeImpl, bindings?: XPathBindings): string {
    return this.run(this.program.string, node, bindings, 'evaluateString');
  }

  evaluateNumber(node: NodeImpl, bindings?: XPathBindings): number {
    return this.run(this.program.number, node, bindings, 'evaluateNumber');
  }

  evaluateBoolean(node: NodeImpl, bindings?: XPathBindings): boolean {
    return this.run(this.program.boolean, node, bindings, 'evaluateBoolean');
  }

  /** @internal As `evaluate`, for a node that has a place in a list. */
  evaluateAt({ node, position, size }: XPathFocus, bindings?: XPathBindings): Value {
    const context = this.program.createContext(bindings, this.options);
    context.position = position;
    context.size = size;
    return this.program.value(representativeOf(node), context);
  }

  private run<Result>(
    evaluate: Evaluator<Result>,
    node: NodeImpl,
    bindings: XPathBindings | undefined,
    method: string,
  ): Result {
    return evaluate(
      representativeOf(toContextNode(node, method)),
      this.program.createContext(bindings, this.options),
    );
  }
}

/** A checked and compiled XSLT 1.0 pattern. */
export class CompiledPattern {
  private readonly program: Program;
  /** XSLT's default priority for each side of a `|`, from left to right. */
  readonly priorities: readonly number[];

  /** @internal */
  constructor(
    readonly pattern: string,
    private readonly options: XPathOptions,
  ) {
    this.program = Program.of(pattern, options);
    this.priorities = this.program.alternatives.map(({ priority }) => priority);
  }

  matches(node: NodeImpl, bindings?: XPathBindings): boolean {
    return this.priorityFor(node, bindings) !== null;
  }

  /** The highest default priority among the alternatives that match, or null if none does. */
  priorityFor(node: NodeImpl, bindings?: XPathBindings): number | null {
    if (!canBeContext(toNode(node, 'matches'))) return null;
    const subject = representativeOf(node);
    const context = this.program.createContext(bindings, this.options);
    let best: number | null = null;
    for (const { priority, matches } of this.program.alternatives) {
      if ((best === null || priority > best) && matches(subject, context)) best = priority;
    }
    return best;
  }
}

/** Checks and compiles an expression, or throws an XPathException. */
export function compile(expression: string, options: XPathOptions = {}): CompiledXPath {
  return new CompiledXPath(expression, options);
}

/** Checks and compiles an XSLT 1.0 pattern, such as `chapter//para[1] | @id`, or throws an XPathException. */
export function compilePattern(pattern: string, options: XPathOptions = {}): CompiledPattern {
  return new CompiledPattern(pattern, options);
}

/** The nodes that an expression selects, in document order unless they are sorted. */
export function select<Found extends NodeImpl = NodeImpl>(
  expression: string,
  node: NodeImpl,
  options?: XPathOptions & XPathSorting,
): Found[] {
  return compile(expression, options).select(node, options);
}

/** The first node that an expression selects, or null. */
export function selectOne<Found extends NodeImpl = NodeImpl>(
  expression: string,
  node: NodeImpl,
  options?: XPathOptions,
): Found | null {
  return compile(expression, options).selectOne(node);
}

/** An expression's value in its own type: a string, a number, a boolean or an array of nodes. */
export function evaluate(expression: string, node: NodeImpl, options?: XPathOptions): XPathValue {
  return compile(expression, options).evaluate(node);
}

/** An expression's value as XPath's `string()` converts it. */
export function evaluateString(expression: string, node: NodeImpl, options?: XPathOptions): string {
  return compile(expression, options).evaluateString(node);
}

/** An expression's value as XPath's `number()` converts it. */
export function evaluateNumber(expression: string, node: NodeImpl, options?: XPathOptions): number {
  return compile(expression, options).evaluateNumber(node);
}

/** An expression's value as XPath's `boolean()` converts it. */
export function evaluateBoolean(expression: string, node: NodeImpl, options?: XPathOptions): boolean {
  return compile(expression, options).evaluateBoolean(node);
}

/** Whether a node matches an XSLT 1.0 pattern. */
export function matches(node: NodeImpl, pattern: string, options?: XPathOptions): boolean {
  return compilePattern(pattern, options).matches(node);
}
