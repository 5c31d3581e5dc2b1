// https://html.spec.whatwg.org/multipage/form-elements.html#the-textarea-element
import type { Element } from '../../../dom/element';
import { kCloningSteps } from '../../../dom/internals';
import type { ParentNode } from '../../../dom/parent-node';
import { rareDataIfAny, rareDataOf } from '../../../dom/rare-data';
import { include, nullToEmptyString, toDomString } from '../../../dom/web-idl';
import { HTMLElement } from '../html-element';
import { normalizeNewlines } from '../microsyntax';
import { childTextOf } from '../queries';
import * as reflect from '../reflection';
import { Labelable } from './association';
import { type Faults, FormControl, kFaults, kIsValidated, kReset } from './control';
import { isDisabled } from './disabled';
import { kHasSelection, kText, SelectableText, setDirtyValue } from './text-selection';

const { boolean, limit, string, unsigned } = reflect;

const attributes = {
  autocomplete: string,
  cols: unsigned(20, 1),
  dirName: string,
  disabled: boolean,
  maxLength: limit,
  minLength: limit,
  placeholder: string,
  readOnly: boolean,
  required: boolean,
  rows: unsigned(2, 1),
  wrap: string,
};

export class HTMLTextAreaElement extends HTMLElement {
  get type(): string {
    return 'textarea';
  }

  override get defaultValue(): string {
    return childTextOf(this);
  }

  override set defaultValue(value: string) {
    this.textContent = toDomString(value);
  }

  get value(): string {
    return this[kText]();
  }

  set value(value: string | null) {
    setDirtyValue(this, nullToEmptyString(value));
  }

  get textLength(): number {
    return this[kText]().length;
  }

  [kText](): string {
    return normalizeNewlines(rareDataIfAny(this)?.dirtyValue ?? childTextOf(this));
  }

  [kHasSelection](): boolean {
    return true;
  }

  [kIsValidated](): boolean {
    return !this.readOnly;
  }

  [kFaults](): Faults {
    return { valueMissing: this.required && this[kText]() === '' && !this.readOnly && !isDisabled(this) };
  }

  [kReset](): void {
    rareDataOf(this).dirtyValue = undefined;
  }

  override [kCloningSteps](
    copy: Element,
    deep: boolean,
    cloneChildren: (from: ParentNode, to: ParentNode) => void,
  ): void {
    super[kCloningSteps](copy, deep, cloneChildren);
    const dirtyValue = rareDataIfAny(this)?.dirtyValue;
    if (dirtyValue !== undefined) rareDataOf(copy).dirtyValue = dirtyValue;
  }
}
export interface HTMLTextAreaElement
  extends FormControl, Labelable, SelectableText, reflect.Reflected<typeof attributes> {}
include(HTMLTextAreaElement, FormControl, Labelable, SelectableText);
reflect.defineElement(HTMLTextAreaElement, 'HTMLTextAreaElement', attributes);
