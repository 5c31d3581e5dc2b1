/** https://www.w3.org/TR/DOM-Level-3-Core/core.html#DOMStringList */
export interface DOMStringList extends ReadonlyArray<string> {
  item(index: number): string | null;
  contains(text: string): boolean;
}

/** @internal */
export function toStringList(texts: Iterable<string>): DOMStringList {
  const list = [...texts];
  return Object.freeze(
    Object.defineProperties(list, {
      item: { value: (index: number) => list[index >>> 0] ?? null },
      contains: { value: (text: string) => list.includes(text) },
    }),
  ) as DOMStringList;
}
