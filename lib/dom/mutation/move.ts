import { describe } from '../describe';
import { fail } from '../dom-exception';
import { kNextSibling } from '../internals';
import type { NodeImpl } from '../node';
import type { ParentNode } from '../parent-node';
import { isCharacterData, isElement, parentOf, shadowIncludingRootOf } from '../tree';
import { attach, detach, reportChange } from './children';
import { runReactions } from './reactions';
import { ensureDocumentShape, ensureInsertable } from './validity';
import { submitChildEdit } from './veto';

/** Moves a node within its tree, keeping the state that a removal would reset. https://dom.spec.whatwg.org/#move */
export function moveBefore(parent: ParentNode, node: NodeImpl, child: NodeImpl | null): void {
  const before = child === node ? node[kNextSibling] : child;
  if (shadowIncludingRootOf(parent) !== shadowIncludingRootOf(node)) {
    fail('HierarchyRequestError', `Cannot move ${describe(node)} to another tree: use insertBefore`);
  }
  ensureInsertable(parent, node, before);
  if (!isElement(node) && !isCharacterData(node)) {
    fail('HierarchyRequestError', `Cannot move ${describe(node)}: only elements and character data move`);
  }
  ensureDocumentShape(parent, [node], before, []);
  submitChildEdit(parent, node, before, null);

  const oldParent = parentOf(node)!;
  const oldNext = node[kNextSibling];
  detach(oldParent, node, true);
  reportChange(oldParent, [], [node], oldNext);
  attach(parent, node, before, true);
  reportChange(parent, [node], [], before);
  runReactions();
}
