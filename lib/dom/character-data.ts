import { ChildNode } from './child-node';
import type { Document } from './document';
import { fail } from './dom-exception';
import { kFlags, kNextSibling, kOwnerNode, kPreviousSibling, kSource, kValue } from './internals';
import { ChildNodeMixin, ElementSiblingsMixin, UnnamedNodeMixin } from './mixins';
import { checkOffset, replaceData, setData } from './mutation/data';
import { NodeImpl } from './node';
import { NO_SOURCE } from './source-position';
import { rulesOf } from './tree';
import {
  defineInterface,
  illegalConstructor,
  include,
  inheritDirectly,
  nullToEmptyString,
  requireArguments,
  toDomString,
  toUnsignedLong,
} from './web-idl';

/** https://dom.spec.whatwg.org/#interface-characterdata */
export abstract class CharacterData extends ChildNode {
  declare [kValue]: string;

  /** @internal */
  constructor(nodeType: number, data: string, document: Document) {
    super();
    if (document === undefined) illegalConstructor();
    this[kFlags] = nodeType;
    this[kOwnerNode] = document;
    this[kPreviousSibling] = null;
    this[kNextSibling] = null;
    this[kValue] = data;
    this[kSource] = NO_SOURCE;
  }

  get data(): string {
    return this[kValue];
  }

  set data(value: string) {
    setData(this, nullToEmptyString(value));
  }

  get length(): number {
    return this[kValue].length;
  }

  substringData(offset: number, count: number): string {
    requireArguments(arguments.length, 2, 'substringData');
    const start = checkOffset(this, toUnsignedLong(offset));
    return this[kValue].slice(start, start + toCount(this, count));
  }

  appendData(data: string): void {
    requireArguments(arguments.length, 1, 'appendData');
    const text = toDomString(data);
    replaceData(this, this[kValue].length, 0, text);
  }

  insertData(offset: number, data: string): void {
    requireArguments(arguments.length, 2, 'insertData');
    replaceData(this, toUnsignedLong(offset), 0, toDomString(data));
  }

  deleteData(offset: number, count: number): void {
    requireArguments(arguments.length, 2, 'deleteData');
    replaceData(this, toUnsignedLong(offset), toCount(this, count), '');
  }

  replaceData(offset: number, count: number, data: string): void {
    requireArguments(arguments.length, 3, 'replaceData');
    replaceData(this, toUnsignedLong(offset), toCount(this, count), toDomString(data));
  }
}

export interface CharacterData extends ChildNodeMixin, ElementSiblingsMixin {
  get ownerDocument(): Document;
}

inheritDirectly(CharacterData, NodeImpl);
include(CharacterData, ChildNodeMixin, ElementSiblingsMixin, UnnamedNodeMixin);
defineInterface(CharacterData, 'CharacterData');

function toCount(node: CharacterData, count: number): number {
  if (count < 0 && rulesOf(node).refusesNegativeCounts)
    fail('IndexSizeError', `The count ${count} is negative`);
  return toUnsignedLong(count);
}
