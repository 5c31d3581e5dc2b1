// Who observes which node, and the watcher that turns edits into records.
// https://dom.spec.whatwg.org/#queueing-a-mutation-record
import type { Attr } from '../attr';
import type { CharacterData } from '../character-data';
import type { Document } from '../document';
import type { Element } from '../element';
import { OBSERVED } from '../flags';
import { kFirstChild, kFlags, kName } from '../internals';
import { type ChildListChange, watch, type Watcher, watcherOf } from '../mutation/watchers';
import type { NodeImpl } from '../node';
import { documentOf, followingSubtree, parentOf } from '../tree';
import { deliverSoon } from './delivery';
import { type Mutation, MutationRecord } from './mutation-record';
import type { ObserverOptions } from './options';

/**
 * An observer, from when it starts observing until it disconnects. Nodes refer to it and it does not refer to
 * them, so it keeps none alive. Once it has ended, its registrations are dropped as they are met.
 */
export class Subscription {
  records: MutationRecord[] = [];
  /** The registrations that removed nodes have taken along, until the next delivery. */
  readonly lenders = new Set<Registration>();

  constructor(public receive: ((records: MutationRecord[]) => void) | null) {}

  takeRecords(): MutationRecord[] {
    return this.records.splice(0);
  }

  deliver(): void {
    for (const registration of this.lenders) recall(registration);
    this.lenders.clear();
    if (this.records.length > 0) this.receive?.(this.takeRecords());
  }

  end(): void {
    this.receive = null;
    this.records = [];
  }
}

interface Registration {
  readonly subscription: Subscription;
  readonly target: NodeImpl;
  options: ObserverOptions;
  /** The nodes on which this is a transient registered observer. */
  readonly borrowers: NodeImpl[];
}

const registrationsByNode = new WeakMap<NodeImpl, Set<Registration>>();

export function register(subscription: Subscription, target: NodeImpl, options: ObserverOptions): void {
  for (const registration of registrationsOn(target)) {
    if (registration.subscription !== subscription || registration.target !== target) continue;
    recall(registration);
    registration.options = options;
    return;
  }
  addRegistration(target, { subscription, target, options, borrowers: [] });
  recorderOf(documentOf(target)).forgetAncestors();
}

function addRegistration(node: NodeImpl, registration: Registration): void {
  registrationsByNode.set(node, (registrationsByNode.get(node) ?? new Set<Registration>()).add(registration));
  node[kFlags] |= OBSERVED;
}

function recall(registration: Registration): void {
  for (const node of registration.borrowers.splice(0)) registrationsByNode.get(node)?.delete(registration);
}

function registrationsOn(node: NodeImpl): Iterable<Registration> {
  const registrations = registrationsByNode.get(node);
  for (const registration of registrations ?? []) {
    if (registration.subscription.receive === null) registrations!.delete(registration);
  }
  if (registrations?.size) return registrations;
  registrationsByNode.delete(node);
  node[kFlags] &= ~OBSERVED;
  return [];
}

function recorderOf(document: Document): MutationRecorder {
  let recorder = watcherOf(document, MutationRecorder);
  if (recorder === undefined) watch(document, (recorder = new MutationRecorder()));
  return recorder;
}

/** A climb of more steps than this is remembered, so that edits in a very deep tree do not each repeat it. */
const LONG_CLIMB = 64;

class MutationRecorder implements Watcher {
  private climbs: WeakMap<NodeImpl, NodeImpl | null> | null = null;

  childListChanged(target: NodeImpl, change: ChildListChange): void {
    this.record({ type: 'childList', target, ...change });
  }

  attributeChanged(target: Element, attribute: Attr, oldValue: string | null): void {
    const { localName: attributeName, namespaceURI: attributeNamespace } = attribute[kName];
    this.record({ type: 'attributes', target, attributeName, attributeNamespace, oldValue });
  }

  dataReplaced(
    target: CharacterData,
    _offset: number,
    _count: number,
    _length: number,
    oldValue: string,
  ): void {
    this.record({ type: 'characterData', target, oldValue });
  }

  inserted(node: NodeImpl): void {
    this.moved(node);
  }

  /** Who observes a subtree goes on hearing of a removed node until the next delivery. */
  removed(node: NodeImpl, parent: NodeImpl, isMove: boolean): void {
    this.moved(node);
    if (isMove) return;
    for (
      let ancestor = this.observedFrom(parent);
      ancestor;
      ancestor = this.observedFrom(parentOf(ancestor))
    ) {
      for (const registration of registrationsOn(ancestor)) {
        if (!registration.options.subtree || registrationsByNode.get(node)?.has(registration)) continue;
        addRegistration(node, registration);
        registration.borrowers.push(node);
        registration.subscription.lenders.add(registration);
        deliverSoon(registration.subscription);
      }
    }
  }

  adopted(root: NodeImpl, _oldDocument: Document, document: Document): void {
    this.moved(root);
    let node: NodeImpl | null = root;
    while (node !== null && !(node[kFlags] & OBSERVED))
      node = node[kFirstChild] ?? followingSubtree(node, root);
    if (node !== null) recorderOf(document);
  }

  forgetAncestors(): void {
    this.climbs = null;
  }

  private moved(node: NodeImpl): void {
    if (node[kFirstChild] === null) this.climbs?.delete(node);
    else this.forgetAncestors();
  }

  private record(mutation: Mutation): void {
    const { target } = mutation;
    let node = this.observedFrom(target);
    if (node === null) return;
    const wantsOldValue = new Map<Subscription, boolean>();
    for (; node !== null; node = this.observedFrom(parentOf(node))) {
      for (const { subscription, options } of registrationsOn(node)) {
        if ((node !== target && !options.subtree) || !options.covers(mutation)) continue;
        wantsOldValue.set(subscription, wantsOldValue.get(subscription) || options.wantsOldValue(mutation));
      }
    }
    for (const [subscription, showsOldValue] of wantsOldValue) {
      subscription.records.push(new MutationRecord(mutation, showsOldValue));
      deliverSoon(subscription);
    }
  }

  /** The nearest inclusive ancestor that may have observers. */
  private observedFrom(start: NodeImpl | null): NodeImpl | null {
    let node = start;
    let steps = 0;
    for (; node !== null && !(node[kFlags] & OBSERVED); steps++) {
      const known = this.climbs?.get(node);
      node = known === undefined ? parentOf(node) : known;
    }
    if (steps > LONG_CLIMB) {
      this.climbs ??= new WeakMap();
      for (let step = start!; steps > 0; steps--, step = parentOf(step)!) this.climbs.set(step, node);
    }
    return node;
  }
}
