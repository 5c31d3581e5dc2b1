// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#validity-states
import { attributeValue } from '../../../dom/attribute-list';
import type { Faults } from './control';
import { isDisabled } from './disabled';
import type { HTMLInputElement } from './input';
import { inputTypeOf } from './input-types';
import { groupOf } from './radio-group';
import { Steps } from './steps';
import { kText } from './text-selection';

export function faultsOf(input: HTMLInputElement): Faults {
  const { name, isText, scale, accepts } = inputTypeOf(input);
  const value = input[kText]();
  const items = value === '' ? [] : name === 'email' && input.multiple ? value.split(',') : [value];
  const pattern = isText ? patternOf(input) : null;
  return {
    valueMissing: isMissing(input, value),
    typeMismatch: accepts !== undefined && !items.every(accepts),
    patternMismatch: pattern !== null && !items.every((item) => pattern.test(item)),
    ...(scale && new Steps(input, scale).faultsOf(scale.parse(value))),
  };
}

function isMissing(input: HTMLInputElement, value: string): boolean {
  const { mode, isTyped = false } = inputTypeOf(input);
  if (mode === 'default/on') return groupOf(input).isRequired && groupOf(input).checked === null;
  if (!input.required || value !== '') return false;
  return mode === 'filename' || (isTyped && !input.readOnly && !isDisabled(input));
}

/** A pattern that does not compile by itself is ignored. */
function patternOf(input: HTMLInputElement): RegExp | null {
  const pattern = attributeValue(input, 'pattern');
  try {
    return pattern === null ? null : new RegExp(`^(?:${new RegExp(pattern, 'v').source})$`, 'v');
  } catch {
    return null;
  }
}
