// https://html.spec.whatwg.org/multipage/interactive-elements.html
import type { Document } from '../../dom/document';
import { fail } from '../../dom/dom-exception';
import type { Element } from '../../dom/element';
import { fire } from '../../dom/events/dispatch';
import { kActivate } from '../../dom/events/hooks';
import { REACTS } from '../../dom/flags';
import { kAttributeChanged, kFlags, kOwnerDocument } from '../../dom/internals';
import { enqueueReaction } from '../../dom/mutation/reactions';
import { rareDataIfAny, rareDataOf } from '../../dom/rare-data';
import { parentOf, rootOf } from '../../dom/tree';
import { toDomString } from '../../dom/web-idl';
import type { XmlName } from '../../xml/xml-name';
import { elementsWith } from './attribute-index';
import { focus, focusDelegateOf, focusedElementOf, holdsFocus, isSummaryOfDetails } from './focus';
import { HTMLElement } from './html-element';
import { sameObject } from './lists';
import { hasAttribute, htmlNameOf } from './queries';
import * as reflect from './reflection';
import { queueTask } from './tasks';
import { fireBeforeToggle, queueToggleEvent } from './toggle-events';

declare module '../../dom/rare-data' {
  interface RareData {
    isModal?: boolean;
  }
}

const detailsAttributes = { name: reflect.string, open: reflect.boolean };

export class HTMLDetailsElement extends HTMLElement {
  constructor();
  /** @internal */
  constructor(name: XmlName, document: Document);
  constructor(name?: XmlName, document?: Document) {
    super(name!, document!);
    this[kFlags] |= REACTS;
  }

  override [kAttributeChanged](name: XmlName, oldValue: string | null, value: string | null): void {
    if (name.qualifiedName !== 'open' || (oldValue === null) === (value === null)) return;
    queueToggleEvent(this, value !== null);
    if (value === null || this.name === '') return;
    enqueueReaction(() => {
      for (const other of elementsWith<HTMLDetailsElement>(rootOf(this), 'details', 'name', this.name)) {
        if (other !== this) other.open = false;
      }
    });
  }
}
export interface HTMLDetailsElement extends reflect.Reflected<typeof detailsAttributes> {}
reflect.defineElement(HTMLDetailsElement, 'HTMLDetailsElement', detailsAttributes);

function activateSummary(this: Element): void {
  if (isSummaryOfDetails(this)) (parentOf(this) as Element).toggleAttribute('open');
}

// A summary has no class of its own.
Object.defineProperty(HTMLElement.prototype, kActivate, {
  get(this: Element) {
    return htmlNameOf(this) === 'summary' ? activateSummary : undefined;
  },
  configurable: true,
});

interface DialogState {
  returnValue: string;
  focusedBefore: Element | null;
}

function stateOf(dialog: HTMLDialogElement): DialogState {
  return sameObject<DialogState>(dialog, 'dialog', () => ({ returnValue: '', focusedBefore: null }));
}

export function isModal(element: Element): boolean {
  return rareDataIfAny(element)?.isModal === true && hasAttribute(element, 'open');
}

export class HTMLDialogElement extends HTMLElement {
  declare open: boolean;

  get returnValue(): string {
    return stateOf(this).returnValue;
  }

  set returnValue(value: string) {
    stateOf(this).returnValue = toDomString(value);
  }

  show(): void {
    show(this, false);
  }

  showModal(): void {
    show(this, true);
  }

  close(returnValue?: string): void {
    if (!this.open) return;
    fireBeforeToggle(this, false);
    if (!this.open) return;
    const { focusedBefore } = stateOf(this);
    const returnsFocus = isModal(this) || holdsFocus(this);
    queueToggleEvent(this, false);
    this.open = rareDataOf(this).isModal = false;
    if (returnValue !== undefined) this.returnValue = returnValue;
    if (returnsFocus && focusedBefore !== null) focus(focusedBefore);
    queueTask(this, () => fire(this, 'close'));
  }

  requestClose(returnValue?: string): void {
    if (this.open && fire(this, 'cancel', { cancelable: true })) this.close(returnValue);
  }
}
reflect.defineElement(HTMLDialogElement, 'HTMLDialogElement', { open: reflect.boolean });

function show(dialog: HTMLDialogElement, asModal: boolean): void {
  if (dialog.open && isModal(dialog) === asModal) return;
  if (dialog.open) fail('InvalidStateError', `The dialog is already open, and ${asModal ? 'not ' : ''}modal`);
  if (asModal && !dialog.isConnected) fail('InvalidStateError', 'A modal dialog must be in its document');
  if (!fireBeforeToggle(dialog, true) || dialog.open) return;
  queueToggleEvent(dialog, true);
  rareDataOf(dialog).isModal = asModal;
  dialog.open = true;
  stateOf(dialog).focusedBefore = focusedElementOf(dialog[kOwnerDocument]);
  focus((dialog.autofocus ? null : focusDelegateOf(dialog)) ?? dialog);
}
