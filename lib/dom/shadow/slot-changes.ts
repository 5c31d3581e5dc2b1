// https://dom.spec.whatwg.org/#signaling-slot-change
import type { Attr } from '../attr';
import type { ChildNode } from '../child-node';
import type { Document } from '../document';
import type { Element } from '../element';
import { fire } from '../events/dispatch';
import { kName } from '../internals';
import { watch, type Watcher } from '../mutation/watchers';
import type { NodeImpl } from '../node';
import { afterObservers } from '../observers/delivery';
import type { ParentNode } from '../parent-node';
import { rareDataOf } from '../rare-data';
import { childrenOf, firstChildOf, parentOf, rootOf } from '../tree';
import { isShadowRoot, type ShadowRoot, shadowRootOf } from './shadow-root';
import * as slots from './slots';

const signalled = new Set<Element>();

function signal(slot: Element | null | undefined): void {
  if (slot == null) return;
  if (signalled.size === 0) afterObservers(fireSlotChanges);
  signalled.add(slot);
}

function fireSlotChanges(): void {
  const changed = [...signalled];
  signalled.clear();
  for (const slot of changed) fire(slot, 'slotchange', { bubbles: true });
}

/** A document that has, or once had, a shadow root needs this. */
export function watchSlots(document: Document): void {
  watch(document, slotWatcher);
}

/** For a shadow root that a parser or a clone has filled without telling the watcher. */
export function assignSlottables(root: ShadowRoot): void {
  slots.indexSlots(root);
  for (const child of childrenOf(root.host)) signal(slots.assignedSlotOf(child));
}

/** https://html.spec.whatwg.org/multipage/scripting.html#dom-slot-assign */
export function assignManually(slot: Element, nodes: readonly ChildNode[]): void {
  const affected = new Set([slot, ...nodes.flatMap((node) => rareDataOf(node).manualSlot ?? [])]);
  const before = Array.from(affected, (it) => [it, slots.assignedNodesOf(it)] as const);
  for (const node of rareDataOf(slot).manualNodes ?? []) rareDataOf(node).manualSlot = undefined;
  for (const node of new Set(nodes)) {
    const data = rareDataOf(node);
    if (data.manualSlot !== undefined) rareDataOf(data.manualSlot).manualNodes!.delete(node);
    data.manualSlot = slot;
  }
  rareDataOf(slot).manualNodes = new Set(nodes);
  for (const [other, old] of before) {
    const now = slots.assignedNodesOf(other);
    if (now.length !== old.length || now.some((node, index) => node !== old[index])) signal(other);
  }
}

const slotWatcher: Watcher = {
  removing(node: ChildNode, parent: ParentNode): void {
    childChanged(node, parent);
    if (shadowTreeWithSlots(node, parent)?.slotAssignment === 'manual') signalFilled(node);
  },

  removed(node: ChildNode, parent: ParentNode): void {
    const root = shadowTreeWithSlots(node, parent);
    if (root?.slotAssignment === 'named') reassign(root);
  },

  inserted(node: ChildNode, parent: ParentNode): void {
    const root = shadowTreeWithSlots(node, parent);
    if (root?.slotAssignment === 'manual') signalFilled(node);
    else if (root !== null) reassign(root);
    childChanged(node, parent);
  },

  attributeChanged(element: Element, attribute: Attr, oldValue: string | null, value: string | null): void {
    const { localName, namespaceURI } = attribute[kName];
    if (namespaceURI !== null || (oldValue ?? '') === (value ?? '')) return;
    if (localName === 'slot') {
      const root = shadowRootOf(parentOf(element) ?? element);
      if (root?.slotAssignment !== 'named' || root.host === element) return;
      for (const name of [oldValue, value]) signal(slots.slotsByName(root).get(name ?? ''));
    } else if (localName === 'name' && slots.isSlot(element)) {
      const root = rootOf(element);
      if (isShadowRoot(root) && root.slotAssignment === 'named') reassign(root);
    }
  },
};

/** A child of a host changes what its slot shows, and so does a child of a slot that has nothing assigned. */
function childChanged(node: ChildNode, parent: ParentNode): void {
  signal(slots.assignedSlotOf(node));
  if (slots.isSlot(parent) && isShadowRoot(rootOf(parent)) && slots.assignedNodesOf(parent).length === 0) {
    signal(parent);
  }
}

/** The shadow root above `parent`, provided that `node` is or holds a slot. */
function shadowTreeWithSlots(node: NodeImpl, parent: ParentNode): ShadowRoot | null {
  if (firstChildOf(node) === null && !slots.isSlot(node)) return null;
  const root = rootOf(parent);
  return isShadowRoot(root) && slots.slotsIn(node).length > 0 ? root : null;
}

function signalFilled(subtree: NodeImpl): void {
  for (const slot of slots.slotsIn(subtree)) if (slots.assignedNodesOf(slot).length > 0) signal(slot);
}

function reassign(root: ShadowRoot): void {
  const before = slots.slotsByName(root);
  const after = slots.indexSlots(root);
  for (const name of new Set(childrenOf(root.host).filter(slots.isSlottable).map(slots.wantedSlotName))) {
    if (before.get(name) !== after.get(name)) [before, after].forEach((it) => signal(it.get(name)));
  }
}
