// Which form a control belongs to, and which control a label does. Both are worked out from the tree when asked.
// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#association-of-controls-and-forms
import { attributeValue } from '../../../dom/attribute-list';
import { byDocumentOrder } from '../../../dom/document-position';
import type { Element } from '../../../dom/element';
import { elementWithId } from '../../../dom/lists/id-index';
import type { ItemSource } from '../../../dom/lists/indexed-list';
import { withLiveProperties } from '../../../dom/lists/live-proxy';
import { NodeList } from '../../../dom/lists/node-list';
import { LiveSearch, type Search } from '../../../dom/lists/search-result';
import { documentOf, isElement, rootOf } from '../../../dom/tree';
import { elementsWith } from '../attribute-index';
import { membersOf, RecomputedItems, sameObject, where } from '../lists';
import { ancestorNamed, firstDescendant, hasAttribute, htmlNameOf } from '../queries';
import { isCustomControl } from './disabled';
import type { HTMLFormElement } from './form';
import type { HTMLLabelElement } from './label';
import { mayHaveParserOwners, parserOwnerOf } from './parser-owners';

const listedNames = ['button', 'fieldset', 'input', 'object', 'output', 'select', 'textarea'];

/** https://html.spec.whatwg.org/multipage/forms.html#category-listed */
export const listedElements: Search = {
  key: 'listed',
  matches: (element) => listedNames.includes(htmlNameOf(element)) || isCustomControl(element),
};
const pointingElements = where(listedElements, 'listed with form', (control) =>
  hasAttribute(control, 'form'),
);

export function hasInputType(element: Element, type: string): boolean {
  return htmlNameOf(element) === 'input' && attributeValue(element, 'type')?.toLowerCase() === type;
}

export function elementInTreeWithId(element: Element, id: string): Element | null {
  const root = rootOf(element);
  return id !== '' && isElement(root) && root.id === id ? root : elementWithId(root, id, 'named');
}

export function formOwnerOf(control: Element): HTMLFormElement | null {
  const id = attributeValue(control, 'form');
  if (id === null || !control.isConnected) return parserOwnerOf(control) ?? ancestorNamed(control, 'form');
  const form = elementInTreeWithId(control, id);
  return htmlNameOf(form) === 'form' ? (form as HTMLFormElement) : null;
}

/** Those of a form's controls that a search finds. */
export class OwnedControls<Control extends Element> implements ItemSource<Control> {
  private readonly inside: ItemSource<Control>;
  private readonly anywhere: ItemSource<Control>;

  constructor(
    private readonly form: Element,
    private readonly search: Search,
  ) {
    const isInside = (control: Element): boolean => ancestorNamed(control, 'form') === form;
    this.inside = new LiveSearch(form, where(search, `inside ${search.key}`, isInside));
    this.anywhere = new RecomputedItems(form, () =>
      membersOf(new LiveSearch<Control>(rootOf(form), search)).filter(
        (control) => formOwnerOf(control) === form,
      ),
    );
  }

  get length(): number {
    return this.source().length;
  }

  item(index: number): Control | null {
    return this.source().item(index);
  }

  /** Those with this ID or name, in tree order. */
  named(name: string): Control[] {
    const root = rootOf(this.form);
    const bearers = new Set(
      ['id', 'name'].flatMap((attribute) => elementsWith<Control>(root, '*', attribute, name)),
    );
    return [...bearers]
      .filter((control) => this.search.matches(control) && formOwnerOf(control) === this.form)
      .sort(byDocumentOrder);
  }

  /** Where each control belongs to the form around it, the quicker list that follows edits will do. */
  private source(): ItemSource<Control> {
    const { form } = this;
    const mayStray =
      mayHaveParserOwners(documentOf(form)) || new LiveSearch(rootOf(form), pointingElements).length > 0;
    return mayStray ? this.anywhere : this.inside;
  }
}

function isLabelable(element: Element): boolean {
  const isControl = /^(?:button|input|meter|output|progress|select|textarea)$/.test(htmlNameOf(element));
  return isControl ? !hasInputType(element, 'hidden') : isCustomControl(element);
}

export function controlOf(label: Element): Element | null {
  const id = attributeValue(label, 'for');
  const control = id === null ? firstDescendant(label, isLabelable) : elementInTreeWithId(label, id);
  return control !== null && isLabelable(control) ? control : null;
}

function findLabels(control: Element): HTMLLabelElement[] {
  const pointing =
    control.id === '' ? [] : elementsWith<HTMLLabelElement>(rootOf(control), 'label', 'for', control.id);
  const labels = new Set(pointing);
  let label = ancestorNamed<HTMLLabelElement>(control, 'label');
  for (; label !== null; label = ancestorNamed<HTMLLabelElement>(label, 'label')) labels.add(label);
  return [...labels].filter((candidate) => controlOf(candidate) === control).sort(byDocumentOrder);
}

export abstract class Labelable {
  /** Null on a hidden input. */
  get labels(): NodeList<HTMLLabelElement> {
    const control = this as unknown as Element;
    if (!isLabelable(control)) return null!;
    return sameObject(control, 'labels', () =>
      withLiveProperties(new NodeList(new RecomputedItems(control, () => findLabels(control)))),
    );
  }
}
