import { reportException } from '../events/dispatch';
import { windowOf } from '../events/hooks';
import type { NodeImpl } from '../node';
import { toNode } from '../tree';
import { defineInterface, wrongType } from '../web-idl';
import type { MutationRecord } from './mutation-record';
import { type MutationObserverInit, ObserverOptions } from './options';
import { register, Subscription } from './registrations';

export type MutationCallback = (records: MutationRecord[], observer: MutationObserver) => void;

const kCallback = Symbol('callback');
const kSubscription = Symbol('subscription');

/** https://dom.spec.whatwg.org/#interface-mutationobserver */
export class MutationObserver {
  readonly [kCallback]: MutationCallback;
  [kSubscription]: Subscription | null = null;

  constructor(callback: MutationCallback) {
    if (typeof callback !== 'function') wrongType(callback, 'a function', 'new MutationObserver');
    this[kCallback] = callback;
  }

  observe(target: NodeImpl, options: MutationObserverInit = {}): void {
    toNode(target, 'observe');
    const checkedOptions = new ObserverOptions(options ?? {});
    this[kSubscription] ??= new Subscription((records) => notify(this, records));
    register(this[kSubscription], target, checkedOptions);
  }

  disconnect(): void {
    this[kSubscription]?.end();
    this[kSubscription] = null;
  }

  takeRecords(): MutationRecord[] {
    return this[kSubscription]?.takeRecords() ?? [];
  }
}
defineInterface(MutationObserver, 'MutationObserver');

function notify(observer: MutationObserver, records: MutationRecord[]): void {
  const window = windowOf(records[0].target);
  try {
    observer[kCallback].call(observer, records, observer);
  } catch (error) {
    reportException(error, window);
  }
}
