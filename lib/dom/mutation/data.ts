// Editing character data. https://dom.spec.whatwg.org/#concept-cd-replace
import type { CharacterData } from '../character-data';
import { describe } from '../describe';
import { fail } from '../dom-exception';
import { IGNORABLE_WS, REACTS } from '../flags';
import {
  kChildrenChanged,
  kCopy,
  kFlags,
  kNextSibling,
  kValue,
  kValueChanges,
  kWatchers,
} from '../internals';
import type { Text } from '../text';
import { documentOf, parentOf } from '../tree';
import { insert } from './children';
import { batch, runReactions } from './reactions';
import { ensureWritable } from './validity';
import { vetoOver } from './veto';

export function checkOffset(node: CharacterData, offset: number): number {
  const { length } = node[kValue];
  if (offset > length) {
    fail('IndexSizeError', `The offset ${offset | 0} is outside ${describe(node)} of length ${length}`);
  }
  return offset;
}

export function setData(node: CharacterData, data: string): void {
  replaceData(node, 0, node[kValue].length, data);
}

export function replaceData(node: CharacterData, offset: number, count: number, data: string): void {
  ensureWritable(node);
  const oldData = node[kValue];
  const end = Math.min(checkOffset(node, offset) + count, oldData.length);
  const newData = oldData.slice(0, offset) + data + oldData.slice(end);
  vetoOver(node)?.data(node, newData);
  node[kValue] = newData;
  node[kFlags] &= ~IGNORABLE_WS;

  const document = documentOf(node);
  const parent = parentOf(node);
  document[kValueChanges]++;
  document[kWatchers]?.dataReplaced(node, offset, end - offset, data.length, oldData);
  if (parent !== null && parent[kFlags] & REACTS) parent[kChildrenChanged]();
  runReactions();
}

/** https://dom.spec.whatwg.org/#concept-text-split */
export function splitText(node: Text, offset: number): Text {
  ensureWritable(node);
  const document = documentOf(node);
  const parent = parentOf(node);
  const tail = node[kCopy](document);
  tail[kValue] = node[kValue].slice(checkOffset(node, offset));
  batch(() => {
    if (parent !== null) {
      insert(parent, tail, node[kNextSibling]);
      document[kWatchers]?.textSplit(node, tail, offset);
    }
    replaceData(node, offset, tail[kValue].length, '');
  });
  return tail;
}
