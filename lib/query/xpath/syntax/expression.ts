// A parsed expression, with the abbreviations spelt out.

export const axes = [
  'ancestor',
  'ancestor-or-self',
  'attribute',
  'child',
  'descendant',
  'descendant-or-self',
  'following',
  'following-sibling',
  'namespace',
  'parent',
  'preceding',
  'preceding-sibling',
  'self',
] as const;
export type Axis = (typeof axes)[number];

export type NodeTest =
  /** `localName` is null for `*`. */
  | { readonly kind: 'name'; readonly prefix: string | null; readonly localName: string | null }
  | { readonly kind: 'node' | 'text' | 'comment' }
  | { readonly kind: 'processing-instruction'; readonly target: string | null };

export interface Step {
  readonly axis: Axis;
  readonly test: NodeTest;
  readonly predicates: readonly Expression[];
  /** Where it starts in the source. */
  readonly index: number;
}

export type ComparisonOperator = '=' | '!=' | '<' | '<=' | '>' | '>=';
export type ArithmeticOperator = '+' | '-' | '*' | 'div' | 'mod';

/** Runs of one operator are lists, so that a long run is not a deep tree. */
export type Expression = { readonly index: number } & (
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] }
  | { readonly kind: 'or' | 'and' | 'negation'; readonly operands: readonly Expression[] }
  | { readonly kind: 'union'; readonly operands: readonly Expression[] }
  | {
      readonly kind: 'comparison';
      readonly operator: ComparisonOperator;
      readonly operands: readonly Expression[];
    }
  | {
      readonly kind: 'arithmetic';
      readonly operators: readonly ArithmeticOperator[];
      readonly operands: readonly Expression[];
    }
  | { readonly kind: 'filter'; readonly subject: Expression; readonly predicates: readonly Expression[] }
  | {
      readonly kind: 'path';
      readonly start: 'root' | 'context' | Expression;
      readonly steps: readonly Step[];
    }
);

export type ExpressionOf<Kind> = Extract<Expression, { kind: Kind }>;

/** The names that the caller has to give a meaning, each with the index of its first use. */
export interface FreeNames {
  readonly prefixes: Map<string, number>;
  readonly variables: Map<string, number>;
  readonly functions: Map<string, number>;
}

export interface ParsedExpression extends FreeNames {
  readonly source: string;
  readonly root: Expression;
}

export function anyNodeStep(axis: Axis, index: number): Step {
  return { axis, test: { kind: 'node' }, predicates: [], index };
}

/** Whether a step is the one that `//` stands for. */
export function isDoubleSlash({ axis, test, predicates }: Step): boolean {
  return axis === 'descendant-or-self' && test.kind === 'node' && predicates.length === 0;
}
