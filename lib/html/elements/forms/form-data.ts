// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constructing-the-form-data-set
import { attributeValue } from '../../../dom/attribute-list';
import type { Element } from '../../../dom/element';
import { fire } from '../../../dom/events/dispatch';
import { FormDataEvent } from '../../../dom/events/window-events';
import { rareDataIfAny } from '../../../dom/rare-data';
import { wrongType } from '../../../dom/web-idl';
import { ancestorNamed } from '../queries';
import type { Control } from './control';
import { isDisabled } from './disabled';
import { checkSubmitter, controlsOf, HTMLFormElement } from './form';
import { HTMLInputElement } from './input';
import { HTMLSelectElement } from './select';
import { HTMLButtonElement } from './simple-controls';
import { HTMLTextAreaElement } from './textarea';

export type Entry = [name: string, value: unknown];

function entriesOf(control: Control, submitter: Element | null): Entry[] {
  const name = attributeValue(control, 'name') ?? '';
  const type = control instanceof HTMLInputElement ? control.type : '';
  if (isDisabled(control) || ancestorNamed(control, 'datalist') !== null) return [];
  if (
    (control instanceof HTMLButtonElement || /^(?:submit|image|reset|button)$/.test(type)) &&
    control !== submitter
  ) {
    return [];
  }
  if (type === 'image') return ['x', 'y'].map((axis) => [name === '' ? axis : `${name}.${axis}`, '0']);
  const customValue = rareDataIfAny(control)?.submissionValue;
  if (Array.isArray(customValue)) return customValue;
  if (name === '') return [];
  const entries = (customValue === undefined ? valuesOf(control) : [customValue]).map((value): Entry => [
    name,
    value,
  ]);
  const dirName = entries.length === 1 && attributeValue(control, 'dirname');
  return dirName ? [...entries, [dirName, control.matches(':dir(rtl)') ? 'rtl' : 'ltr']] : entries;
}

function valuesOf(control: Control): unknown[] {
  if (control instanceof HTMLButtonElement || control instanceof HTMLTextAreaElement) return [control.value];
  if (control instanceof HTMLSelectElement) {
    return [...control.selectedOptions].filter((option) => !isDisabled(option)).map((option) => option.value);
  }
  if (!(control instanceof HTMLInputElement)) return [];
  if (control.type === 'file') {
    const files = Array.from(control.files!);
    return files.length > 0 ? files : [new File([], '', { type: 'application/octet-stream' })];
  }
  if (control.type === 'hidden' && control.name.toLowerCase() === '_charset_') return ['UTF-8'];
  return /^(?:checkbox|radio)$/.test(control.type) && !control.checked ? [] : [control.value];
}

export type FormDataClass = new (form?: HTMLFormElement, submitter?: Element | null) => FormData;

const platformProperty = Object.getOwnPropertyDescriptor(globalThis, 'FormData');
let formDataClass: FormDataClass | undefined;

/** Node's getter overwrites the global with what it has loaded, which would undo `installGlobals`. */
function loadFrom(property: PropertyDescriptor): typeof FormData {
  const current = Object.getOwnPropertyDescriptor(globalThis, 'FormData')!;
  const loaded = property.value ?? property.get!.call(globalThis);
  Object.defineProperty(globalThis, 'FormData', current);
  return loaded;
}

/** The platform's FormData, taught to read a form. It is made on demand, since Node loads all of fetch for it. */
export function formDataInterface(): FormDataClass | undefined {
  if (platformProperty === undefined) return undefined;
  return (formDataClass ??= class FormData extends loadFrom(platformProperty) {
    constructor(form?: HTMLFormElement, submitter: Element | null = null) {
      super();
      if (form === undefined) return;
      if (!(form instanceof HTMLFormElement)) wrongType(form, 'a form', 'FormData');
      if (submitter !== null) checkSubmitter(form, submitter);
      for (const control of controlsOf(form)) {
        for (const [name, value] of entriesOf(control, submitter)) this.append(name, value);
      }
      fire(form, new FormDataEvent('formdata', { bubbles: true, formData: this }));
    }
  });
}
