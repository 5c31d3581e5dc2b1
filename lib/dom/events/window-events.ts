// The event classes that only a window exposes. The root entry point does not load them.
import { provide } from '../features';
import { toDomString } from '../web-idl';
import { ErrorEvent } from './error-event';
import { type Conversion, Event, type EventInit, initialize, kValues } from './event';
import * as idl from './members';
import { type Attributes, defineEvent, type Dictionary } from './members';
import { modifierKeys, MouseEvent, UIEvent } from './ui-events';

type EventClass<Instance, Init> = { new (type: string, init?: Init | null): Instance; prototype: Instance };

function subclass<Base extends Event, Init, Table extends Record<string, Conversion>>(
  name: string,
  base: EventClass<Base, Init>,
  members: Table,
  constants?: Record<string, number>,
): EventClass<Base & Attributes<Table>, Init & Dictionary<Table>> {
  const derived = class extends (base as EventClass<Event, Init>) {};
  defineEvent(derived, name, members, { constants });
  return derived as never;
}

/** Adds the old `initSomeEvent(type, bubbles, cancelable, ...members)`. */
function addInitializer(target: { name: string; prototype: Event }, ...members: string[]): void {
  Object.assign(target.prototype, {
    [`init${target.name}`](this: Event, ...args: unknown[]): void {
      const [type, bubbles, cancelable, ...values] = args;
      const entries = members.map((member, index) => [member, values[index]]);
      initialize(this, args.length, type, bubbles, cancelable, Object.fromEntries(entries));
    },
  });
}

const Plain: EventClass<Event, EventInit> = Event;
const { anything, boolean, double, frozenArray, long, nullableObject, nullableString, string } = idl;
const nullableDouble = idl.nullable(double);

export { ErrorEvent };

export const AnimationEvent = subclass('AnimationEvent', Plain, {
  animationName: string,
  elapsedTime: double,
  pseudoElement: string,
});
export const ClipboardEvent = subclass('ClipboardEvent', Plain, { clipboardData: nullableObject });
export const CloseEvent = subclass('CloseEvent', Plain, {
  code: idl.unsignedShort,
  reason: string,
  wasClean: boolean,
});
export const CompositionEvent = subclass('CompositionEvent', UIEvent, { data: string });
export const DeviceMotionEvent = subclass('DeviceMotionEvent', Plain, {
  acceleration: nullableObject,
  accelerationIncludingGravity: nullableObject,
  interval: double,
  rotationRate: nullableObject,
});
export const DeviceOrientationEvent = subclass('DeviceOrientationEvent', Plain, {
  absolute: boolean,
  alpha: nullableDouble,
  beta: nullableDouble,
  gamma: nullableDouble,
});
export const DragEvent = subclass('DragEvent', MouseEvent, { dataTransfer: nullableObject });
export const FormDataEvent = subclass('FormDataEvent', Plain, { formData: nullableObject });
export const HashChangeEvent = subclass('HashChangeEvent', Plain, { newURL: string, oldURL: string });
export const MessageEvent = subclass('MessageEvent', Plain, {
  data: anything,
  lastEventId: string,
  origin: string,
  ports: frozenArray,
  source: nullableObject,
});
export const PageTransitionEvent = subclass('PageTransitionEvent', Plain, { persisted: boolean });
export const PointerEvent = subclass('PointerEvent', MouseEvent, {
  altitudeAngle: idl.withDefault(double, Math.PI / 2),
  azimuthAngle: double,
  height: idl.withDefault(double, 1),
  isPrimary: boolean,
  pointerId: long,
  pointerType: string,
  pressure: double,
  tangentialPressure: double,
  tiltX: long,
  tiltY: long,
  twist: long,
  width: idl.withDefault(double, 1),
});
export const PopStateEvent = subclass('PopStateEvent', Plain, {
  hasUAVisualTransition: boolean,
  state: anything,
});
export const ProgressEvent = subclass('ProgressEvent', Plain, {
  lengthComputable: boolean,
  loaded: double,
  total: double,
});
export const PromiseRejectionEvent = subclass('PromiseRejectionEvent', Plain, {
  promise: nullableObject,
  reason: anything,
});
export const StorageEvent = subclass('StorageEvent', Plain, {
  key: nullableString,
  newValue: nullableString,
  oldValue: nullableString,
  storageArea: nullableObject,
  url: string,
});
export const SubmitEvent = subclass('SubmitEvent', Plain, { submitter: idl.nullableNode });
export const TextEvent = subclass('TextEvent', UIEvent, { data: string });
export const ToggleEvent = subclass('ToggleEvent', Plain, { newState: string, oldState: string });
export const TouchEvent = subclass('TouchEvent', UIEvent, {
  ...modifierKeys,
  changedTouches: frozenArray,
  targetTouches: frozenArray,
  touches: frozenArray,
});
export const TransitionEvent = subclass('TransitionEvent', Plain, {
  elapsedTime: double,
  propertyName: string,
  pseudoElement: string,
});
export const WheelEvent = subclass(
  'WheelEvent',
  MouseEvent,
  { deltaMode: idl.unsignedLong, deltaX: double, deltaY: double, deltaZ: double },
  { DOM_DELTA_PIXEL: 0, DOM_DELTA_LINE: 1, DOM_DELTA_PAGE: 2 },
);

/** Its `returnValue` is a string that can be set, in place of Event's. */
export const BeforeUnloadEvent = subclass('BeforeUnloadEvent', Plain, {});
Object.defineProperty(BeforeUnloadEvent.prototype, 'returnValue', {
  get(this: Event): unknown {
    return this[kValues].returnValue ?? '';
  },
  set(this: Event, value: unknown): void {
    this[kValues].returnValue = toDomString(value);
  },
  enumerable: true,
  configurable: true,
});

addInitializer(CompositionEvent, 'view', 'data');
addInitializer(MessageEvent, 'data', 'origin', 'lastEventId', 'source', 'ports');
addInitializer(StorageEvent, 'key', 'oldValue', 'newValue', 'url', 'storageArea');
addInitializer(TextEvent, 'view', 'data');

provide('windowEventClasses', {
  beforeunloadevent: BeforeUnloadEvent,
  compositionevent: CompositionEvent,
  devicemotionevent: DeviceMotionEvent,
  deviceorientationevent: DeviceOrientationEvent,
  dragevent: DragEvent,
  hashchangeevent: HashChangeEvent,
  messageevent: MessageEvent,
  storageevent: StorageEvent,
  textevent: TextEvent,
  touchevent: TouchEvent,
});
