import { inspectByAttributes } from '../events/inspection';
import { createStaticList, type NodeList } from '../lists/node-list';
import type { NodeImpl } from '../node';
import { defineInterface, illegalConstructor } from '../web-idl';

export type MutationRecordType = 'attributes' | 'characterData' | 'childList';

/** One edit, shared by the records of all who observe it. */
export interface Mutation {
  readonly type: MutationRecordType;
  readonly target: NodeImpl;
  readonly added?: readonly NodeImpl[];
  readonly removed?: readonly NodeImpl[];
  readonly previousSibling?: NodeImpl | null;
  readonly nextSibling?: NodeImpl | null;
  readonly attributeName?: string;
  readonly attributeNamespace?: string | null;
  readonly oldValue?: string | null;
}

const kMutation = Symbol('mutation');
const kShowsOldValue = Symbol('showsOldValue');
const kAdded = Symbol('added');
const kRemoved = Symbol('removed');

/** https://dom.spec.whatwg.org/#interface-mutationrecord */
export class MutationRecord {
  readonly [kMutation]: Mutation;
  readonly [kShowsOldValue]: boolean;
  [kAdded]: NodeList | null = null;
  [kRemoved]: NodeList | null = null;

  /** @internal */
  constructor(mutation: Mutation, showsOldValue: boolean) {
    this[kMutation] = mutation ?? illegalConstructor();
    this[kShowsOldValue] = showsOldValue;
  }

  get type(): MutationRecordType {
    return this[kMutation].type;
  }

  get target(): NodeImpl {
    return this[kMutation].target;
  }

  get addedNodes(): NodeList {
    return (this[kAdded] ??= createStaticList(this[kMutation].added ?? []));
  }

  get removedNodes(): NodeList {
    return (this[kRemoved] ??= createStaticList(this[kMutation].removed ?? []));
  }

  get previousSibling(): NodeImpl | null {
    return this[kMutation].previousSibling ?? null;
  }

  get nextSibling(): NodeImpl | null {
    return this[kMutation].nextSibling ?? null;
  }

  get attributeName(): string | null {
    return this[kMutation].attributeName ?? null;
  }

  get attributeNamespace(): string | null {
    return this[kMutation].attributeNamespace ?? null;
  }

  get oldValue(): string | null {
    return this[kShowsOldValue] ? (this[kMutation].oldValue ?? null) : null;
  }
}
defineInterface(MutationRecord, 'MutationRecord');
inspectByAttributes(MutationRecord);
