// https://html.spec.whatwg.org/multipage/forms.html#the-form-element
import { attributeValue } from '../../../dom/attribute-list';
import { describe } from '../../../dom/describe';
import type { Document } from '../../../dom/document';
import { fail } from '../../../dom/dom-exception';
import type { Element } from '../../../dom/element';
import { fire } from '../../../dom/events/dispatch';
import { SubmitEvent } from '../../../dom/events/window-events';
import { kItemSource } from '../../../dom/internals';
import { HTMLCollection, itemsOf } from '../../../dom/lists/html-collection';
import { withLiveProperties } from '../../../dom/lists/live-proxy';
import { NodeList } from '../../../dom/lists/node-list';
import { batch } from '../../../dom/mutation/reactions';
import { isNode } from '../../../dom/tree';
import { defineInterface, requireArguments, toDomString, wrongType } from '../../../dom/web-idl';
import type { XmlName } from '../../../xml/xml-name';
import { HTMLElement } from '../html-element';
import type { HTMLDialogElement } from '../interactive';
import { membersOf, RecomputedItems, sameObject, searchFor, where } from '../lists';
import { ancestorNamed, hasAttribute, htmlNameOf } from '../queries';
import * as reflect from '../reflection';
import { formOwnerOf, hasInputType, listedElements, OwnedControls } from './association';
import { checkValidity, type Control, enctype, kReset } from './control';
import type { HTMLInputElement } from './input';
import { type ItemAccess, withItems } from './named-properties';

const { named, string } = reflect;

/** The controls that share a name. */
export class RadioNodeList extends NodeList<Element> {
  /** That of the checked radio button. */
  get value(): string {
    return radiosIn(this).find((radio) => radio.checked)?.value ?? '';
  }

  set value(value: string) {
    const chosen = radiosIn(this).find((radio) => radio.value === toDomString(value));
    if (chosen !== undefined) chosen.checked = true;
  }
}
defineInterface(RadioNodeList, 'RadioNodeList');

function radiosIn(list: RadioNodeList): HTMLInputElement[] {
  return itemsOf(list).filter((control): control is HTMLInputElement => hasInputType(control, 'radio'));
}

function itemNamed(controls: OwnedControls<Element>, name: string): Element | RadioNodeList | null {
  const find = (): Element[] => controls.named(name);
  const [first = null, second] = name === '' ? [] : find();
  if (first === null || second === undefined || reflect.followsLevel2(first)) return first;
  return withLiveProperties(new RadioNodeList(new RecomputedItems(first, find)));
}

export class HTMLFormControlsCollection extends HTMLCollection {
  declare [kItemSource]: OwnedControls<Element>;

  /** Where several controls have the name, this is a RadioNodeList of them, though typed as one element. */
  override namedItem(name: string): Element | null {
    requireArguments(arguments.length, 1, 'namedItem');
    return itemNamed(this[kItemSource], toDomString(name)) as Element | null;
  }
}
defineInterface(HTMLFormControlsCollection, 'HTMLFormControlsCollection');

const attributes = {
  acceptCharset: named('accept-charset', string),
  action: reflect.actionUrl,
  autocomplete: reflect.enumerated('on off', { missing: 'on' }),
  encoding: named('enctype', enctype),
  enctype,
  method: reflect.enumerated('get post dialog', { missing: 'get' }),
  name: string,
  noValidate: reflect.boolean,
  rel: string,
  relList: named('rel', reflect.tokens('noreferrer noopener opener')),
  target: string,
};

const withoutImageButtons = where(
  listedElements,
  'form elements',
  (control) => !hasInputType(control, 'image'),
);

const images = searchFor(['img']);

const controlAccess: ItemAccess<HTMLFormElement> = {
  length: (form) => form.elements.length,
  item: (form, index) => form.elements.item(index),
  namedItem: namedItemOf,
};

/** A control still answers to a name by which it has been reached. https://html.spec.whatwg.org/multipage/forms.html#past-names-map */
function namedItemOf(form: HTMLFormElement, name: string): unknown {
  const pastNames = sameObject(form, 'pastNames', () => new Map<string, Element>());
  const found = form.elements.namedItem(name) ?? itemNamed(new OwnedControls(form, images), name);
  if (isNode(found)) pastNames.set(name, found);
  const past = pastNames.get(name);
  return found ?? (past !== undefined && formOwnerOf(past) === form ? past : null);
}

