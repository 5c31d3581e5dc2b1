// The form elements that take no input. https://html.spec.whatwg.org/multipage/form-elements.html
import { attributeValue } from '../../../dom/attribute-list';
import { kActivate } from '../../../dom/events/hooks';
import type { HTMLCollection } from '../../../dom/lists/html-collection';
import { rareDataOf } from '../../../dom/rare-data';
import { descendantTextOf } from '../../../dom/text-content';
import { parentOf } from '../../../dom/tree';
import { include, toDomString } from '../../../dom/web-idl';
import { HTMLElement } from '../html-element';
import { collectionOf } from '../lists';
import { clamp } from '../microsyntax';
import { ancestorNamed } from '../queries';
import * as reflect from '../reflection';
import { Labelable, listedElements } from './association';
import { FormControl, kIsValidated, kReset, submitterAttributes } from './control';
import { isDisabled } from './disabled';
import { activateButton, type HTMLFormElement } from './form';

const { boolean, double, string } = reflect;

const buttonAttributes = {
  ...submitterAttributes,
  disabled: boolean,
  type: reflect.enumerated('submit reset button', { missing: 'submit' }),
  value: string,
};

export class HTMLButtonElement extends HTMLElement {
  [kIsValidated](): boolean {
    return this.type === 'submit';
  }

  override [kActivate](): void {
    if (!isDisabled(this)) activateButton(this);
  }
}
export interface HTMLButtonElement
  extends FormControl, Labelable, reflect.Reflected<typeof buttonAttributes> {}
include(HTMLButtonElement, FormControl, Labelable);
reflect.defineElement(HTMLButtonElement, 'HTMLButtonElement', buttonAttributes);

export class HTMLFieldSetElement extends HTMLElement {
  declare disabled: boolean;

  get type(): string {
    return 'fieldset';
  }

  get elements(): HTMLCollection {
    return collectionOf(this, 'elements', listedElements);
  }
}
export interface HTMLFieldSetElement extends FormControl {}
include(HTMLFieldSetElement, FormControl);
reflect.defineElement(HTMLFieldSetElement, 'HTMLFieldSetElement', { disabled: boolean });

export class HTMLLegendElement extends HTMLElement {
  declare align: string;

  get form(): HTMLFormElement | null {
    const parent = parentOf(this);
    return parent instanceof HTMLFieldSetElement ? parent.form : null;
  }
}
reflect.defineElement(HTMLLegendElement, 'HTMLLegendElement', { align: reflect.legacyKeyword });

/** Only in DOM Level 2. */
export class HTMLIsIndexElement extends HTMLElement {
  declare prompt: string;

  get form(): HTMLFormElement | null {
    return ancestorNamed(this, 'form');
  }
}
reflect.defineElement(HTMLIsIndexElement, 'HTMLIsIndexElement', { prompt: string });

declare module '../../../dom/rare-data' {
  interface RareData {
    /** An output's default value, once its text shows another. */
    outputDefault?: string;
  }
}

const outputAttributes = { htmlFor: reflect.named('for', reflect.tokens()) };

export class HTMLOutputElement extends HTMLElement {
  get type(): string {
    return 'output';
  }

  get value(): string {
    return descendantTextOf(this);
  }

  set value(value: string) {
    rareDataOf(this).outputDefault = this.defaultValue;
    this.textContent = toDomString(value);
  }

  override get defaultValue(): string {
    return rareDataOf(this).outputDefault ?? descendantTextOf(this);
  }

  override set defaultValue(value: string) {
    if (rareDataOf(this).outputDefault === undefined) this.textContent = toDomString(value);
    else rareDataOf(this).outputDefault = toDomString(value);
  }

  [kReset](): void {
    this.textContent = this.defaultValue;
    rareDataOf(this).outputDefault = undefined;
  }
}
export interface HTMLOutputElement
  extends FormControl, Labelable, reflect.Reflected<typeof outputAttributes> {}
include(HTMLOutputElement, FormControl, Labelable);
reflect.defineElement(HTMLOutputElement, 'HTMLOutputElement', outputAttributes);

const progressAttributes = {
  max: reflect.positiveDouble(1),
  value: double((value, progress: HTMLElement & { max: number }) => clamp(value ?? 0, 0, progress.max)),
};

export class HTMLProgressElement extends HTMLElement {
  get position(): number {
    return attributeValue(this, 'value') === null ? -1 : this.value / this.max;
  }
}
export interface HTMLProgressElement extends Labelable, reflect.Reflected<typeof progressAttributes> {}
include(HTMLProgressElement, Labelable);
reflect.defineElement(HTMLProgressElement, 'HTMLProgressElement', progressAttributes);

type Meter = HTMLElement & Record<'min' | 'max' | 'low', number>;

const meterAttributes = {
  min: double((min) => min ?? 0),
  max: double((max, { min }: Meter) => Math.max(max ?? 1, min)),
  value: double((value, { min, max }: Meter) => clamp(value ?? 0, min, max)),
  low: double((low, { min, max }: Meter) => clamp(low ?? min, min, max)),
  high: double((high, { low, max }: Meter) => clamp(high ?? max, low, max)),
  optimum: double((optimum, { min, max }: Meter) => clamp(optimum ?? (min + max) / 2, min, max)),
};

export class HTMLMeterElement extends HTMLElement {}
export interface HTMLMeterElement extends Labelable, reflect.Reflected<typeof meterAttributes> {}
include(HTMLMeterElement, Labelable);
reflect.defineElement(HTMLMeterElement, 'HTMLMeterElement', meterAttributes);
