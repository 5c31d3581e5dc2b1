// Template rules, after https://www.w3.org/TR/xslt-10/#rules
import type { NodeImpl } from '../dom/node';
import { isAttr, isText, toNode } from '../dom/tree';
import { wrongType } from '../dom/web-idl';
import { toString } from '../query/xpath/model/values';
import type { XPathBindings, XPathFocus, XPathOptions, XPathSorting } from '../query/xpath/options';
import { compile, type CompiledPattern, compilePattern, type CompiledXPath } from '../query/xpath/query';

/** What a rule gives: a result, text, several of them, or nothing. */
export type RuleOutput<Result> = Result | string | readonly (Result | string)[] | null | undefined;

export interface Rule<Result> {
  /** An XSLT 1.0 pattern. */
  readonly match: string;
  /** By default the one that XSLT gives the pattern. Of rules with equal priority the last wins. */
  readonly priority?: number;
  readonly mode?: string;
  /** It may declare the narrower type of node that its pattern matches. */
  body(node: NodeImpl, context: RuleContext<Result>): RuleOutput<Result> | void; // eslint-disable-line @typescript-eslint/no-invalid-void-type
}

export interface ApplyOptions extends XPathSorting {
  readonly mode?: string;
  /** For the bodies of the rules that match, and the variables of their expressions. The default rules pass them on. */
  readonly parameters?: Readonly<Record<string, unknown>>;
}

export interface RuleContext<Result> {
  /** Applies the rules to the children, or to what an expression selects. */
  readonly apply: (select?: string, options?: ApplyOptions) => (Result | string)[];
  /** The string value of an expression. */
  readonly value: (expression: string) => string;
  /** The node's place among those selected with it, from 1. */
  readonly position: number;
  readonly size: number;
  readonly parameters: Readonly<Record<string, unknown>>;
}

/** Bodies call each other, so their nesting is bounded by the stack. The default rules do not count. */
const DEEPEST_NESTING = 1000;

interface CompiledRule<Result> {
  readonly rule: Rule<Result>;
  readonly pattern: CompiledPattern;
}

/** Compiled template rules. */
export class Rules<Result> {
  readonly #modes = new Map<string | undefined, CompiledRule<Result>[]>();
  readonly #options: XPathOptions;
  readonly #children: CompiledXPath = compile('node()');
  readonly #self: CompiledXPath = compile('.');

  /** @internal */
  constructor(rules: readonly Rule<Result>[], options: XPathOptions) {
    this.#options = options;
    for (const rule of rules) {
      if (typeof rule?.match !== 'string' || typeof rule.body !== 'function') {
        throw new TypeError('Each rule needs a pattern as its "match" and a function as its "body"');
      }
      if (!this.#modes.has(rule.mode)) this.#modes.set(rule.mode, []);
      this.#modes.get(rule.mode)!.push({ rule, pattern: compilePattern(rule.match, options) });
    }
  }

  /** What the rules give for a node, in order. The default rules go down the tree and give its text. */
  apply(node: NodeImpl, options: Pick<ApplyOptions, 'mode' | 'parameters'> = {}): (Result | string)[] {
    return this.#applyTo([toNode(node, 'apply')], options, 0);
  }

  #applyTo(
    selected: NodeImpl[],
    { mode, parameters = {} }: ApplyOptions,
    depth: number,
  ): (Result | string)[] {
    if (depth > DEEPEST_NESTING)
      throw new RangeError(`Rules apply each other more than ${DEEPEST_NESTING} deep`);
    const results: (Result | string)[] = [];
    const lists = [{ nodes: selected, position: 0 }];
    while (lists.length > 0) {
      const list = lists.at(-1)!;
      const node = list.nodes[list.position++];
      if (node === undefined) {
        lists.pop();
        continue;
      }
      const rule = this.#ruleFor(node, mode);
      if (rule !== null) {
        const focus = { node, position: list.position, size: list.nodes.length };
        const output = rule.body(node, this.#contextAt(focus, parameters, depth));
        for (const result of [output ?? []].flat()) results.push(result as Result);
      } else if (isText(node) || isAttr(node)) {
        results.push(this.#self.evaluateString(node));
      } else {
        lists.push({ nodes: this.#children.select(node), position: 0 });
      }
    }
    return results;
  }

  #contextAt(
    focus: XPathFocus,
    parameters: RuleContext<Result>['parameters'],
    depth: number,
  ): RuleContext<Result> {
    // Only the parameters that an expression names have to be values that XPath knows.
    const bindings = { variables: parameters as XPathBindings['variables'] };
    return {
      apply: (select = 'node()', options = {}) => {
        const selected = compile(select, this.#options).select(focus.node, { ...options, ...bindings });
        return this.#applyTo(selected, options, depth + 1);
      },
      value: (expression) => toString(compile(expression, this.#options).evaluateAt(focus, bindings)),
      position: focus.position,
      size: focus.size,
      parameters,
    };
  }

  #ruleFor(node: NodeImpl, mode: string | undefined): Rule<Result> | null {
    let best: Rule<Result> | null = null;
    let highest = -Infinity;
    for (const { rule, pattern } of this.#modes.get(mode) ?? []) {
      const usual = pattern.priorityFor(node);
      if (usual === null || (rule.priority ?? usual) < highest) continue;
      best = rule;
      highest = rule.priority ?? usual;
    }
    return best;
  }
}

/** Compiles template rules, or throws an XPathException. The options serve every pattern and expression. */
export function compileRules<Result = string>(
  rules: readonly Rule<Result>[],
  options: XPathOptions = {},
): Rules<Result> {
  if (!Array.isArray(rules)) wrongType(rules, 'an array of rules', 'compileRules');
  return new Rules(rules, options);
}
