import { kTreeChanges, kValueChanges } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { isDocument } from '../../dom/tree';
import { NamespaceScopes } from './model/namespace-scopes';
import { byPlaceInSource, byPlaceInTree, type Comparator } from './model/order';
import { rootOf } from './model/tree';
import type { Value } from './model/values';

/** A compiled expression. The context node comes apart from the rest, since it changes most. */
export type Evaluator<Result = Value> = (node: NodeImpl, context: Context) => Result;

/** Returns true to stop the walk. */
export type Visitor = Evaluator<boolean>;

/** Visits the nodes that an expression selects, and says whether it was stopped. */
export type Walk = (node: NodeImpl, context: Context, visit: Visitor) => boolean;

/** What the caller has given an expression's variables and extension functions. */
export interface Bindings {
  readonly variables: ReadonlyMap<string, Value>;
  readonly functions: ReadonlyMap<string, (values: Value[], node: NodeImpl, context: Context) => Value>;
  /** Whether they may bring in nodes from other trees. */
  readonly reachesOtherTrees: boolean;
}

export const NO_BINDINGS: Bindings = { variables: new Map(), functions: new Map(), reachesOtherTrees: false };

/** The state of one evaluation. Compiled expressions hold none, so they can be shared and re-entered. */
export class Context {
  position = 1;
  size = 1;
  /** Makes `id()` find any attribute named `id`, as it does in a browser. */
  findsIdsByName = false;
  private root: NodeImpl | null = null;
  private comparator: Comparator | null = null;
  private scopes: NamespaceScopes | null = null;
  private memos: WeakMap<object, unknown> | null = null;

  constructor(readonly bindings: Bindings) {}

  rootOf(node: NodeImpl): NodeImpl {
    return this.bindings.reachesOtherTrees ? rootOf(node) : (this.root ??= rootOf(node));
  }

  /** The quickest way to compare nodes that were reached from `node`. */
  orderAround(node: NodeImpl): Comparator {
    if (this.comparator !== null) return this.comparator;
    const root = this.bindings.reachesOtherTrees ? null : this.rootOf(node);
    const isAsParsed = root !== null && isDocument(root) && root[kTreeChanges] + root[kValueChanges] === 0;
    return (this.comparator = isAsParsed ? byPlaceInSource : byPlaceInTree);
  }

  get namespaces(): NamespaceScopes {
    return (this.scopes ??= new NamespaceScopes());
  }

  /** Keeps something under `key` for the rest of this evaluation. */
  memo<Memo>(key: object, create: () => Memo): Memo {
    const memos = (this.memos ??= new WeakMap());
    let memo = memos.get(key) as Memo | undefined;
    if (memo === undefined) memos.set(key, (memo = create()));
    return memo;
  }
}

export const stop = (): boolean => true;

/** A visitor that never stops. */
export function addingTo(nodes: NodeImpl[]): Visitor {
  return (node) => {
    nodes.push(node);
    return false;
  };
}

export function collect(walk: Walk, node: NodeImpl, context: Context, limit = Infinity): NodeImpl[] {
  const nodes: NodeImpl[] = [];
  walk(node, context, (found) => nodes.push(found) >= limit);
  return nodes;
}

export function findFirst(walk: Walk, node: NodeImpl, context: Context): NodeImpl | null {
  let first: NodeImpl | null = null;
  walk(node, context, (found) => {
    first = found;
    return true;
  });
  return first;
}

export function visitEach(nodes: readonly NodeImpl[], context: Context, visit: Visitor): boolean {
  for (let i = 0; i < nodes.length; i++) if (visit(nodes[i], context)) return true;
  return false;
}
