// https://w3c.github.io/uievents/
import { requireArguments, toDomString } from '../web-idl';
import { Event, type EventInit, initialize, kValues } from './event';
import type { EventTarget } from './event-target';
import * as idl from './members';
import { type Attributes, defineEvent, type Dictionary } from './members';

const uiMembers = { detail: idl.long, view: idl.nullableObject, which: idl.unsignedLong };
export interface UIEventInit extends EventInit, Dictionary<typeof uiMembers> {}
export interface UIEvent extends Attributes<typeof uiMembers> {}

/** https://w3c.github.io/uievents/#interface-uievent */
export class UIEvent<Init extends UIEventInit = UIEventInit> extends Event<Init> {
  initUIEvent(
    type: string,
    bubbles = false,
    cancelable = false,
    view: object | null = null,
    detail = 0,
  ): void {
    initialize(this, arguments.length, type, bubbles, cancelable, { view, detail });
  }
}
defineEvent(UIEvent, 'UIEvent', uiMembers);

const focusMembers = { relatedTarget: idl.nullableTarget };
export interface FocusEventInit extends UIEventInit, Dictionary<typeof focusMembers> {}
export interface FocusEvent extends Attributes<typeof focusMembers> {}

/** https://w3c.github.io/uievents/#interface-focusevent */
export class FocusEvent extends UIEvent<FocusEventInit> {}
defineEvent(FocusEvent, 'FocusEvent', focusMembers);

const inputMembers = {
  data: idl.nullableString,
  dataTransfer: idl.nullableObject,
  inputType: idl.string,
  isComposing: idl.boolean,
};
export interface InputEventInit extends UIEventInit, Dictionary<typeof inputMembers> {
  targetRanges?: Iterable<object>;
}
export interface InputEvent extends Attributes<typeof inputMembers> {}

/** https://w3c.github.io/uievents/#interface-inputevent */
export class InputEvent extends UIEvent<InputEventInit> {
  getTargetRanges(): object[] {
    return [...(this[kValues].targetRanges as object[])];
  }
}
defineEvent(InputEvent, 'InputEvent', inputMembers, { unlisted: { targetRanges: idl.frozenArray } });

export const modifierKeys = {
  altKey: idl.boolean,
  ctrlKey: idl.boolean,
  metaKey: idl.boolean,
  shiftKey: idl.boolean,
};
const otherModifiers = {
  modifierAltGraph: idl.boolean,
  modifierCapsLock: idl.boolean,
  modifierFn: idl.boolean,
  modifierFnLock: idl.boolean,
  modifierHyper: idl.boolean,
  modifierNumLock: idl.boolean,
  modifierScrollLock: idl.boolean,
  modifierSuper: idl.boolean,
  modifierSymbol: idl.boolean,
  modifierSymbolLock: idl.boolean,
};
export interface EventModifierInit
  extends UIEventInit, Dictionary<typeof modifierKeys & typeof otherModifiers> {}

const membersByModifier = new Map([
  ['Alt', 'altKey'],
  ['Control', 'ctrlKey'],
  ['Meta', 'metaKey'],
  ['Shift', 'shiftKey'],
]);

function modifierState(event: Event, argumentCount: number, key: unknown): boolean {
  requireArguments(argumentCount, 1, 'getModifierState');
  const name = toDomString(key);
  return event[kValues][membersByModifier.get(name) ?? `modifier${name}`] === true;
}

const mouseMembers = {
  ...modifierKeys,
  button: idl.short,
  buttons: idl.unsignedShort,
  clientX: idl.double,
  clientY: idl.double,
  movementX: idl.double,
  movementY: idl.double,
  relatedTarget: idl.nullableTarget,
  screenX: idl.double,
  screenY: idl.double,
};
export interface MouseEventInit extends EventModifierInit, Dictionary<typeof mouseMembers> {}
export interface MouseEvent extends Attributes<typeof mouseMembers> {
  // Nothing is laid out or scrolled, so these all equal the client coordinates.
  readonly x: number;
  readonly y: number;
  readonly pageX: number;
  readonly pageY: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

/** https://w3c.github.io/uievents/#interface-mouseevent */
export class MouseEvent<Init extends MouseEventInit = MouseEventInit> extends UIEvent<Init> {
  getModifierState(key: string): boolean {
    return modifierState(this, arguments.length, key);
  }

  initMouseEvent(
    type: string,
    bubbles = false,
    cancelable = false,
    view: object | null = null,
    detail = 0,
    screenX = 0,
    screenY = 0,
    clientX = 0,
    clientY = 0,
    ctrlKey = false,
    altKey = false,
    shiftKey = false,
    metaKey = false,
    button = 0,
    relatedTarget: EventTarget | null = null,
  ): void {
    const place = { screenX: screenX | 0, screenY: screenY | 0, clientX: clientX | 0, clientY: clientY | 0 };
    const members = { view, detail, ...place, ctrlKey, altKey, shiftKey, metaKey, button, relatedTarget };
    initialize(this, arguments.length, type, bubbles, cancelable, members);
  }
}
defineEvent(MouseEvent, 'MouseEvent', mouseMembers, { unlisted: otherModifiers });

for (const axis of ['X', 'Y']) {
  const client = Object.getOwnPropertyDescriptor(MouseEvent.prototype, `client${axis}`)!;
  for (const alias of [axis.toLowerCase(), `page${axis}`, `offset${axis}`]) {
    Object.defineProperty(MouseEvent.prototype, alias, client);
  }
}

const keyboardMembers = {
  ...modifierKeys,
  charCode: idl.unsignedLong,
  code: idl.string,
  isComposing: idl.boolean,
  key: idl.string,
  keyCode: idl.unsignedLong,
  location: idl.unsignedLong,
  repeat: idl.boolean,
};
export interface KeyboardEventInit extends EventModifierInit, Dictionary<typeof keyboardMembers> {}
export interface KeyboardEvent extends Attributes<typeof keyboardMembers> {}

/** https://w3c.github.io/uievents/#interface-keyboardevent */
export class KeyboardEvent extends UIEvent<KeyboardEventInit> {
  declare static readonly DOM_KEY_LOCATION_STANDARD: 0;
  declare static readonly DOM_KEY_LOCATION_LEFT: 1;
  declare static readonly DOM_KEY_LOCATION_RIGHT: 2;
  declare static readonly DOM_KEY_LOCATION_NUMPAD: 3;

  getModifierState(key: string): boolean {
    return modifierState(this, arguments.length, key);
  }

  initKeyboardEvent(
    type: string,
    bubbles = false,
    cancelable = false,
    view: object | null = null,
    key = '',
    location = 0,
    ctrlKey = false,
    altKey = false,
    shiftKey = false,
    metaKey = false,
  ): void {
    const members = { view, key, location, ctrlKey, altKey, shiftKey, metaKey };
    initialize(this, arguments.length, type, bubbles, cancelable, members);
  }
}
defineEvent(KeyboardEvent, 'KeyboardEvent', keyboardMembers, {
  unlisted: otherModifiers,
  constants: {
    DOM_KEY_LOCATION_STANDARD: 0,
    DOM_KEY_LOCATION_LEFT: 1,
    DOM_KEY_LOCATION_RIGHT: 2,
    DOM_KEY_LOCATION_NUMPAD: 3,
  },
});
