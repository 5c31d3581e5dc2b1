// https://html.spec.whatwg.org/multipage/input.html#the-input-element
import { attributeValue } from '../../../dom/attribute-list';
import type { Document } from '../../../dom/document';
import { fail } from '../../../dom/dom-exception';
import type { Element } from '../../../dom/element';
import { fire } from '../../../dom/events/dispatch';
import { kActivate, kCancelActivation, kPreActivate } from '../../../dom/events/hooks';
import { REACTS } from '../../../dom/flags';
import { kAttributeChanged, kCloningSteps, kFlags } from '../../../dom/internals';
import { setAttributeValue } from '../../../dom/mutation/attributes';
import { enqueueReaction } from '../../../dom/mutation/reactions';
import type { ParentNode } from '../../../dom/parent-node';
import { type RareData, rareDataIfAny, rareDataOf } from '../../../dom/rare-data';
import { include, nullToEmptyString } from '../../../dom/web-idl';
import type { XmlName } from '../../../xml/xml-name';
import { HTMLElement } from '../html-element';
import { htmlNameOf } from '../queries';
import * as reflect from '../reflection';
import { elementInTreeWithId, Labelable } from './association';
import * as choice from './choice';
import { type Faults, FormControl, kFaults, kIsValidated, kReset, submitterAttributes } from './control';
import { isDisabled } from './disabled';
import { FileList } from './file-list';
import { activateButton } from './form';
import { faultsOf } from './input-faults';
import { NumericValue } from './input-numbers';
import { inputTypeNamed, inputTypeOf } from './input-types';
import type { HTMLDataListElement } from './option';
import { groupOf, isChecked, setChecked } from './radio-group';
import { kHasSelection, kText, SelectableText, setDirtyValue } from './text-selection';

declare module '../../../dom/rare-data' {
  interface RareData {
    files?: FileList;
    indeterminate?: boolean;
    /** What a cancelled click restores. */
    beforeClick?: { readonly checked: HTMLInputElement | null; readonly indeterminate: boolean };
  }
}

const { boolean, limit, named, string, unsigned } = reflect;

const attributes = {
  ...submitterAttributes,
  accept: string,
  align: reflect.legacyKeyword,
  alt: string,
  autocomplete: string,
  defaultChecked: named('checked', boolean),
  defaultValue: named('value', string),
  dirName: string,
  disabled: boolean,
  height: unsigned(),
  max: string,
  maxLength: limit,
  min: string,
  minLength: limit,
  multiple: boolean,
  pattern: string,
  placeholder: string,
  readOnly: boolean,
  required: boolean,
  size: reflect.positive(20),
  src: reflect.url,
  step: string,
  type: { ...string, read: (text: string | null): string => inputTypeNamed(text).name },
  useMap: string,
  width: unsigned(),
};

export class HTMLInputElement extends HTMLElement {
  [choice.kChosenAt]: number;

  constructor();
  /** @internal */
  constructor(name: XmlName, document: Document);
  constructor(name?: XmlName, document?: Document) {
    super(name!, document!);
    this[kFlags] |= REACTS;
    this[choice.kChosenAt] = choice.nextChoiceTime();
  }

  get value(): string {
    return this[kText]();
  }

  set value(value: string | null) {
    const text = nullToEmptyString(value);
    const { mode } = inputTypeOf(this);
    if (mode === 'value') setDirtyValue(this, text);
    else if (mode !== 'filename') setAttributeValue(this, 'value', text);
    else if (text === '') rareDataOf(this).files = undefined;
    else fail('InvalidStateError', 'The value of a file input can only be cleared');
  }

  get checked(): boolean {
    return isChecked(this);
  }

  set checked(checked: boolean) {
    setChecked(this, Boolean(checked));
  }

  get indeterminate(): boolean {
    return rareDataIfAny(this)?.indeterminate ?? false;
  }

  set indeterminate(indeterminate: boolean) {
    rareDataOf(this).indeterminate = Boolean(indeterminate);
  }

  get files(): FileList | null {
    return inputTypeOf(this).mode === 'filename' ? (rareDataOf(this).files ??= new FileList()) : null;
  }

  set files(files: FileList | null) {
    if (inputTypeOf(this).mode === 'filename' && files != null) rareDataOf(this).files = files;
  }

  get list(): HTMLDataListElement | null {
    const id = inputTypeOf(this).mode === 'value' ? attributeValue(this, 'list') : null;
    const list = id === null ? null : elementInTreeWithId(this, id);
    return htmlNameOf(list) === 'datalist' ? (list as HTMLDataListElement) : null;
  }

