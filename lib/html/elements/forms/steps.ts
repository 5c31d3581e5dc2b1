// https://html.spec.whatwg.org/multipage/input.html#the-min-and-max-attributes
import { attributeValue } from '../../../dom/attribute-list';
import type { Element } from '../../../dom/element';
import { clamp, parseFloatingPoint } from '../microsyntax';
import { hasInputType } from './association';
import type { Faults } from './control';
import { numbers, type Scale, times } from './scales';

/** Hides the error of binary fractions, so that three steps of 0.1 make 0.3. */
function round(value: number): number {
  return Number(value.toPrecision(15));
}

/** The values that an input's `min`, `max` and `step` allow. */
export class Steps {
  readonly min: number;
  readonly max: number;
  /** Null for `any`. */
  readonly step: number | null;
  private readonly base: number;

  constructor(
    input: Element,
    private readonly scale: Scale,
  ) {
    const read = (attribute: string): number | null => {
      const value = scale.parse(attributeValue(input, attribute) ?? '');
      return Number.isNaN(value) ? null : value;
    };
    const isRange = hasInputType(input, 'range');
    this.min = read('min') ?? (isRange ? 0 : -Infinity);
    this.max = isRange ? Math.max(read('max') ?? 100, this.min) : (read('max') ?? Infinity);
    this.base = read('min') ?? read('value') ?? scale.defaultStepBase ?? 0;
    const text = attributeValue(input, 'step');
    const step = parseFloatingPoint(text) ?? 0;
    this.step = text?.toLowerCase() === 'any' ? null : (step > 0 ? step : scale.defaultStep) * scale.stepUnit;
  }

  get isBounded(): boolean {
    return Number.isFinite(this.min) || Number.isFinite(this.max);
  }

  faultsOf(value: number): Faults {
    const [isUnder, isOver] = [value < this.min, value > this.max];
    // A range of times may run over midnight.
    const isAllowed = this.scale === times && this.max < this.min && !(isUnder && isOver);
    return {
      rangeUnderflow: isUnder && !isAllowed,
      rangeOverflow: isOver && !isAllowed,
      stepMismatch: this.step !== null && !Number.isNaN(value) && !Number.isInteger(this.countTo(value)),
    };
  }

  /** Where a slider rests. */
  nearestTo(value: number): number {
    const bounded = clamp(Number.isNaN(value) ? round((this.min + this.max) / 2) : value, this.min, this.max);
    return this.step === null ? bounded : (this.within(Math.round(this.countTo(bounded))) ?? bounded);
  }

  /** Null where the value must stay. https://html.spec.whatwg.org/multipage/input.html#dom-input-stepup */
  move(value: number, distance: number): number | null {
    const count = this.countTo(value || 0);
    const snap = distance < 0 ? Math.floor : Math.ceil;
    const moved = this.within(Number.isInteger(count) ? count + distance : snap(count));
    return moved === null || (moved - value) * distance < 0 ? null : moved;
  }

  private countTo(value: number): number {
    const count = (value - this.base) / this.step!;
    return Math.abs(count - Math.round(count)) < 1e-9 ? Math.round(count) : count;
  }

  /** The value of this step, or of the nearest that is within the bounds. */
  private within(count: number): number | null {
    const [least, most] = [Math.ceil(this.countTo(this.min)), Math.floor(this.countTo(this.max))];
    return least > most ? null : round(this.base + clamp(count, least, most) * this.step!);
  }
}

export function sanitizeRange(text: string, input: Element): string {
  const value = numbers.parse(text);
  const nearest = new Steps(input, numbers).nearestTo(value);
  return nearest === value ? text : String(nearest);
}
