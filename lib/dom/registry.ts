import { DOMImplementation } from './dom-implementation';
import { w3cRules } from './rules';
import { supportsFeature } from './supported-features';
import { splitOnWhiteSpace, toNullableString } from './web-idl';

export interface DOMImplementationList extends Iterable<DOMImplementation> {
  readonly length: number;
  item(index: number): DOMImplementation | null;
}

let implementation: DOMImplementation | undefined;

/** `request` lists features, each with a version or without: "XML 3.0 Traversal +Events 2.0". */
function supportsAll(request: string): boolean {
  const tokens = splitOnWhiteSpace(request);
  const isVersion = (token = ''): boolean => /^\d/.test(token);
  return tokens.every((token, index) => {
    const next = tokens[index + 1];
    return isVersion(token) || supportsFeature(token, isVersion(next) ? next : null);
  });
}

/** The way to documents that follow the `w3c` rules. https://www.w3.org/TR/DOM-Level-3-Core/core.html#Bootstrap */
export const DOMImplementationRegistry = {
  getDOMImplementation(features: string | null): DOMImplementation | null {
    if (!supportsAll(toNullableString(features) ?? '')) return null;
    return (implementation ??= new DOMImplementation(w3cRules));
  },

  getDOMImplementationList(features: string | null): DOMImplementationList {
    const found = DOMImplementationRegistry.getDOMImplementation(features);
    const list = found === null ? [] : [found];
    return Object.freeze(Object.assign(list, { item: (index: number) => list[index] ?? null }));
  },
};
