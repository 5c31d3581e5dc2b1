import { defineInterface, illegalConstructor, toNamespace, toUnsignedLong } from '../../dom/web-idl';

/**
 * A name, or a wildcard: `##any`; `##other`, with the namespace that it excludes; or a null name, for any name
 * in the namespace.
 */
export interface ListedName {
  readonly namespaceURI: string | null;
  readonly name: string | null;
}

/** https://www.w3.org/TR/DOM-Level-3-Core/core.html#NameList */
export class NameList implements Iterable<ListedName> {
  readonly #names: readonly ListedName[];

  /** @internal */
  constructor(names: readonly ListedName[]) {
    if (names === undefined) illegalConstructor();
    const distinct = new Map(
      names.map(({ namespaceURI, name }) => [`${name ?? ''} ${namespaceURI ?? ''}`, { namespaceURI, name }]),
    );
    this.#names = [...distinct.values()];
  }

  get length(): number {
    return this.#names.length;
  }

  getName(index: number): string | null {
    return this.#names[toUnsignedLong(index)]?.name ?? null;
  }

  getNamespaceURI(index: number): string | null {
    return this.#names[toUnsignedLong(index)]?.namespaceURI ?? null;
  }

  contains(name: string): boolean {
    return this.#names.some((listed) => listed.name === name);
  }

  containsNS(namespaceURI: string | null, name: string | null): boolean {
    return this.#names.some(
      (listed) => listed.name === name && listed.namespaceURI === toNamespace(namespaceURI),
    );
  }

  [Symbol.iterator](): Iterator<ListedName> {
    return this.#names.values();
  }
}
defineInterface(NameList, 'NameList');
