// The pseudo-classes that tell of an element's state. https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import { retarget } from '../../dom/events/event-path';
import type { Element } from '../../dom/element';
import { kOwnerDocument } from '../../dom/internals';
import { definePseudoClass } from '../../query/selectors/pseudo-classes';
import { isContentEditable } from './editing';
import { focusedElementOf, holdsFocus } from './focus';
import { type Control, isInvalid, willValidate } from './forms/control';
import { canBeDisabled, isDisabled } from './forms/disabled';
import { controlsOf, HTMLFormElement, isSubmitButton } from './forms/form';
import { HTMLInputElement } from './forms/input';
import { inputTypeOf } from './forms/input-types';
import { HTMLOptionElement } from './forms/option';
import { groupOf, isChecked } from './forms/radio-group';
import { HTMLSelectElement } from './forms/select';
import { HTMLFieldSetElement } from './forms/simple-controls';
import { Steps } from './forms/steps';
import { HTMLTextAreaElement } from './forms/textarea';
import { isModal } from './interactive';
import { hasAttribute, htmlNameOf } from './queries';

/** Null where neither of two opposite pseudo-classes matches. */
type Verdict = (element: Element) => boolean | null;

function defineOpposites(yes: string, no: string, verdictOf: Verdict): void {
  definePseudoClass(yes, (element) => verdictOf(element) === true);
  definePseudoClass(no, (element) => verdictOf(element) === false);
}

function isCheckable(element: Element): element is HTMLInputElement {
  return element instanceof HTMLInputElement && inputTypeOf(element).mode === 'default/on';
}

function takesText(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return element instanceof HTMLInputElement
    ? inputTypeOf(element).isTyped === true
    : element instanceof HTMLTextAreaElement;
}

function isFocused(element: Element): boolean {
  return retarget(focusedElementOf(element[kOwnerDocument]), element) === element;
}

defineOpposites('disabled', 'enabled', (element) => (canBeDisabled(element) ? isDisabled(element) : null));

defineOpposites('required', 'optional', (element) => {
  if (!(element instanceof HTMLInputElement)) {
    return element instanceof HTMLSelectElement || element instanceof HTMLTextAreaElement
      ? element.required
      : null;
  }
  const { isTyped, mode } = inputTypeOf(element);
  return element.required && (isTyped === true || mode === 'default/on' || mode === 'filename');
});

defineOpposites('read-write', 'read-only', (element) => {
  if (takesText(element)) return !element.readOnly && !isDisabled(element);
  return htmlNameOf(element) === '' ? null : htmlNameOf(element) !== 'input' && isContentEditable(element);
});

defineOpposites('invalid', 'valid', (element) => {
  if (element instanceof HTMLFormElement) return controlsOf(element).some(isInvalid);
  if (element instanceof HTMLFieldSetElement) return ([...element.elements] as Control[]).some(isInvalid);
  return willValidate(element) ? isInvalid(element as Control) : null;
});

defineOpposites('out-of-range', 'in-range', (element) => {
  const scale = element instanceof HTMLInputElement && element.willValidate && inputTypeOf(element).scale;
  if (!scale || !new Steps(element, scale).isBounded) return null;
  return element.validity.rangeUnderflow || element.validity.rangeOverflow;
});

definePseudoClass('checked', (element) =>
  isCheckable(element) ? isChecked(element) : element instanceof HTMLOptionElement && element.selected,
);

definePseudoClass('indeterminate', (element) => {
  if (!isCheckable(element)) return htmlNameOf(element) === 'progress' && !hasAttribute(element, 'value');
  return element.type === 'radio' ? groupOf(element).checked === null : element.indeterminate;
});

definePseudoClass('default', (element) => {
  if (isCheckable(element)) return element.defaultChecked;
  if (element instanceof HTMLOptionElement) return element.defaultSelected;
  const form = isSubmitButton(element) ? (element as Control).form : null;
  return form != null && controlsOf(form).find(isSubmitButton) === element;
});

definePseudoClass(
  'placeholder-shown',
  (element) => takesText(element) && hasAttribute(element, 'placeholder') && element.value === '',
);
definePseudoClass('focus', isFocused);
definePseudoClass('focus-visible', (element) => focusedElementOf(element[kOwnerDocument]) === element);
definePseudoClass('focus-within', holdsFocus);
definePseudoClass(
  'open',
  (element) => /^(?:details|dialog)$/.test(htmlNameOf(element)) && hasAttribute(element, 'open'),
);
definePseudoClass('modal', isModal);
