// Which options a select has, and which of them are selected.
// https://html.spec.whatwg.org/multipage/form-elements.html#selectedness-setting-algorithm
import type { Element } from '../../../dom/element';
import { kOwnerDocument } from '../../../dom/internals';
import { LiveSearch } from '../../../dom/lists/search-result';
import { enclosingElementOf } from '../../../dom/tree';
import { editCountOf, membersOf, sameObject, searchFor, where } from '../lists';
import { htmlNameOf } from '../queries';
import * as choice from './choice';
import { isDisabled } from './disabled';
import type { HTMLOptionElement } from './option';
import type { HTMLSelectElement } from './select';

/** https://html.spec.whatwg.org/multipage/form-elements.html#option-element-nearest-ancestor-select */
export function selectOf(option: Element): HTMLSelectElement | null {
  let groups = 0;
  for (let above = enclosingElementOf(option); above !== null; above = enclosingElementOf(above)) {
    const name = htmlNameOf(above);
    if (name === 'select') return above as HTMLSelectElement;
    if (/^(?:datalist|hr|option)$/.test(name) || (name === 'optgroup' && ++groups > 1)) break;
  }
  return null;
}

export class Selectedness {
  readonly options: LiveSearch<HTMLOptionElement>;
  /** The selected options as they last were, and the counts of edits and choices at that time. */
  private known: { selected: HTMLOptionElement[]; edits: number; time: number } | null = null;
  /** How many options there were when a script chose none of them. */
  private countWhenCleared = -1;

  constructor(private readonly select: HTMLSelectElement) {
    const isOwn = (option: Element): boolean => selectOf(option) === select;
    this.options = new LiveSearch(select, where(searchFor(['option']), 'options', isOwn));
  }

  static of(select: HTMLSelectElement): Selectedness {
    return sameObject(select, 'selectedness', () => new Selectedness(select));
  }

  get selected(): readonly HTMLOptionElement[] {
    const edits = editCountOf(this.select[kOwnerDocument]);
    if (this.known?.edits !== edits || this.known.time !== choice.lastChoiceTime()) {
      this.known = { selected: this.settle(), edits, time: choice.lastChoiceTime() };
    }
    return this.known.selected;
  }

  isSelected(option: HTMLOptionElement): boolean {
    return this.select.multiple ? choice.claimsChoice(option, 'selected') : this.selected[0] === option;
  }

  /** As `option.selected` is set. */
  set(option: HTMLOptionElement, isSelected: boolean): void {
    // A rival that has already lost must not take this option's place.
    if (!isSelected && choice.claimsChoice(option, 'selected')) this.isSelected(option);
    choice.setDirtyChoice(option, isSelected);
    this.askForReset();
  }

  /** Leaves nothing selected for null, even in a drop-down. */
  selectOnly(chosen: HTMLOptionElement | null): void {
    for (const option of this.selected) choice.setChoice(option, false);
    if (chosen !== null) choice.setDirtyChoice(chosen, true);
    this.countWhenCleared = chosen === null ? this.options.length : -1;
    this.known = null;
  }

  askForReset(): void {
    this.countWhenCleared = -1;
    this.known = null;
  }

  private settle(): HTMLOptionElement[] {
    const options = membersOf(this.options);
    const claimants = options.filter((option) => choice.claimsChoice(option, 'selected'));
    if (this.select.multiple) return claimants;
    if (claimants.length > 0) return [choice.keepLatest(claimants)!];
    const needsOne = this.select.size <= 1 && options.length !== this.countWhenCleared;
    const first = needsOne ? options.find((option) => !isDisabled(option)) : undefined;
    if (first === undefined) return [];
    choice.setChoice(first, true);
    // Any option that is selected on purpose beats this one.
    first[choice.kChosenAt] = 0;
    return [first];
  }
}
