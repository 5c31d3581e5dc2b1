import { copyOf } from '../../xml/strings';

/** The IDs of a document read from start to end, and the references that still wait for theirs. */
export class IdTable<Place> {
  private readonly ids = new Set<string>();
  private readonly waiting = new Map<string, Place[]>();

  has(id: string): boolean {
    return this.ids.has(id);
  }

  add(id: string): void {
    this.ids.add(copyOf(id));
    this.waiting.delete(id);
  }

  await(id: string, place: Place): void {
    const places = this.waiting.get(id);
    if (places === undefined) this.waiting.set(copyOf(id), [place]);
    else places.push(place);
  }

  *unresolved(): Generator<[id: string, place: Place]> {
    for (const [id, places] of this.waiting) for (const place of places) yield [id, place];
  }
}
