import type { Document } from '../../dom/document';
import type { DocumentFragment } from '../../dom/document-fragment';
import { fail } from '../../dom/dom-exception';
import { Element } from '../../dom/element';
import { features } from '../../dom/features';
import { kOwnerDocument } from '../../dom/internals';
import { descendantTextOf } from '../../dom/text-content';
import { isText } from '../../dom/tree';
import { illegalConstructor, nullToEmptyString } from '../../dom/web-idl';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import { XmlName } from '../../xml/xml-name';
import { click } from './click';
import { type CommonMembers, includeCommonMembers } from './common-members';
import * as editing from './editing';
import * as reflect from './reflection';

declare module '../../dom/features' {
  interface Features {
    /** Behind `super()` in the constructor of a custom element. It throws for any other class. */
    constructCustomElement?(constructor: typeof HTMLElement): HTMLElement;
  }
}

const attributes = {
  accessKey: reflect.string,
  autocapitalize: reflect.enumerated('none sentences words characters', { invalid: 'sentences', empty: '' }),
  contentEditable: editing.contentEditable,
  dir: reflect.enumerated('ltr rtl auto'),
  draggable: editing.draggable,
  enterKeyHint: reflect.enumerated('enter done go next previous search send'),
  hidden: editing.hidden,
  inert: reflect.boolean,
  inputMode: reflect.enumerated('none text tel url email numeric decimal search'),
  lang: reflect.string,
  spellcheck: editing.spellcheck,
  title: reflect.string,
  translate: editing.translate,
};

/** https://html.spec.whatwg.org/multipage/dom.html#htmlelement */
export class HTMLElement extends Element {
  constructor();
  /** @internal */
  constructor(name: XmlName, document: Document);
  constructor(name?: XmlName, document?: Document) {
    if (!(name instanceof XmlName)) return constructForClient(new.target);
    super(name, document!);
  }

  get isContentEditable(): boolean {
    return editing.isContentEditable(this);
  }

  /** Nothing is rendered, so this reads as `textContent` does. */
  get innerText(): string {
    return descendantTextOf(this);
  }

  set innerText(text: string | null) {
    this.replaceChildren(linesToFragment(this[kOwnerDocument], nullToEmptyString(text)));
  }

  get outerText(): string {
    return descendantTextOf(this);
  }

  set outerText(text: string | null) {
    if (this.parentNode === null)
      fail('NoModificationAllowedError', 'Cannot replace an element without a parent');
    const { previousSibling } = this;
    const fragment = linesToFragment(this[kOwnerDocument], nullToEmptyString(text));
    const last = fragment.lastChild ?? fragment.appendChild(this[kOwnerDocument].createTextNode(''));
    this.replaceWith(fragment);
    for (const node of [last, previousSibling]) {
      const next = node?.nextSibling;
      if (!next || !isText(node) || !isText(next)) continue;
      node.appendData(next.data);
      next.remove();
    }
  }

  click(): void {
    click(this);
  }
}
export interface HTMLElement extends CommonMembers, reflect.Reflected<typeof attributes> {}
includeCommonMembers(HTMLElement);
reflect.defineElement(HTMLElement, 'HTMLElement', attributes);

/** https://html.spec.whatwg.org/multipage/dom.html#htmlunknownelement */
export class HTMLUnknownElement extends HTMLElement {}
reflect.defineElement(HTMLUnknownElement, 'HTMLUnknownElement');

function constructForClient(constructor: typeof HTMLElement): HTMLElement {
  if (features.constructCustomElement === undefined) illegalConstructor();
  return features.constructCustomElement(constructor);
}

/** https://html.spec.whatwg.org/multipage/dom.html#rendered-text-fragment */
function linesToFragment(document: Document, text: string): DocumentFragment {
  const fragment = document.createDocumentFragment();
  text.split(/\r\n?|\n/).forEach((line, index) => {
    if (index > 0) fragment.append(document.createElementNS(HTML_NAMESPACE, 'br'));
    if (line !== '') fragment.append(line);
  });
  return fragment;
}

export type HTMLElementClass<Instance> = Omit<typeof HTMLElement, 'prototype'> & {
  new (): Instance;
  prototype: Instance;
};

/** Makes the class of an element that has nothing but reflected attributes. */
export function plainElement<Table extends reflect.ReflectionTable>(
  name: string,
  table: Table,
): HTMLElementClass<HTMLElement & reflect.Reflected<Table>> {
  // The key names the class from the start. V8 constructs a renamed class more slowly.
  const derived = { [name]: class extends HTMLElement {} }[name];
  reflect.defineElement(derived, name, table);
  return derived as never;
}
