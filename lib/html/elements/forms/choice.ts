// The checkedness of an input and the selectedness of an option. Of the radio buttons in a group, or the options
// of a drop-down, only one can be on. No insertion is watched for that: each element notes when it was made or last
// turned on, and a reader that finds several on lets the latest win.
import type { Element } from '../../../dom/element';
import { rareDataIfAny, rareDataOf } from '../../../dom/rare-data';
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

export type Choice = Element & { [kChosenAt]: number };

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
  if (isChosen) element[kChosenAt] = time;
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
}

/** Returns the one of the claimants that stays on, and turns the others off. */
export function keepLatest<Claimant extends Choice>(claimants: readonly Claimant[]): Claimant | null {
  if (claimants.length === 0) return null;
  const latest = claimants.reduce((best, other) => (other[kChosenAt] > best[kChosenAt] ? other : best));
  for (const other of claimants) if (other !== latest) setChoice(other, false);
  return latest;
}
