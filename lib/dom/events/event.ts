import { defineInterface, requireArguments, toDomString, wrongType } from '../web-idl';
import { type EventPath, visibleTargetsOf } from './event-path';
import type { EventTarget } from './event-target';
import { inspectByAttributes } from './inspection';

export const kState = Symbol('state');
/** The attributes that a subclass adds, by name. */
export const kValues = Symbol('values');
export const kMembers = Symbol('members');

export const NONE = 0;
export const CAPTURING_PHASE = 1;
export const AT_TARGET = 2;
export const BUBBLING_PHASE = 3;

export interface EventInit {
  bubbles?: boolean;
  cancelable?: boolean;
  composed?: boolean;
}

/** Converts a member of an event's dictionary, and gives its default for undefined. */
export type Conversion<Value = unknown> = (value: unknown, name: string) => Value;

/** The DOM Standard's fields and flags of an event. */
export class EventState {
  target: EventTarget | null = null;
  currentTarget: EventTarget | null = null;
  path: EventPath | null = null;
  phase = NONE;
  isInitialized = true;
  isDispatching = false;
  isTrusted = false;
  isCanceled = false;
  isInPassiveListener = false;
  stopsPropagation = false;
  stopsImmediately = false;
  readonly timeStamp = performance.now();

  constructor(
    public type: string,
    public bubbles: boolean,
    public cancelable: boolean,
    readonly composed: boolean,
  ) {}

  cancel(): void {
    if (this.cancelable && !this.isInPassiveListener) this.isCanceled = true;
  }
}

/** Each event has this as its own property, so that no prototype can forge it. */
const isTrusted = {
  get(this: Event): boolean {
    return this[kState].isTrusted;
  },
  enumerable: true,
};

/** https://dom.spec.whatwg.org/#interface-event */
export class Event<Init extends EventInit = EventInit> {
  declare static readonly NONE: 0;
  declare static readonly CAPTURING_PHASE: 1;
  declare static readonly AT_TARGET: 2;
  declare static readonly BUBBLING_PHASE: 3;
  declare readonly NONE: 0;
  declare readonly CAPTURING_PHASE: 1;
  declare readonly AT_TARGET: 2;
  declare readonly BUBBLING_PHASE: 3;
  declare readonly isTrusted: boolean;
  /** The members that the subclasses' dictionaries add, in the order that Web IDL reads them. */
  declare [kMembers]: readonly (readonly [name: string, convert: Conversion])[];
  readonly [kState]: EventState;
  readonly [kValues]: Record<string, unknown> = {};

  constructor(type: string, init: Init | null = null) {
    requireArguments(arguments.length, 1, `new ${new.target.name}`);
    const name = toDomString(type);
    if (init !== null && Object(init) !== init) wrongType(init, 'a dictionary', `new ${new.target.name}`);
    this[kState] = new EventState(name, !!init?.bubbles, !!init?.cancelable, !!init?.composed);
    for (const [member, convert] of this[kMembers]) {
      this[kValues][member] = convert(init?.[member as keyof Init], member);
    }
    Object.defineProperty(this, 'isTrusted', isTrusted);
  }

  get type(): string {
    return this[kState].type;
  }

  get target(): EventTarget | null {
    return this[kState].target;
  }

  get srcElement(): EventTarget | null {
    return this[kState].target;
  }

  get currentTarget(): EventTarget | null {
    return this[kState].currentTarget;
  }

  get eventPhase(): number {
    return this[kState].phase;
  }

  get bubbles(): boolean {
    return this[kState].bubbles;
  }

  get cancelable(): boolean {
    return this[kState].cancelable;
  }

  get composed(): boolean {
    return this[kState].composed;
  }

  get defaultPrevented(): boolean {
    return this[kState].isCanceled;
  }

  get timeStamp(): number {
    return this[kState].timeStamp;
  }

  get cancelBubble(): boolean {
    return this[kState].stopsPropagation;
  }

  set cancelBubble(value: boolean) {
    if (value) this[kState].stopsPropagation = true;
  }

  get returnValue(): boolean {
    return !this[kState].isCanceled;
  }

  set returnValue(value: boolean) {
    if (!value) this[kState].cancel();
  }

  composedPath(): EventTarget[] {
    const { path, currentTarget } = this[kState];
    return path === null || currentTarget === null ? [] : visibleTargetsOf(path, currentTarget);
  }

  stopPropagation(): void {
    this[kState].stopsPropagation = true;
  }

  stopImmediatePropagation(): void {
    this[kState].stopsPropagation = this[kState].stopsImmediately = true;
  }

  preventDefault(): void {
    this[kState].cancel();
  }

  initEvent(type: string, bubbles = false, cancelable = false): void {
    initialize(this, arguments.length, type, bubbles, cancelable);
  }
}
defineInterface(Event, 'Event', { NONE, CAPTURING_PHASE, AT_TARGET, BUBBLING_PHASE });
inspectByAttributes(Event);
Object.defineProperty(Event.prototype, kMembers, { value: [] });

export function isEvent(value: unknown): value is Event {
  return value != null && (value as Event)[kState] !== undefined;
}

/** Behind `initEvent` and its like, which do nothing during dispatch. https://dom.spec.whatwg.org/#concept-event-initialize */
export function initialize(
  event: Event,
  argumentCount: number,
  type: unknown,
  bubbles: unknown,
  cancelable: unknown,
  members: Readonly<Record<string, unknown>> = {},
): void {
  requireArguments(argumentCount, 1, `init${event.constructor.name}`);
  const name = toDomString(type);
  const values = event[kMembers]
    .filter(([member]) => Object.hasOwn(members, member))
    .map(([member, convert]) => [member, convert(members[member], member)]);
  const state = event[kState];
  if (state.isDispatching) return;
  state.isInitialized = true;
  state.stopsPropagation = state.stopsImmediately = state.isCanceled = state.isTrusted = false;
  state.target = null;
  state.type = name;
  state.bubbles = Boolean(bubbles);
  state.cancelable = Boolean(cancelable);
  Object.assign(event[kValues], Object.fromEntries(values));
}
