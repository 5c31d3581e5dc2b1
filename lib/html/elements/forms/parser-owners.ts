// In `<table><form><tr><td><input>` the form is empty, yet the parser gives it the input. That lasts until they are parted.
// https://html.spec.whatwg.org/multipage/parsing.html#form-element-pointer
import type { ChildNode } from '../../../dom/child-node';
import { forEachElementNamed } from '../../../dom/deferred/named-elements';
import type { Document } from '../../../dom/document';
import type { Element } from '../../../dom/element';
import { kOwnerDocument, kWatchers } from '../../../dom/internals';
import { watch, type Watcher } from '../../../dom/mutation/watchers';
import { rareDataIfAny, rareDataOf } from '../../../dom/rare-data';
import { isElement, rootOf } from '../../../dom/tree';
import type { HTMLFormElement } from './form';

declare module '../../../dom/rare-data' {
  interface RareData {
    /** @internal */
    parserOwner?: HTMLFormElement;
    /** @internal */
    parserOwned?: Element[];
  }
}

export function setParserOwner(control: Element, form: HTMLFormElement): void {
  rareDataOf(control).parserOwner = form;
  (rareDataOf(form).parserOwned ??= []).push(control);
  watch(form[kOwnerDocument], partings);
}

export function parserOwnerOf(control: Element): HTMLFormElement | null {
  return rareDataIfAny(control)?.parserOwner ?? null;
}

function forgetParserOwner(control: Element): void {
  if (parserOwnerOf(control) !== null) rareDataOf(control).parserOwner = undefined;
}

export function mayHaveParserOwners(document: Document): boolean {
  return document[kWatchers]?.all.includes(partings) ?? false;
}

function forgetIfParted(control: Element): void {
  const form = parserOwnerOf(control);
  if (form !== null && rootOf(form) !== rootOf(control)) forgetParserOwner(control);
}

function checkRemoved(element: Element): void {
  forgetIfParted(element);
  rareDataIfAny(element)?.parserOwned?.forEach(forgetIfParted);
}

const partings: Watcher = {
  removed(node: ChildNode) {
    if (!isElement(node)) return;
    checkRemoved(node);
    forEachElementNamed(node, null, checkRemoved);
  },
  attributeChanged(element, attribute) {
    if (attribute.name === 'form') forgetParserOwner(element);
  },
  adopted: (_root, _oldDocument, document) => watch(document, partings),
};
