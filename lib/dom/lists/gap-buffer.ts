/** A list that is cheap to edit near the place where it was edited last. */
export class GapBuffer<Item> {
  /** The items past the gap, last first. */
  private readonly after: Item[] = [];

  constructor(private readonly before: Item[]) {}

  get length(): number {
    return this.before.length + this.after.length;
  }

  at(index: number): Item | undefined {
    const { before, after } = this;
    if (index < before.length) return before[index];
    return index < this.length ? after[this.length - 1 - index] : undefined;
  }

  /** Moves the gap to just after an item that is in the list, or to the start. Returns how far it went. */
  moveAfter(item: Item | null): number {
    const { before, after } = this;
    let distance = 0;
    if (item === null) distance = before.length;
    else while (before.at(-1 - distance) !== item && after.at(-1 - distance) !== item) distance++;
    if (item !== null && after.at(-1 - distance) === item) {
      for (let i = 0; i <= distance; i++) before.push(after.pop()!);
    } else {
      for (let i = 0; i < distance; i++) after.push(before.pop()!);
    }
    return distance;
  }

  insert(items: readonly Item[]): void {
    for (const item of items) this.before.push(item);
  }

  /** Removes the items just before the gap. */
  remove(count: number): void {
    this.before.length -= count;
  }
}
