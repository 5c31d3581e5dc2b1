// https://html.spec.whatwg.org/multipage/semantics-other.html#disabled-elements
import type { Element } from '../../../dom/element';
import { enclosingElementOf } from '../../../dom/tree';
import { definitionFor } from '../../custom-elements/state';
import { childNamed, hasAttribute, htmlNameOf } from '../queries';

/** https://html.spec.whatwg.org/multipage/custom-elements.html#form-associated-custom-element */
export function isCustomControl(element: Element): boolean {
  return htmlNameOf(element).includes('-') && definitionFor(element)?.isFormAssociated === true;
}

export function canBeDisabled(element: Element): boolean {
  return (
    /^(?:button|fieldset|input|optgroup|option|select|textarea)$/.test(htmlNameOf(element)) ||
    isCustomControl(element)
  );
}

export function isDisabled(element: Element): boolean {
  if (!canBeDisabled(element)) return false;
  if (hasAttribute(element, 'disabled')) return true;
  const name = htmlNameOf(element);
  if (name !== 'option') return name !== 'optgroup' && isInDisabledFieldset(element);
  const parent = enclosingElementOf(element);
  return htmlNameOf(parent) === 'optgroup' && hasAttribute(parent!, 'disabled');
}

/** Such a control takes no click. */
export function isDisabledControl(element: Element): boolean {
  return !/^(?:fieldset|optgroup|option)$/.test(htmlNameOf(element)) && isDisabled(element);
}

function isInDisabledFieldset(element: Element): boolean {
  for (let child = element, parent; (parent = enclosingElementOf(child)) !== null; child = parent) {
    const disables = htmlNameOf(parent) === 'fieldset' && hasAttribute(parent, 'disabled');
    if (disables && (htmlNameOf(child) !== 'legend' || childNamed(parent, 'legend') !== child)) return true;
  }
  return false;
}
