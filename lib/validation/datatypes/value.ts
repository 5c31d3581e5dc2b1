import type { SimpleType } from './simple-type';

/** A valid value of a simple type. */
export class Value {
  constructor(
    /** An atomic or list type: for a union, the member that took the value. */
    readonly type: SimpleType,
    /** With its white space normalised. */
    readonly text: string,
    /** What the type's primitive parsed, or a list's items. */
    readonly data: unknown,
  ) {}

  /** The items of a list, or this value alone. */
  get items(): readonly Value[] {
    return this.type.variety === 'list' ? (this.data as Value[]) : [this];
  }

  /** The same string for equal values, whatever their types. No XML text holds its separators. */
  get key(): string {
    if (this.type.variety === 'list') return this.items.map((item) => item.key).join('\uFFFF');
    const { primitive } = this.type;
    return `${primitive.name}:${primitive.key(this.data)}`;
  }
}

/** Why a text is not a valid value. */
export class Invalid {
  constructor(
    /** The rule's name in the Recommendation. */
    readonly code: string,
    private readonly text: string,
    /** A function, because a union discards most of these unread. */
    private readonly explain: () => string,
  ) {}

  get message(): string {
    return `${quote(this.text)} ${this.explain()}`;
  }
}

export function shorten(text: string): string {
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}

export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}

/** How many items of a list a message shows, and how many missing attributes of one element are reported. */
export const MOST_LISTED = 20;

/** Joins choices as "a, b or c", and leaves out the end of a long list, which it does not even spell. */
export function listChoices<Choice>(
  choices: readonly Choice[],
  spell: (choice: Choice) => string = String,
): string {
  const count = choices.length > MOST_LISTED ? MOST_LISTED - 1 : choices.length;
  const shown = choices.slice(0, count).map((choice) => spell(choice));
  if (count < choices.length) shown.push(`${choices.length - count} others`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}` : shown.join();
}
