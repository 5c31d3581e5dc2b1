// https://html.spec.whatwg.org/multipage/input.html#radio-button-group
import { attributeValue } from '../../../dom/attribute-list';
import { rootOf } from '../../../dom/tree';
import { elementsWith } from '../attribute-index';
import { formOwnerOf, hasInputType } from './association';
import { claimsChoice, keepLatest } from './choice';
import type { HTMLInputElement } from './input';

/** An input that is no radio button, or has no name, is alone in its group. */
export function groupOf(input: HTMLInputElement): HTMLInputElement[] {
  const name = attributeValue(input, 'name');
  const root = rootOf(input);
  if (!name || root === input || !hasInputType(input, 'radio')) return [input];
  const form = formOwnerOf(input);
  return elementsWith<HTMLInputElement>(root, 'input', 'name', name).filter(
    (other) => hasInputType(other, 'radio') && formOwnerOf(other) === form,
  );
}

export function checkedInGroupOf(input: HTMLInputElement): HTMLInputElement | null {
  return keepLatest(groupOf(input).filter((member) => claimsChoice(member, 'checked')));
}

export function isChecked(input: HTMLInputElement): boolean {
  return claimsChoice(input, 'checked') && checkedInGroupOf(input) === input;
}
