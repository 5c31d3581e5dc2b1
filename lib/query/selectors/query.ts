// The state of the one query that is running. No client code runs during a query, so they never overlap.
import type { Element } from '../../dom/element';
import { kOrigin } from '../../dom/internals';
import type { NodeImpl } from '../../dom/node';
import { documentOf } from '../../dom/tree';

export type Test = (element: Element) => boolean;

/** A small query is quicker without memos. A large one needs them to stay linear. */
const STEPS_WITHOUT_MEMOS = 1000;

class Query {
  /** The node that the query was made on. */
  scope: NodeImpl | null = null;
  /** In quirks mode, IDs and classes ignore case. */
  isQuirks = false;
  /** Counts the elements that tests have looked at beside their own. */
  steps = 0;
  private memos: Map<object, Map<Element, unknown>> | null = null;

  begin(scope: NodeImpl): void {
    this.scope = scope;
    this.isQuirks = documentOf(scope)[kOrigin].mode === 'quirks';
    this.steps = 0;
    this.memos = null;
  }

  /** Lets go of the tree. */
  end(): void {
    this.scope = this.memos = null;
  }

  /** What `owner` has found out during this query, or null while the query is small. */
  memoOf<Value>(owner: object): Map<Element, Value> | null {
    if (this.steps < STEPS_WITHOUT_MEMOS) return null;
    let memo = (this.memos ??= new Map()).get(owner);
    if (memo === undefined) this.memos.set(owner, (memo = new Map()));
    return memo;
  }
}

export const query = new Query();
