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
  /** When a script chose none of the options, and how many there were. It holds until they change. */
  private cleared: { time: number; count: number } | null = null;
  private hasSettled = false;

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
      this.hasSettled = true;
    }
    return this.known.selected;
  }

  isSelected(option: HTMLOptionElement): boolean {
    const claims = choice.claimsChoice(option, 'selected');
    if (this.select.multiple) return claims;
    // While the last winner stands, an option with no claim cannot be the default. That spares a loop the search.
    const winner = this.known?.selected[0];
    if (!claims && winner && choice.claimsChoice(winner, 'selected') && selectOf(winner) === this.select)
      return false;
    return this.selected[0] === option;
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
    this.cleared = chosen === null ? { time: choice.lastChoiceTime(), count: this.options.length } : null;
    this.known = null;
  }

  askForReset(): void {
    this.cleared = null;
    this.known = null;
  }

  private settle(): HTMLOptionElement[] {
    const options = membersOf(this.options);
    const claimants = options.filter((option) => choice.claimsChoice(option, 'selected'));
    if (this.select.multiple) return claimants;
    if (claimants.length > 0) return [choice.keepLatest(claimants)!];
    const fallback =
      this.select.size > 1 || this.staysCleared(options) ? undefined : this.defaultAmong(options);
    if (fallback === undefined) return [];
    choice.setChoice(fallback, true);
    // Any option that is selected on purpose beats this one.
    fallback[choice.kChosenAt] = 0;
    return [fallback];
  }

  private staysCleared(options: HTMLOptionElement[]): boolean {
    const { cleared } = this;
    return (
      cleared?.count === options.length && options.every((option) => option[choice.kChosenAt] <= cleared.time)
    );
  }

  /** A browser selects the first option to arrive, and keeps it when another is put in front. */
  private defaultAmong(options: HTMLOptionElement[]): HTMLOptionElement | undefined {
    const enabled = options.filter((option) => !isDisabled(option));
    if (this.hasSettled || enabled.length === 0) return enabled[0];
    return enabled.reduce((oldest, other) =>
      other[choice.kChosenAt] < oldest[choice.kChosenAt] ? other : oldest,
    );
  }
}
