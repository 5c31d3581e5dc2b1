// https://html.spec.whatwg.org/multipage/form-elements.html#the-select-element
import { describe } from '../../../dom/describe';
import type { Document } from '../../../dom/document';
import { fail } from '../../../dom/dom-exception';
import { kOwnerDocument } from '../../../dom/internals';
import { HTMLCollection } from '../../../dom/lists/html-collection';
import { indexFromKey } from '../../../dom/lists/indexed-list';
import { liveListTraps, withLiveProperties } from '../../../dom/lists/live-proxy';
import { parentOf } from '../../../dom/tree';
import {
  defineInterface,
  illegalConstructor,
  include,
  toDomString,
  toUnsignedLong,
  wrongType,
} from '../../../dom/web-idl';
import { HTML_NAMESPACE } from '../../../xml/namespaces';
import type { XmlName } from '../../../xml/xml-name';
import { HTMLElement } from '../html-element';
import { indexIn, membersOf, sameObject } from '../lists';
import { toLong } from '../microsyntax';
import * as reflect from '../reflection';
import { Labelable } from './association';
import { followAttribute } from './choice';
import { type Faults, FormControl, kFaults, kIsValidated, kReset } from './control';
import { type ItemAccess, withItems } from './named-properties';
import { HTMLOptGroupElement, HTMLOptionElement } from './option';
import { Selectedness } from './selectedness';

/** The standard lets no assignment make a select longer than this. */
const MOST_OPTIONS = 100_000;

const kSelect = Symbol('select');

/** https://html.spec.whatwg.org/multipage/common-dom-interfaces.html#the-htmloptionscollection-interface */
export class HTMLOptionsCollection extends HTMLCollection<HTMLOptionElement> {
  [index: number]: HTMLOptionElement;
  readonly [kSelect]: HTMLSelectElement;

  /** @internal */
  constructor(select: HTMLSelectElement) {
    super(Selectedness.of(select ?? illegalConstructor()).options);
    this[kSelect] = select;
  }

  override get length(): number {
    return Selectedness.of(this[kSelect]).options.length;
  }

  override set length(length: number) {
    const wanted = toUnsignedLong(length);
    if (wanted > MOST_OPTIONS && wanted > this.length) return;
    while (this.length > wanted) this.remove(this.length - 1);
    const select = this[kSelect];
    for (let count = this.length; count < wanted; count++) {
      select.appendChild(select[kOwnerDocument].createElementNS(HTML_NAMESPACE, 'option'));
    }
  }

  get selectedIndex(): number {
    const { options, selected } = Selectedness.of(this[kSelect]);
    return selected.length === 0 ? -1 : indexIn(options, selected[0]);
  }

  set selectedIndex(index: number) {
    Selectedness.of(this[kSelect]).selectOnly(this.item(toLong(index)));
  }

  add(element: HTMLOptionElement | HTMLOptGroupElement, before: HTMLElement | number | null = null): void {
    if (!(element instanceof HTMLOptionElement || element instanceof HTMLOptGroupElement)) {
      wrongType(element, 'an option or an optgroup', 'add');
    }
    const select = this[kSelect];
    const next = before === null || before instanceof HTMLElement ? before : this.item(toLong(before));
    if (next !== null && (next === select || !select.contains(next))) {
      fail('NotFoundError', `Cannot add before ${describe(next)}, which is not in the select`);
    }
    if (next !== element) (next?.parentNode ?? select).insertBefore(element, next);
  }

  remove(index: number): void {
    this.item(toLong(index))?.remove();
  }
}
defineInterface(HTMLOptionsCollection, 'HTMLOptionsCollection');

function setOption(options: HTMLOptionsCollection, index: number, option: unknown): void {
  if (option == null) return options.remove(index);
  if (!(option instanceof HTMLOptionElement)) wrongType(option, 'an option', 'A list of options');
  if (index < options.length) return options[index].replaceWith(option);
  if (index >= MOST_OPTIONS) return;
  options.length = index;
  options.add(option);
}

