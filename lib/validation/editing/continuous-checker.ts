import type { Attr } from '../../dom/attr';
import type { CharacterData } from '../../dom/character-data';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { kNextSibling } from '../../dom/internals';
import type { ChildEdit, Veto } from '../../dom/mutation/veto';
import type { Watcher } from '../../dom/mutation/watchers';
import type { NodeImpl } from '../../dom/node';
import { containerOf, firstChildOf, isDocument, isElement, parentOf } from '../../dom/tree';
import type { XmlName } from '../../xml/xml-name';
import type { State } from './guide';
import type { Judge, Verdict } from './judge';

/** How far an element's children have been read, and the state there. */
interface Checkpoint {
  readonly start: State;
  readonly last: NodeImpl | null;
  readonly state: State;
}

/** Refuses the edits that the judge faults. Nodes outside the document are judged when they are put in. */
export class ContinuousChecker implements Veto, Watcher {
  /** So that appending does not read all the children each time. */
  private checkpoints = new WeakMap<NodeImpl, Checkpoint>();

  constructor(private readonly judge: Judge) {}

  children(edit: ChildEdit): void {
    enforce(edit.parent, () => (this.isSoundAppend(edit) ? null : this.judge.childEdit(edit)));
  }

  attribute(element: Element, name: XmlName, value: string | null): void {
    enforce(element, () => this.judge.attributeEdit(element, name, value));
  }

  data(node: CharacterData, data: string): void {
    enforce(node, () => this.judge.dataEdit(node, data));
  }

  rename(node: Element | Attr, name: XmlName): void {
    enforce(node, () => this.judge.renaming(node, name));
  }

  inserted(node: NodeImpl, parent: NodeImpl): void {
    if (node[kNextSibling] !== null) this.checkpoints.delete(parent);
  }

  removed(_node: NodeImpl, parent: NodeImpl): void {
    this.checkpoints.delete(parent);
  }

  renamed(): void {
    this.checkpoints = new WeakMap();
  }

  private isSoundAppend({ parent, added, before, removed }: ChildEdit): boolean {
    if (
      before !== null ||
      removed.length > 0 ||
      !isElement(parent) ||
      added.some((node) => parentOf(node) === parent)
    )
      return false;
    const rule = this.judge.guide.ruleFor(parent);
    const start = rule?.value === null ? rule.start : null;
    if (rule === null || start === null) return false;
    const kept = this.checkpoints.get(parent);
    const { last, state: known } = kept?.start === start ? kept : { last: null, state: start };
    const unread: NodeImpl[] = [];
    for (
      let child = last === null ? firstChildOf(parent) : last[kNextSibling];
      child !== null;
      child = child[kNextSibling]
    )
      unread.push(child);
    const state = this.judge.stateAfter(parent, rule, known, unread);
    if (state === null || typeof state === 'string') return false;
    this.checkpoints.set(parent, { start, last: unread.at(-1) ?? last, state });
    return (
      typeof this.judge.stateAfter(parent, rule, state, added) !== 'string' &&
      this.judge.newContent(parent, rule, added) === null
    );
  }
}

function enforce(node: NodeImpl, judge: () => Verdict): void {
  const fault = isDocument(topOf(node)) ? judge() : null;
  if (typeof fault === 'string')
    fail('ValidationError', `The edit would make the document invalid: ${fault}`);
}

export function topOf(node: NodeImpl): NodeImpl {
  for (let container = containerOf(node); container !== null; container = containerOf(node)) node = container;
  return node;
}
