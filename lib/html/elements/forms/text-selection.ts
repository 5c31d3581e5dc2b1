// https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#textFieldSelection
import { fail } from '../../../dom/dom-exception';
import type { Element } from '../../../dom/element';
import { fire } from '../../../dom/events/dispatch';
import { rareDataIfAny, rareDataOf } from '../../../dom/rare-data';
import { requireArguments, toDomString, toUnsignedLong } from '../../../dom/web-idl';
import { queueTask } from '../tasks';

interface TextSelection {
  readonly start: number;
  readonly end: number;
  readonly direction: string;
}

declare module '../../../dom/rare-data' {
  interface RareData {
    /** Undefined while an input's attribute or a textarea's text decides. */
    dirtyValue?: string;
    textSelection?: TextSelection;
  }
}

/** Whether the control has a selection at present. */
export const kHasSelection = Symbol('hasSelection');
/** The control's value, which a framework cannot intercept as it does `value`. */
export const kText = Symbol('text');

type TextControl = Element & { [kHasSelection](): boolean; [kText](): string };

const asControl = (mixin: object): TextControl => mixin as TextControl;

/** A new value puts the cursor at its end. */
export function setDirtyValue(control: TextControl, value: string): void {
  const data = rareDataOf(control);
  const oldValue = control[kText]();
  data.dirtyValue = value;
  data.dirtyValue = control[kText]();
  const { length } = data.dirtyValue;
  if (data.dirtyValue !== oldValue) data.textSelection = { start: length, end: length, direction: 'none' };
}

function selectionOf(control: TextControl): TextSelection | null {
  if (!control[kHasSelection]()) return null;
  const { start = 0, end = 0, direction = 'none' } = rareDataIfAny(control)?.textSelection ?? {};
  const { length } = control[kText]();
  return { start: Math.min(start, length), end: Math.min(end, length), direction };
}

function requireSelection(control: TextControl): TextSelection {
  return selectionOf(control) ?? fail('InvalidStateError', 'An input of this type has no selection');
}

function select(control: TextControl, from: unknown, to: unknown, way?: unknown): void {
  const old = requireSelection(control);
  const end = Math.min(toUnsignedLong(to), control[kText]().length);
  const start = Math.min(toUnsignedLong(from), end);
  const direction = way === 'forward' || way === 'backward' ? way : 'none';
  rareDataOf(control).textSelection = { start, end, direction };
  if (start !== old.start || end !== old.end || direction !== old.direction) {
    queueTask(control, () => fire(control, 'select', { bubbles: true }));
  }
}

export abstract class SelectableText {
  get selectionStart(): number | null {
    return selectionOf(asControl(this))?.start ?? null;
  }

  set selectionStart(start: number | null) {
    const { end, direction } = requireSelection(asControl(this));
    select(asControl(this), start, Math.max(toUnsignedLong(start), end), direction);
  }

  get selectionEnd(): number | null {
    return selectionOf(asControl(this))?.end ?? null;
  }

  set selectionEnd(end: number | null) {
    const { start, direction } = requireSelection(asControl(this));
    select(asControl(this), start, end, direction);
  }

  get selectionDirection(): string | null {
    return selectionOf(asControl(this))?.direction ?? null;
  }

  set selectionDirection(direction: string | null) {
    const { start, end } = requireSelection(asControl(this));
    select(asControl(this), start, end, direction);
  }

  select(): void {
    const control = asControl(this);
    if (control[kHasSelection]()) select(control, 0, control[kText]().length);
  }

  setSelectionRange(start: number | null, end: number | null, direction?: string): void {
    requireArguments(arguments.length, 2, 'setSelectionRange');
    select(asControl(this), start, end, direction);
  }

  setRangeText(replacement: string, start?: number, end?: number, mode = 'preserve'): void {
    requireArguments(arguments.length, arguments.length > 1 ? 3 : 1, 'setRangeText');
    const control = asControl(this);
    const old = requireSelection(control);
    const bounds = arguments.length > 1 ? [start, end].map(toUnsignedLong) : [old.start, old.end];
    if (bounds[0] > bounds[1]) fail('IndexSizeError', `The start ${bounds[0]} is after the end ${bounds[1]}`);
    const value = control[kText]();
    const text = toDomString(replacement);
    const [from, to] = bounds.map((offset) => Math.min(offset, value.length));
    const after = from + text.length;
    const kept = (offset: number, ifReplaced: number): number =>
      offset > to ? offset + after - to : offset > from ? ifReplaced : offset;
    const selections = new Map([
      ['select', [from, after]],
      ['start', [from, from]],
      ['end', [after, after]],
      ['preserve', [kept(old.start, from), kept(old.end, after)]],
    ]);
    const selection = selections.get(mode);
    if (selection === undefined) throw new TypeError(`"${mode}" is none of select, start, end and preserve`);
    rareDataOf(control).dirtyValue = value.slice(0, from) + text + value.slice(to);
    select(control, selection[0], selection[1]);
  }
}