const optionsTraps: ProxyHandler<HTMLOptionsCollection> = {
  ...liveListTraps,
  set(options, key, value, receiver) {
    const index = indexFromKey(key);
    if (index >= 0) setOption(receiver, index, value);
    return index >= 0 || Reflect.set(options, key, value, receiver);
  },
};

const optionAccess: ItemAccess<HTMLSelectElement> = {
  length: (select) => select.options.length,
  item: (select, index) => select.options.item(index),
  setItem: (select, index, option) => setOption(select.options, index, option),
};

const { boolean } = reflect;
const attributes = {
  autocomplete: reflect.string,
  disabled: boolean,
  multiple: boolean,
  required: boolean,
  size: reflect.unsigned(),
};

export class HTMLSelectElement extends HTMLElement {
  [index: number]: HTMLOptionElement;
  declare [Symbol.iterator]: () => IterableIterator<HTMLOptionElement>;

  constructor();
  /** @internal */
  constructor(name: XmlName, document: Document);
  constructor(name?: XmlName, document?: Document) {
    super(name!, document!);
    // A custom element's constructor is handed a select that already has its proxy.
    if (name !== undefined) return withItems<HTMLSelectElement>(this, optionAccess);
  }

  get type(): string {
    return this.multiple ? 'select-multiple' : 'select-one';
  }

  get options(): HTMLOptionsCollection {
    return sameObject(this, 'options', () => new Proxy(new HTMLOptionsCollection(this), optionsTraps));
  }

  get selectedOptions(): HTMLCollection<HTMLOptionElement> {
    const selectedness = Selectedness.of(this);
    const source = {
      get length() {
        return selectedness.selected.length;
      },
      item: (index: number) => selectedness.selected[index] ?? null,
    };
    return sameObject(this, 'selectedOptions', () => withLiveProperties(new HTMLCollection(source)));
  }

  get length(): number {
    return this.options.length;
  }

  set length(length: number) {
    this.options.length = length;
  }

  get selectedIndex(): number {
    return this.options.selectedIndex;
  }

  set selectedIndex(index: number) {
    this.options.selectedIndex = index;
  }

  get value(): string {
    return Selectedness.of(this).selected[0]?.value ?? '';
  }

  set value(value: string) {
    const selectedness = Selectedness.of(this);
    const wanted = toDomString(value);
    selectedness.selectOnly(
      membersOf(selectedness.options).find((option) => option.value === wanted) ?? null,
    );
  }

  item(index: number): HTMLOptionElement | null {
    return this.options.item(index);
  }

  namedItem(name: string): HTMLOptionElement | null {
    return this.options.namedItem(name);
  }

  add(element: HTMLOptionElement | HTMLOptGroupElement, before: HTMLElement | number | null = null): void {
    this.options.add(element, before);
  }

  /** Removes an option, or with no argument the select itself. */
  override remove(index?: number): void {
    if (arguments.length === 0) super.remove();
    else this.options.remove(index!);
  }

  [kIsValidated](): boolean {
    return true;
  }

  [kFaults](): Faults {
    const { options, selected } = Selectedness.of(this);
    const first = options.item(0);
    const hasPlaceholder =
      !this.multiple && this.size <= 1 && first?.value === '' && parentOf(first) === this;
    return {
      valueMissing: this.required && (selected.length === 0 || (hasPlaceholder && selected[0] === first)),
    };
  }

  [kReset](): void {
    const selectedness = Selectedness.of(this);
    membersOf(selectedness.options).forEach(followAttribute);
    selectedness.askForReset();
  }
}
export interface HTMLSelectElement extends FormControl, Labelable, reflect.Reflected<typeof attributes> {}
HTMLSelectElement.prototype[Symbol.iterator] = Array.prototype.values;
include(HTMLSelectElement, FormControl, Labelable);
reflect.defineElement(HTMLSelectElement, 'HTMLSelectElement', attributes);
