// Logically adjacent text, which runs on through entity references.
// https://www.w3.org/TR/DOM-Level-3-Core/glossary.html#dt-logically-adjacent-text-nodes
import type { ChildNode } from './child-node';
import { describe } from './describe';
import { fail } from './dom-exception';
import { READONLY } from './flags';
import { kCopy, kFlags, kNextSibling, kValue } from './internals';
import { announceRemovals, insert, remove } from './mutation/children';
import { setData } from './mutation/data';
import { batch } from './mutation/reactions';
import { ensureWritable } from './mutation/validity';
import { submitChildEdit } from './mutation/veto';
import type { NodeImpl } from './node';
import { ENTITY_REFERENCE_NODE } from './node-type';
import type { Text } from './text';
import * as tree from './tree';

interface Direction {
  sibling(node: NodeImpl): ChildNode | null;
  entry(node: NodeImpl): ChildNode | null;
}

const forwards: Direction = { sibling: (node) => node[kNextSibling], entry: tree.firstChildOf };
const backwards: Direction = { sibling: tree.previousSiblingOf, entry: tree.lastChildOf };

function isReference(node: NodeImpl | null): boolean {
  return node !== null && tree.typeOf(node) === ENTITY_REFERENCE_NODE;
}

function neighbourOf(start: NodeImpl, { sibling, entry }: Direction): Text | null {
  for (let node = start; ;) {
    while (sibling(node) === null && isReference(tree.parentOf(node))) node = tree.parentOf(node)!;
    const next = sibling(node);
    if (next === null) return null;
    node = next;
    while (isReference(node) && entry(node) !== null) node = entry(node)!;
    if (!isReference(node)) return tree.isText(node) ? node : null;
  }
}

function adjacentTextOf(text: Text): Text[] {
  const run = [text];
  for (let node = neighbourOf(text, backwards); node !== null; node = neighbourOf(node, backwards))
    run.push(node);
  run.reverse();
  for (let node = neighbourOf(text, forwards); node !== null; node = neighbourOf(node, forwards))
    run.push(node);
  return run;
}

export function wholeTextOf(text: Text): string {
  return adjacentTextOf(text)
    .map((node) => node[kValue])
    .join('');
}

/** Read-only text goes by removing the outermost reference that it came from. */
function removableHolderOf(text: Text): ChildNode {
  let holder: ChildNode = text;
  while (isReference(tree.parentOf(holder))) holder = tree.parentOf(holder)!;
  return holder;
}

function ensureOnlyText(holder: NodeImpl): void {
  for (let node: NodeImpl | null = holder; node !== null; node = tree.following(node, holder)) {
    if (!tree.isText(node) && !isReference(node)) {
      fail(
        'NoModificationAllowedError',
        `Cannot replace the text of ${describe(holder)}, which also holds ${describe(node)}`,
      );
    }
  }
}

/** The nodes that hold the whole text, once it is known that they can be replaced. */
function checkedHoldersOf(text: Text, content: string): ChildNode[] {
  const holders = [...new Set(adjacentTextOf(text).map(removableHolderOf))];
  const parent = tree.parentOf(holders[0]);
  ensureWritable(parent ?? text);
  holders.forEach(ensureOnlyText);
  if (parent !== null)
    submitChildEdit(parent, tree.documentOf(text).createTextNode(content), holders[0], holders);
  return holders;
}

/** https://www.w3.org/TR/DOM-Level-3-Core/core.html#Text3-replaceWholeText */
export function replaceWholeText(text: Text, content: string): Text | null {
  let holders = checkedHoldersOf(text, content);
  const leaving = holders.filter((holder) => holder !== text || content === '');
  if (announceRemovals(leaving)) holders = checkedHoldersOf(text, content);
  const parent = tree.parentOf(holders[0]);
  return batch(() => {
    const recipient =
      content === '' ? null : text[kFlags] & READONLY ? text[kCopy](tree.documentOf(text)) : text;
    if (recipient !== null) setData(recipient, content);
    if (recipient !== null && recipient !== text) insert(parent!, recipient, holders[0]);
    for (const holder of holders) if (holder !== recipient) remove(holder);
    return recipient;
  });
}
