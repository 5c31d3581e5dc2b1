// https://www.w3.org/TR/xmlschema-1/#sic-key
import type { IdentityConstraint } from '../components/identity-constraint';

interface Table {
  /** Of the open element that has it. */
  depth: number;
  keys: Set<string>;
  /** Keys that came from two children, and so identify nothing. */
  readonly conflicts: Set<string>;
}

/** Hands the keys of an element up to its ancestors, as long as one of those has a keyref that wants them. */
export class KeyTables {
  private readonly wanted = new Map<IdentityConstraint, { keyrefs: number; tables: Table[] }>();
  /** No table belongs to an element below this depth. */
  private deepest = -1;

  want(constraint: IdentityConstraint): void {
    const entry = this.wanted.get(constraint);
    if (entry === undefined) this.wanted.set(constraint, { keyrefs: 1, tables: [] });
    else entry.keyrefs++;
  }

  release(constraint: IdentityConstraint): void {
    if (--this.wanted.get(constraint)!.keyrefs === 0) this.wanted.delete(constraint);
  }

  /** Takes over an element's own keys, which prevail over those of its children. */
  add(depth: number, constraint: IdentityConstraint, keys: Set<string>): void {
    const tables = this.wanted.get(constraint)?.tables;
    if (tables === undefined) return;
    const table = tables.at(-1);
    if (table?.depth !== depth) {
      tables.push({ depth, keys, conflicts: new Set() });
    } else {
      for (const key of keys) table.conflicts.delete(key);
      merge(table, keys, null);
    }
    this.deepest = depth;
  }

  has(depth: number, constraint: IdentityConstraint, key: string): boolean {
    const table = this.wanted.get(constraint)!.tables.at(-1);
    return table?.depth === depth && table.keys.has(key) && !table.conflicts.has(key);
  }

  leave(depth: number): void {
    if (depth > this.deepest) return;
    this.deepest = depth - 1;
    for (const { tables } of this.wanted.values()) {
      const table = tables.at(-1);
      if (table?.depth !== depth) continue;
      for (const key of table.conflicts) table.keys.delete(key);
      table.conflicts.clear();
      const outer = tables.at(-2);
      if (outer?.depth === depth - 1) merge(outer, tables.pop()!.keys, outer.conflicts);
      else table.depth--;
    }
  }
}

/** Moves the smaller set into the larger, so that no key is copied at every level of a deep tree. */
function merge(table: Table, keys: Set<string>, conflicts: Set<string> | null): void {
  const [smaller, larger] = keys.size < table.keys.size ? [keys, table.keys] : [table.keys, keys];
  for (const key of smaller) {
    if (larger.has(key)) conflicts?.add(key);
    else larger.add(key);
  }
  table.keys = larger;
}
