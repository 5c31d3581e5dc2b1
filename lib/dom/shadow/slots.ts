// Which slot each child of a host is assigned to. It is worked out from the tree when asked for.
// https://dom.spec.whatwg.org/#finding-slots-and-slotables
import { HTML_NAMESPACE } from '../../xml/namespaces';
import { attributeValue } from '../attribute-list';
import type { ChildNode } from '../child-node';
import type { Element } from '../element';
import { kHost, kName } from '../internals';
import type { NodeImpl } from '../node';
import { rareDataIfAny, rareDataOf } from '../rare-data';
import { childrenOf, following, isElement, isText, parentOf, rootOf } from '../tree';
import { isShadowRoot, type ShadowRoot, shadowRootOf } from './shadow-root';

declare module '../rare-data' {
  interface RareData {
    /** On a shadow root: the first slot of each name. */
    slotsByName?: ReadonlyMap<string, Element>;
    /** On a slot: what `assign` gave it. */
    manualNodes?: Set<ChildNode>;
    manualSlot?: Element;
  }
}

export function isSlot(node: NodeImpl): node is Element {
  return isElement(node) && node[kName].localName === 'slot' && node[kName].namespaceURI === HTML_NAMESPACE;
}

export function isSlottable(node: NodeImpl): boolean {
  return isElement(node) || isText(node);
}

/** The node too, if it is one. */
export function slotsIn(root: NodeImpl): Element[] {
  const slots: Element[] = [];
  for (let node: NodeImpl | null = root; node !== null; node = following(node, root)) {
    if (isSlot(node)) slots.push(node);
  }
  return slots;
}

const NO_SLOTS: ReadonlyMap<string, Element> = new Map();

export function slotsByName(root: ShadowRoot): ReadonlyMap<string, Element> {
  return rareDataOf(root).slotsByName ?? NO_SLOTS;
}

/** Follows each edit that involves a slot. */
export function indexSlots(root: ShadowRoot): ReadonlyMap<string, Element> {
  const lastFirst = slotsIn(root).reverse();
  return (rareDataOf(root).slotsByName = new Map(
    lastFirst.map((slot) => [attributeValue(slot, 'name') ?? '', slot]),
  ));
}

export function wantedSlotName(node: NodeImpl): string {
  return (isElement(node) ? attributeValue(node, 'slot') : null) ?? '';
}

/** In an open or a closed shadow root. */
export function assignedSlotOf(node: NodeImpl): Element | null {
  const parent = parentOf(node);
  const root = parent && shadowRootOf(parent);
  if (root === null || !isSlottable(node)) return null;
  if (root.slotAssignment === 'named') return slotsByName(root).get(wantedSlotName(node)) ?? null;
  const slot = rareDataIfAny(node)?.manualSlot;
  return slot !== undefined && rootOf(slot) === root ? slot : null;
}

/** With `flatten`, a slot among them gives way to what it shows, and an empty slot shows its own children. */
export function assignedNodesOf(slot: Element, flatten = false): ChildNode[] {
  const root = rootOf(slot);
  if (!isShadowRoot(root)) return [];
  if (flatten) return flattened(slot);
  const candidates =
    root.slotAssignment === 'named' ? childrenOf(root.host) : [...(rareDataOf(slot).manualNodes ?? [])];
  return candidates.filter((node) => assignedSlotOf(node) === slot);
}

function flattened(slot: Element): ChildNode[] {
  const result: ChildNode[] = [];
  const pending: ChildNode[] = [slot];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (isSlot(node) && isShadowRoot(rootOf(node))) {
      const assigned = assignedNodesOf(node);
      const shown = assigned.length > 0 ? assigned : childrenOf(node).filter(isSlottable);
      for (const next of shown.reverse()) pending.push(next);
    } else {
      result.push(node);
    }
  }
  return result;
}

/** The parent in the flat tree, from which styles are inherited. A child that no slot takes has none. */
export function flatParentOf(node: NodeImpl): NodeImpl | null {
  const parent = parentOf(node);
  if (parent === null) return null;
  if (shadowRootOf(parent) !== null) return assignedSlotOf(node);
  return isShadowRoot(parent) ? parent[kHost] : parent;
}