  [kText](): string {
    const { mode, sanitize } = inputTypeOf(this);
    if (mode === 'filename') return this.files?.[0] ? `C:\\fakepath\\${this.files[0].name}` : '';
    const text = attributeValue(this, 'value');
    if (mode === 'value') return sanitize!(rareDataIfAny(this)?.dirtyValue ?? text ?? '', this);
    return text ?? (mode === 'default' ? '' : 'on');
  }

  [kHasSelection](): boolean {
    const { isText = false, name } = inputTypeOf(this);
    return isText && name !== 'email';
  }

  [kIsValidated](): boolean {
    return !this.readOnly && !/^(?:hidden|reset|button)$/.test(inputTypeOf(this).name);
  }

  [kFaults](): Faults {
    return faultsOf(this);
  }

  [kReset](): void {
    const data = rareDataIfAny(this);
    if (data !== undefined) data.dirtyValue = data.files = data.radioGroup = undefined;
    choice.followAttribute(this);
  }

  [choice.kSettle](): void {
    isChecked(this);
  }

  override [kAttributeChanged](name: XmlName, oldValue: string | null, value: string | null): void {
    if (name.qualifiedName === 'type') changeType(this, oldValue);
    // A checked button that joins a group becomes its choice.
    if (/^(?:form|name|type)$/.test(name.qualifiedName) && choice.claimsChoice(this, 'checked')) {
      this[choice.kChosenAt] = choice.nextChoiceTime();
      choice.noteClaim(this);
    }
    if (name.qualifiedName !== 'checked' || (oldValue === null) === (value === null)) return;
    if (choice.hasDirtyChoice(this)) return;
    choice.followAttribute(this);
    if (value !== null) groupOf(this);
  }

  override [kCloningSteps](
    copy: Element,
    deep: boolean,
    cloneChildren: (from: ParentNode, to: ParentNode) => void,
  ): void {
    super[kCloningSteps](copy, deep, cloneChildren);
    if (choice.claimsChoice(this, 'checked')) choice.noteClaim(copy);
    if (rareDataIfAny(this) === undefined) return;
    const { dirtyValue, isChosen, isChoiceDirty, indeterminate } = rareDataOf(this);
    Object.assign(rareDataOf(copy), { dirtyValue, isChosen, isChoiceDirty, indeterminate });
  }

  override [kPreActivate](): void {
    const { mode, name } = inputTypeOf(this);
    if (mode !== 'default/on') return;
    const data = rareDataOf(this);
    data.beforeClick = { checked: groupOf(this).checked, indeterminate: data.indeterminate ?? false };
    setChecked(this, name === 'radio' || data.beforeClick.checked === null);
    if (name === 'checkbox') data.indeterminate = false;
  }

  override [kCancelActivation](): void {
    const before = takeStateBeforeClick(this);
    if (before === undefined) return;
    rareDataOf(this).indeterminate = before.indeterminate;
    setChecked(this, false);
    if (before.checked !== null) setChecked(before.checked, true);
  }

  override [kActivate](): void {
    const before = takeStateBeforeClick(this);
    const { mode, name } = inputTypeOf(this);
    if (mode !== 'default/on') {
      if (!isDisabled(this)) activateButton(this);
    } else if (this.isConnected && !(name === 'radio' && before?.checked === this)) {
      fire(this, 'input', { bubbles: true, composed: true });
      fire(this, 'change', { bubbles: true });
    }
  }
}
export interface HTMLInputElement
  extends FormControl, Labelable, NumericValue, SelectableText, reflect.Reflected<typeof attributes> {
  get defaultValue(): string;
  set defaultValue(value: string);
}
include(HTMLInputElement, FormControl, Labelable, NumericValue, SelectableText);
reflect.defineElement(HTMLInputElement, 'HTMLInputElement', attributes);

function takeStateBeforeClick(input: HTMLInputElement): RareData['beforeClick'] {
  const data = rareDataOf(input);
  const { beforeClick } = data;
  data.beforeClick = undefined;
  return beforeClick;
}

/** https://html.spec.whatwg.org/multipage/input.html#input-type-change */
function changeType(input: HTMLInputElement, oldName: string | null): void {
  const data = rareDataIfAny(input);
  if (data?.dirtyValue === undefined) return;
  const value = inputTypeNamed(oldName).sanitize?.(data.dirtyValue, input) ?? '';
  const { mode, sanitize } = inputTypeOf(input);
  data.dirtyValue = sanitize?.(value, input);
  if (mode.startsWith('default') && value !== '')
    enqueueReaction(() => setAttributeValue(input, 'value', value));
}
