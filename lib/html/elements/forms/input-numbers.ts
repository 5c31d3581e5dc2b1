// https://html.spec.whatwg.org/multipage/input.html#common-input-element-apis
import { fail } from '../../../dom/dom-exception';
import { wrongType } from '../../../dom/web-idl';
import { toLong } from '../microsyntax';
import type { HTMLInputElement } from './input';
import { inputTypeOf } from './input-types';
import type { Scale } from './scales';
import { Steps } from './steps';
import { kText, setDirtyValue } from './text-selection';

const asInput = (mixin: object): HTMLInputElement => mixin as HTMLInputElement;

function refuse(input: HTMLInputElement, what: string): never {
  fail('InvalidStateError', `An input of the type "${input.type}" has no ${what}`);
}

function scaleOf(input: HTMLInputElement): Scale {
  return inputTypeOf(input).scale ?? refuse(input, 'numeric value');
}

function numberOf(input: HTMLInputElement): number {
  return inputTypeOf(input).scale?.parse(input[kText]()) ?? NaN;
}

function setNumber(input: HTMLInputElement, value: number): void {
  const scale = scaleOf(input);
  setDirtyValue(input, Number.isNaN(value) ? '' : scale.format(value));
}

function step(input: HTMLInputElement, distance: number): void {
  const steps = new Steps(input, scaleOf(input));
  if (steps.step === null) fail('InvalidStateError', 'An input with step="any" has no steps');
  const value = steps.move(numberOf(input), distance);
  if (value !== null) setNumber(input, value);
}

export abstract class NumericValue {
  get valueAsNumber(): number {
    return numberOf(asInput(this));
  }

  set valueAsNumber(value: number) {
    if (Math.abs(value) === Infinity) throw new TypeError('valueAsNumber cannot be infinite');
    setNumber(asInput(this), Number(value));
  }

  get valueAsDate(): Date | null {
    const time = inputTypeOf(asInput(this)).scale?.dates?.toTime(numberOf(asInput(this))) ?? NaN;
    return Number.isNaN(time) ? null : new Date(time);
  }

  set valueAsDate(date: Date | null) {
    const dates = inputTypeOf(asInput(this)).scale?.dates ?? refuse(asInput(this), 'date');
    // A date may come from another realm, as under Jest.
    if (date != null && typeof date.getTime !== 'function') wrongType(date, 'a Date', 'valueAsDate');
    setNumber(asInput(this), dates.fromTime(date?.getTime() ?? NaN));
  }

  stepUp(count = 1): void {
    step(asInput(this), toLong(count));
  }

  stepDown(count = 1): void {
    step(asInput(this), -toLong(count));
  }
}
