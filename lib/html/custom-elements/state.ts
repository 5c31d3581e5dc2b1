// https://html.spec.whatwg.org/multipage/custom-elements.html#custom-elements-core-concepts
import type { Document } from '../../dom/document';
import type { Element } from '../../dom/element';
import { CUSTOMIZED } from '../../dom/flags';
import { kFlags, kName, kOwnerDocument } from '../../dom/internals';
import { rareDataOf } from '../../dom/rare-data';
import { isValidCustomElementName } from '../../dom/shadow/host-names';
import { HTML_NAMESPACE } from '../../xml/namespaces';
import type { HTMLElement } from '../elements/html-element';

export type CustomElementConstructor = new () => HTMLElement;

export type Callback = (this: Element, ...parameters: unknown[]) => void;

/** @internal */
export interface Definition {
  readonly name: string;
  readonly localName: string;
  readonly elementClass: CustomElementConstructor;
  readonly document: Document;
  readonly callbacks: ReadonlyMap<string, Callback>;
  readonly observedAttributes: ReadonlySet<string>;
  readonly disabledFeatures: readonly string[];
  readonly isFormAssociated: boolean;
}

/** @internal */
export interface CustomState {
  isValue: string | null;
  /** `precustomized` lasts while an upgrade runs the constructor. */
  phase: 'undefined' | 'precustomized' | 'custom' | 'failed';
  definition: Definition | null;
  readonly reactions: (() => void)[];
}

/** On a window's document: its definitions by name, from the first on. */
export const kDefinitions = Symbol('definitions');

declare module '../../dom/document' {
  interface Document {
    [kDefinitions]?: Map<string, Definition>;
  }
}

declare module '../../dom/rare-data' {
  interface RareData {
    /** @internal */
    custom?: CustomState;
  }
}

export function customStateIfAny(element: Element): CustomState | null {
  return element[kFlags] & CUSTOMIZED ? rareDataOf(element).custom! : null;
}

export function customStateOf(element: Element): CustomState {
  element[kFlags] |= CUSTOMIZED;
  return (rareDataOf(element).custom ??= {
    isValue: null,
    phase: 'undefined',
    definition: null,
    reactions: [],
  });
}

/** The `is` that the element was made with. https://dom.spec.whatwg.org/#concept-element-is-value */
export function isValueOf(element: Element): string | null {
  return element[kFlags] & CUSTOMIZED ? customStateOf(element).isValue : null;
}

export function isCustom(element: Element): boolean {
  return customStateIfAny(element)?.phase === 'custom';
}

/** What `:defined` matches. */
export function isDefined(element: Element): boolean {
  const { namespaceURI, localName } = element[kName];
  if (namespaceURI !== HTML_NAMESPACE || isCustom(element)) return true;
  return !(element[kFlags] & CUSTOMIZED) && !isValidCustomElementName(localName);
}

/** https://html.spec.whatwg.org/multipage/custom-elements.html#look-up-a-custom-element-definition */
export function lookUpDefinition(
  document: Document,
  localName: string,
  is: string | null,
): Definition | null {
  const definitions = document[kDefinitions];
  const autonomous = definitions?.get(localName);
  if (autonomous?.localName === localName) return autonomous;
  const builtIn = is === null ? undefined : definitions?.get(is);
  return builtIn?.localName === localName ? builtIn : null;
}

/** The definition that the element's own document has for it. */
export function definitionFor(element: Element): Definition | null {
  const { namespaceURI, localName } = element[kName];
  if (namespaceURI !== HTML_NAMESPACE) return null;
  return lookUpDefinition(element[kOwnerDocument], localName, isValueOf(element));
}
