import { toDomString, wrongType } from '../web-idl';
import type { Mutation } from './mutation-record';

export interface MutationObserverInit {
  childList?: boolean;
  attributes?: boolean;
  characterData?: boolean;
  subtree?: boolean;
  attributeOldValue?: boolean;
  characterDataOldValue?: boolean;
  attributeFilter?: Iterable<string>;
}

/** What one call of `observe` asks for. https://dom.spec.whatwg.org/#dom-mutationobserver-observe */
export class ObserverOptions {
  readonly subtree: boolean;
  private readonly childList: boolean;
  private readonly attributes: boolean;
  private readonly characterData: boolean;
  private readonly attributeOldValue: boolean;
  private readonly characterDataOldValue: boolean;
  private readonly attributeFilter: ReadonlySet<string> | undefined;

  constructor(init: MutationObserverInit) {
    const { attributeFilter, attributeOldValue, attributes, characterData, characterDataOldValue } = init;
    this.attributeFilter = attributeFilter === undefined ? undefined : toNames(attributeFilter);
    this.attributeOldValue = Boolean(attributeOldValue);
    this.attributes = givenOr(attributes, attributeOldValue !== undefined || attributeFilter !== undefined);
    this.characterData = givenOr(characterData, characterDataOldValue !== undefined);
    this.characterDataOldValue = Boolean(characterDataOldValue);
    this.childList = Boolean(init.childList);
    this.subtree = Boolean(init.subtree);

    if (!this.childList && !this.attributes && !this.characterData) {
      throw new TypeError('observe needs one of "childList", "attributes" and "characterData" to be true');
    }
    if (!this.attributes && (attributeOldValue || attributeFilter)) {
      throw new TypeError('With "attributeOldValue" or "attributeFilter", "attributes" cannot be false');
    }
    if (!this.characterData && characterDataOldValue) {
      throw new TypeError('With "characterDataOldValue", "characterData" cannot be false');
    }
  }

  covers({ type, attributeName, attributeNamespace }: Mutation): boolean {
    if (!this[type]) return false;
    if (type !== 'attributes' || this.attributeFilter === undefined) return true;
    return attributeNamespace === null && this.attributeFilter.has(attributeName!);
  }

  wantsOldValue({ type }: Mutation): boolean {
    return type === 'attributes' ? this.attributeOldValue : this.characterDataOldValue;
  }
}

function givenOr(value: unknown, fallback: boolean): boolean {
  return value === undefined ? fallback : Boolean(value);
}

function toNames(names: Iterable<unknown>): Set<string> {
  if (Object(names) !== names || !(Symbol.iterator in names))
    wrongType(names, 'a list of names', '"attributeFilter"');
  return new Set(Array.from(names, toDomString));
}
