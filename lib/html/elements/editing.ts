// The members of HTMLElement that an element inherits from its ancestors, or that mean more than their attribute.
import { attributeValue } from '../../dom/attribute-list';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { enclosingElementOf } from '../../dom/tree';
import { asciiLowerCase, toDomString } from '../../dom/web-idl';
import { hasAttribute, htmlNameOf } from './queries';
import * as reflect from './reflection';

/** The answer of the nearest element whose attribute has a value that `yes` or `no` knows. */
function inherited(start: Element, attribute: string, yes: RegExp, no: RegExp): boolean | null {
  for (let element: Element | null = start; element !== null; element = enclosingElementOf(element)) {
    const value = attributeValue(element, attribute);
    if (value !== null && (yes.test(value) || no.test(value))) return yes.test(value);
  }
  return null;
}

export function isContentEditable(element: Element): boolean {
  return inherited(element, 'contenteditable', /^(?:true|plaintext-only|)$/i, /^false$/i) ?? false;
}

function inheritedSwitch(yes: string, no: string): reflect.Reflection<boolean> {
  const [isYes, isNo] = [new RegExp(`^(?:${yes})?$`, 'i'), new RegExp(`^${no}$`, 'i')];
  return {
    read: (_text, element, attribute) => inherited(element, attribute, isYes, isNo) ?? true,
    write: (value) => (value ? yes : no),
  };
}

export const translate = inheritedSwitch('yes', 'no');
export const spellcheck = inheritedSwitch('true', 'false');

export const contentEditable: reflect.Reflection<string> = {
  read: reflect.enumerated('true false plaintext-only', { missing: 'inherit', empty: 'true' }).read,
  write(value) {
    const keyword = asciiLowerCase(toDomString(value));
    if (/^(?:true|false|plaintext-only|inherit)$/.test(keyword))
      return keyword === 'inherit' ? null : keyword;
    fail('SyntaxError', `contentEditable must be true, false, plaintext-only or inherit, not "${keyword}"`);
  },
};

export const draggable: reflect.Reflection<boolean> = {
  read(text, element) {
    if (text !== null && /^(?:true|false)$/i.test(text)) return text.toLowerCase() === 'true';
    return htmlNameOf(element) === 'img' || (htmlNameOf(element) === 'a' && hasAttribute(element, 'href'));
  },
  write: (value) => String(Boolean(value)),
};

const isUntilFound = (value: unknown): boolean =>
  typeof value === 'string' && asciiLowerCase(value) === 'until-found';

export const hidden: reflect.Reflection<boolean | 'until-found'> = {
  read: (text) => (isUntilFound(text) ? 'until-found' : text !== null),
  write: (value) => (isUntilFound(value) ? 'until-found' : value ? '' : null),
};
