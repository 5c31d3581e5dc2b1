// https://w3c.github.io/aria/#ARIAMixin
import { Element } from '../../dom/element';
import * as reflect from './reflection';

// prettier-ignore
const names = [
  'Atomic', 'AutoComplete', 'BrailleLabel', 'BrailleRoleDescription', 'Busy', 'Checked', 'ColCount', 'ColIndex',
  'ColIndexText', 'ColSpan', 'Current', 'Description', 'Disabled', 'Expanded', 'HasPopup', 'Hidden', 'Invalid',
  'KeyShortcuts', 'Label', 'Level', 'Live', 'Modal', 'MultiLine', 'MultiSelectable', 'Orientation', 'Placeholder',
  'PosInSet', 'Pressed', 'ReadOnly', 'Relevant', 'Required', 'RoleDescription', 'RowCount', 'RowIndex',
  'RowIndexText', 'RowSpan', 'Selected', 'SetSize', 'Sort', 'ValueMax', 'ValueMin', 'ValueNow', 'ValueText',
] as const;

export type AriaProperties = Record<'role' | `aria${(typeof names)[number]}`, string | null>;

declare module '../../dom/element' {
  interface Element extends AriaProperties {}
}

reflect.defineProperties(Element, {
  role: reflect.nullableString,
  ...Object.fromEntries(
    names.map((name) => [`aria${name}`, reflect.named(`aria-${name.toLowerCase()}`, reflect.nullableString)]),
  ),
});
