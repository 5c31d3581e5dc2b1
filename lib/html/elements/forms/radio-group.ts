// https://html.spec.whatwg.org/multipage/input.html#radio-button-group
import { attributeValue } from '../../../dom/attribute-list';
import type { Document } from '../../../dom/document';
import { kOwnerDocument } from '../../../dom/internals';
import { rareDataIfAny, rareDataOf } from '../../../dom/rare-data';
import { rootOf } from '../../../dom/tree';
import { elementsWith } from '../attribute-index';
import { editCountOf } from '../lists';
import { formOwnerOf, hasInputType } from './association';
import { claimsChoice, keepLatest, setChoice, setDirtyChoice } from './choice';
import type { HTMLInputElement } from './input';

declare module '../../../dom/rare-data' {
  interface RareData {
    /** @internal */
    radioGroup?: Group;
  }
}

/** Its members share it until the document is next edited. */
interface Group {
  readonly document: Document;
  readonly edits: number;
  readonly isRequired: boolean;
  checked: HTMLInputElement | null;
}

/** An input that is no radio button, or has no name, is alone in its group. */
function membersOf(input: HTMLInputElement): HTMLInputElement[] {
  const name = hasInputType(input, 'radio') && attributeValue(input, 'name');
  if (!name || input.parentNode === null) return [input];
  const form = formOwnerOf(input);
  return elementsWith<HTMLInputElement>(rootOf(input), 'input', 'name', name).filter(
    (other) => hasInputType(other, 'radio') && formOwnerOf(other) === form,
  );
}

/** Finding a group also settles which of its members is checked. */
export function groupOf(input: HTMLInputElement): Group {
  const document = input[kOwnerDocument];
  const edits = editCountOf(document);
  const known = rareDataIfAny(input)?.radioGroup;
  if (known?.edits === edits && known.document === document) return known;
  const members = membersOf(input);
  const checked = keepLatest(members.filter((member) => claimsChoice(member, 'checked')));
  const group = { document, edits, checked, isRequired: members.some(({ required }) => required) };
  if (members.length > 1) for (const member of members) rareDataOf(member).radioGroup = group;
  return group;
}

export function isChecked(input: HTMLInputElement): boolean {
  return claimsChoice(input, 'checked') && groupOf(input).checked === input;
}

export function setChecked(input: HTMLInputElement, isOn: boolean): void {
  if (!isOn && !claimsChoice(input, 'checked')) return setDirtyChoice(input, false);
  const group = groupOf(input);
  if (group.checked !== null && (isOn || group.checked === input)) {
    setChoice(group.checked, false);
    group.checked = null;
  }
  setDirtyChoice(input, isOn);
  if (isOn) group.checked = input;
}
