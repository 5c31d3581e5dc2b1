// The checkedness of an input and the selectedness of an option. Of the radio buttons in a group, or the options
// of a drop-down, only one can be on. No insertion is watched for that: each element notes when it was made or last
// turned on, and a reader that finds several on lets the latest win. So does a removal, or a loser would take the
// winner's place.
import { attributeValue } from '../../../dom/attribute-list';
import { forEachElementNamed } from '../../../dom/deferred/named-elements';
import type { Element } from '../../../dom/element';
import { kOwnerDocument } from '../../../dom/internals';
import { watch, type Watcher } from '../../../dom/mutation/watchers';
import { rareDataIfAny, rareDataOf } from '../../../dom/rare-data';
import { isElement } from '../../../dom/tree';
import type { XmlName } from '../../../xml/xml-name';
import { hasAttribute } from '../queries';

declare module '../../../dom/rare-data' {
  interface RareData {
    /** Undefined while the attribute decides. */
    isChosen?: boolean;
    /** Once it is set through its property or by a click, a change of the attribute no longer counts. */
    isChoiceDirty?: boolean;
  }
}

export const kChosenAt = Symbol('chosenAt');

/** Decides between an element that claims the choice and its rivals. */
export const kSettle = Symbol('settle');

export type Choice = Element & { [kChosenAt]: number; [kSettle](): void };

function settle(element: Element): void {
  (element as Partial<Choice>)[kSettle]?.();
}

const removals: Watcher = {
  beforeRemoval(node) {
    if (!isElement(node)) return;
    settle(node);
    forEachElementNamed(node, isChoiceName, settle);
  },
  adopted: (_root, _oldDocument, document) => watch(document, removals),
};

function isChoiceName({ localName }: XmlName): boolean {
  return localName === 'input' || localName === 'option';
}

/** Only a document in which something has claimed a choice pays for watching removals. */
export function noteClaim(element: Element): void {
  if (attributeValue(element, 'type') !== 'checkbox') watch(element[kOwnerDocument], removals);
}

let clock = 0;

export function nextChoiceTime(): number {
  return ++clock;
}

export function lastChoiceTime(): number {
  return clock;
}

/** The element's own claim, before its rivals are heard. */
export function claimsChoice(element: Choice, attribute: 'checked' | 'selected'): boolean {
  return rareDataIfAny(element)?.isChosen ?? hasAttribute(element, attribute);
}

export function setChoice(element: Choice, isChosen: boolean): void {
  rareDataOf(element).isChosen = isChosen;
  const time = nextChoiceTime();
  if (!isChosen) return;
  element[kChosenAt] = time;
  noteClaim(element);
}

export function setDirtyChoice(element: Choice, isChosen: boolean): void {
  setChoice(element, isChosen);
  rareDataOf(element).isChoiceDirty = true;
}

export function hasDirtyChoice(element: Choice): boolean {
  return rareDataIfAny(element)?.isChoiceDirty ?? false;
}

export function followAttribute(element: Choice): void {
  const data = rareDataIfAny(element);
  if (data?.isChosen !== undefined) data.isChosen = data.isChoiceDirty = undefined;
  element[kChosenAt] = nextChoiceTime();
  noteClaim(element);
}

/** Returns the one of the claimants that stays on, and turns the others off. */
export function keepLatest<Claimant extends Choice>(claimants: readonly Claimant[]): Claimant | null {
  if (claimants.length === 0) return null;
  const latest = claimants.reduce((best, other) => (other[kChosenAt] > best[kChosenAt] ? other : best));
  for (const other of claimants) if (other !== latest) setChoice(other, false);
  return latest;
}