/** The forms whose reset or submit event is being fired. */
const resetting = new Set<HTMLFormElement>();
const submitting = new Set<HTMLFormElement>();

export class HTMLFormElement extends HTMLElement {
  readonly [index: number]: Element;
  declare [Symbol.iterator]: () => IterableIterator<Element>;

  constructor();
  /** @internal */
  constructor(name: XmlName, document: Document);
  constructor(name?: XmlName, document?: Document) {
    super(name!, document!);
    // A custom element's constructor is handed a form that already has its proxy.
    if (name !== undefined) return withItems<HTMLFormElement>(this, controlAccess);
  }

  get elements(): HTMLFormControlsCollection {
    return sameObject(this, 'elements', () =>
      withLiveProperties(new HTMLFormControlsCollection(new OwnedControls(this, withoutImageButtons))),
    );
  }

  get length(): number {
    return this.elements.length;
  }

  /** Nothing is sent. A form with the method `dialog` closes its dialog. */
  submit(): void {
    send(this, null);
  }

  requestSubmit(submitter: HTMLElement | null = null): void {
    if (submitter !== null) checkSubmitter(this, submitter);
    submit(this, submitter);
  }

  reset(): void {
    reset(this);
  }

  checkValidity(): boolean {
    return checkValidity(controlsOf(this));
  }

  reportValidity(): boolean {
    return checkValidity(controlsOf(this));
  }
}
export interface HTMLFormElement extends reflect.Reflected<typeof attributes> {}
HTMLFormElement.prototype[Symbol.iterator] = Array.prototype.values;
reflect.defineElement(HTMLFormElement, 'HTMLFormElement', attributes);

/** Image buttons are among these. */
export function controlsOf(form: Element): Control[] {
  return membersOf(new OwnedControls<Control>(form, listedElements));
}

export function isSubmitButton(element: Element): boolean {
  if (htmlNameOf(element) === 'button')
    return !/^(?:reset|button)$/i.test(attributeValue(element, 'type') ?? '');
  return hasInputType(element, 'submit') || hasInputType(element, 'image');
}

export function checkSubmitter(form: HTMLFormElement, submitter: unknown): void {
  if (!(submitter instanceof HTMLElement && isSubmitButton(submitter)))
    wrongType(submitter, 'a submit button', 'A form');
  if (formOwnerOf(submitter) !== form)
    fail('NotFoundError', `${describe(submitter)} does not belong to this form`);
}

function exclusively(busy: Set<HTMLFormElement>, form: HTMLFormElement, steps: () => void): void {
  if (busy.has(form)) return;
  busy.add(form);
  try {
    steps();
  } finally {
    busy.delete(form);
  }
}

function reset(form: HTMLFormElement): void {
  exclusively(resetting, form, () => {
    if (!fire(form, 'reset', { bubbles: true, cancelable: true })) return;
    batch(() => controlsOf(form).forEach((control) => control[kReset]()));
  });
}

/** https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#form-submission-algorithm */
function submit(form: HTMLFormElement, submitter: Element | null): void {
  if (!form.isConnected) return;
  exclusively(submitting, form, () => {
    const skipsValidation =
      form.noValidate || (submitter !== null && hasAttribute(submitter, 'formnovalidate'));
    if (!skipsValidation && !checkValidity(controlsOf(form))) return;
    if (fire(form, new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter })))
      send(form, submitter);
  });
}

function send(form: HTMLFormElement, submitter: Element | null): void {
  const method = (submitter && attributeValue(submitter, 'formmethod')?.toLowerCase()) ?? form.method;
  if (method !== 'dialog') return;
  ancestorNamed<HTMLDialogElement>(form, 'dialog')?.close(
    (submitter && attributeValue(submitter, 'value')) ?? undefined,
  );
}

/** What a click on a button or an input does to its form. */
export function activateButton(button: Element): void {
  const form = formOwnerOf(button);
  if (form === null) return;
  if (isSubmitButton(button)) submit(form, button);
  else if (attributeValue(button, 'type')?.toLowerCase() === 'reset') reset(form);
}
