// https://html.spec.whatwg.org/multipage/form-elements.html#the-option-element
import type { Document } from '../../../dom/document';
import type { Element } from '../../../dom/element';
import { REACTS } from '../../../dom/flags';
import { kAttributeChanged, kCloningSteps, kFlags, kName, kValue } from '../../../dom/internals';
import type { HTMLCollection } from '../../../dom/lists/html-collection';
import type { NodeImpl } from '../../../dom/node';
import { following, followingSubtree, isElement, isText } from '../../../dom/tree';
import { toDomString } from '../../../dom/web-idl';
import type { XmlName } from '../../../xml/xml-name';
import { HTMLElement, plainElement } from '../html-element';
import { collectionOf, indexIn, searchFor } from '../lists';
import { stripAndCollapse } from '../microsyntax';
import * as reflect from '../reflection';
import * as choice from './choice';
import type { HTMLFormElement } from './form';
import { Selectedness, selectOf } from './selectedness';

const { boolean, string } = reflect;

function textOf(option: Element): string {
  let text = '';
  for (let node: NodeImpl | null = option; node !== null;) {
    if (isText(node)) text += node[kValue];
    const isScript: boolean = isElement(node) && node[kName].localName === 'script';
    node = isScript ? followingSubtree(node, option) : following(node, option);
  }
  return stripAndCollapse(text);
}

const orText: reflect.Reflection<string> = { ...string, read: (text, option) => text ?? textOf(option) };

const attributes = {
  defaultSelected: reflect.named('selected', boolean),
  disabled: boolean,
  label: orText,
  value: orText,
};

function selectednessFor(option: Element): Selectedness | null {
  const select = selectOf(option);
  return select && Selectedness.of(select);
}

export class HTMLOptionElement extends HTMLElement {
  [choice.kChosenAt]: number;

  constructor();
  /** @internal */
  constructor(name: XmlName, document: Document);
  constructor(name?: XmlName, document?: Document) {
    super(name!, document!);
    this[kFlags] |= REACTS;
    this[choice.kChosenAt] = choice.nextChoiceTime();
  }

  get form(): HTMLFormElement | null {
    return selectOf(this)?.form ?? null;
  }

  get index(): number {
    const options = selectednessFor(this)?.options;
    return options === undefined ? 0 : indexIn<HTMLOptionElement>(options, this);
  }

  get selected(): boolean {
    return selectednessFor(this)?.isSelected(this) ?? choice.claimsChoice(this, 'selected');
  }

  set selected(selected: boolean) {
    const selectedness = selectednessFor(this);
    if (selectedness === null) choice.setDirtyChoice(this, Boolean(selected));
    else selectedness.set(this, Boolean(selected));
  }

  get text(): string {
    return textOf(this);
  }

  set text(text: string) {
    this.textContent = toDomString(text);
  }

  [choice.kSettle](): void {
    if (choice.claimsChoice(this, 'selected')) selectednessFor(this)?.isSelected(this);
  }

  override [kCloningSteps](...parameters: Parameters<Element[typeof kCloningSteps]>): void {
    super[kCloningSteps](...parameters);
    if (this.defaultSelected) choice.noteClaim(parameters[0]);
  }

  override [kAttributeChanged](name: XmlName, oldValue: string | null, value: string | null): void {
    if (name.qualifiedName !== 'selected' || (oldValue === null) === (value === null)) return;
    if (choice.hasDirtyChoice(this)) return;
    choice.followAttribute(this);
    selectednessFor(this)?.askForReset();
  }
}
export interface HTMLOptionElement extends reflect.Reflected<typeof attributes> {}
reflect.defineElement(HTMLOptionElement, 'HTMLOptionElement', attributes);

export const HTMLOptGroupElement = plainElement('HTMLOptGroupElement', { disabled: boolean, label: string });
export interface HTMLOptGroupElement extends InstanceType<typeof HTMLOptGroupElement> {}

export class HTMLDataListElement extends HTMLElement {
  get options(): HTMLCollection<HTMLOptionElement> {
    return collectionOf(this, 'options', searchFor(['option']));
  }
}
reflect.defineElement(HTMLDataListElement, 'HTMLDataListElement');
