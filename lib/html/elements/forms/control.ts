// What listed elements share. https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constraints
import type { Element } from '../../../dom/element';
import { fire } from '../../../dom/events/dispatch';
import { rareDataIfAny, rareDataOf } from '../../../dom/rare-data';
import { defineInterface, illegalConstructor, requireArguments, toDomString } from '../../../dom/web-idl';
import { sameObject } from '../lists';
import { normalizeNewlines } from '../microsyntax';
import { ancestorNamed } from '../queries';
import * as reflect from '../reflection';
import { formOwnerOf } from './association';
import { isDisabled } from './disabled';
import type { HTMLFormElement } from './form';

declare module '../../../dom/rare-data' {
  interface RareData {
    customError?: string;
  }
}

/** `tooLong`, `tooShort` and `badInput` arise only from a user's typing, so only a custom control can have them. */
const messages = {
  valueMissing: 'A value is required.',
  typeMismatch: 'The value is not of the required type.',
  patternMismatch: 'The value does not match the pattern.',
  tooLong: 'The value is too long.',
  tooShort: 'The value is too short.',
  rangeUnderflow: 'The value is below the minimum.',
  rangeOverflow: 'The value is above the maximum.',
  stepMismatch: 'The value is not on a step.',
  badInput: 'The input cannot be read.',
};

export const faultNames = Object.keys(messages) as Fault[];

export type Fault = keyof typeof messages;
export type Faults = Partial<Record<Fault | 'customError', boolean>>;

export const kFaults = Symbol('faults');
export const kIsValidated = Symbol('isValidated');
export const kReset = Symbol('reset');
const kControl = Symbol('control');

export type Control = Element & FormControl;

const asControl = (mixin: object): Control => mixin as Control;

function customErrorOf(control: Element): string {
  return rareDataIfAny(control)?.customError ?? '';
}

/** '' if the control satisfies its constraints. */
function complaintOf(control: Control): string {
  const faults = control[kFaults]();
  const fault = faultNames.find((name) => faults[name]);
  return customErrorOf(control) || (fault === undefined ? '' : messages[fault]);
}

export function willValidate(element: Element): boolean {
  const isValidated = (element as Partial<Control>)[kIsValidated]?.() ?? false;
  return isValidated && !isDisabled(element) && ancestorNamed(element, 'datalist') === null;
}

export function isInvalid(control: Control): boolean {
  return willValidate(control) && complaintOf(control) !== '';
}

/** https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#validitystate */
export class ValidityState {
  readonly [kControl]: Control;

  /** @internal */
  constructor(control: Control) {
    this[kControl] = control ?? illegalConstructor();
  }

  get customError(): boolean {
    return this[kControl][kFaults]().customError ?? customErrorOf(this[kControl]) !== '';
  }

  get valid(): boolean {
    return complaintOf(this[kControl]) === '';
  }
}
export interface ValidityState extends Readonly<Record<Fault, boolean>> {}

for (const fault of faultNames) {
  Object.defineProperty(ValidityState.prototype, fault, {
    get(this: ValidityState) {
      return this[kControl][kFaults]()[fault] ?? false;
    },
    configurable: true,
  });
}
defineInterface(ValidityState, 'ValidityState');

export abstract class FormControl {
  declare name: string;

  /** False for a kind of control, or one in a state, that has no constraints. */
  [kIsValidated](): boolean {
    return false;
  }

  [kFaults](): Faults {
    return {};
  }

  [kReset](): void {}

  get form(): HTMLFormElement | null {
    return formOwnerOf(asControl(this));
  }

  get willValidate(): boolean {
    return willValidate(asControl(this));
  }

  get validity(): ValidityState {
    return sameObject(asControl(this), 'validity', () => new ValidityState(asControl(this)));
  }

  get validationMessage(): string {
    return willValidate(asControl(this)) ? complaintOf(asControl(this)) : '';
  }

  checkValidity(): boolean {
    return checkValidity([asControl(this)]);
  }

  reportValidity(): boolean {
    return checkValidity([asControl(this)]);
  }

  setCustomValidity(message: string): void {
    requireArguments(arguments.length, 1, 'setCustomValidity');
    rareDataOf(asControl(this)).customError = normalizeNewlines(toDomString(message));
  }
}
reflect.defineProperties(FormControl, { name: reflect.string });

export function checkValidity(controls: readonly Control[]): boolean {
  const invalid = controls.filter(isInvalid);
  for (const control of invalid) fire(control, 'invalid', { cancelable: true });
  return invalid.length === 0;
}

const encodings = 'application/x-www-form-urlencoded multipart/form-data text/plain';
const urlEncoded = 'application/x-www-form-urlencoded';

export const enctype = reflect.enumerated(encodings, { missing: urlEncoded });

/** With these a submit button overrides its form's own. */
export const submitterAttributes = {
  formAction: reflect.actionUrl,
  formEnctype: reflect.enumerated(encodings, { invalid: urlEncoded }),
  formMethod: reflect.enumerated('get post dialog', { invalid: 'get' }),
  formNoValidate: reflect.boolean,
  formTarget: reflect.string,
};
