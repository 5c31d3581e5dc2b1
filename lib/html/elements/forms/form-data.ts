// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#constructing-the-form-data-set
import type { Element } from '../../../dom/element';
import { fire } from '../../../dom/events/dispatch';
import { FormDataEvent } from '../../../dom/events/window-events';
import { wrongType } from '../../../dom/web-idl';
import { ancestorNamed } from '../queries';
import type { Control } from './control';
import { isDisabled } from './disabled';
import { checkSubmitter, controlsOf, HTMLFormElement } from './form';
import { HTMLInputElement } from './input';
import { HTMLSelectElement } from './select';
import { HTMLButtonElement } from './simple-controls';
import { HTMLTextAreaElement } from './textarea';

type Entry = [name: string, value: unknown];

function entriesOf(control: Control, submitter: Element | null): Entry[] {
  const { name } = control;
  const type = control instanceof HTMLInputElement ? control.type : '';
  if (isDisabled(control) || ancestorNamed(control, 'datalist') !== null) return [];
  if (
    (control instanceof HTMLButtonElement || /^(?:submit|image|reset|button)$/.test(type)) &&
    control !== submitter
  ) {
    return [];
  }
  if (type === 'image') return ['x', 'y'].map((axis) => [name === '' ? axis : `${name}.${axis}`, '0']);
  return name === '' ? [] : valuesOf(control).map((value) => [name, value]);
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

const PlatformFormData = Object.getOwnPropertyDescriptor(globalThis, 'FormData');
let formDataClass: FormDataClass | undefined;

/** The platform's FormData, taught to read a form. It is made on demand, since Node loads all of fetch for it. */
export function formDataInterface(): FormDataClass {
  const Base: typeof globalThis.FormData = PlatformFormData?.value ?? PlatformFormData?.get?.call(globalThis);
  return (formDataClass ??= class FormData extends Base {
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
