// The targets that an event visits, and how shadow trees hide them. https://dom.spec.whatwg.org/#event-path
import type { DocumentFragment } from '../document-fragment';
import { HOSTS, SHADOW_ROOT } from '../flags';
import { kFlags, kHost } from '../internals';
import type { NodeImpl } from '../node';
import { isNode, parentOf, rootOf } from '../tree';
import type { EventTarget } from './event-target';
import { kIsClosed, kSlotFor, kWindow } from './hooks';

/** What holds for a stretch of the path that lies in one tree. */
interface Scope {
  /** The event's target and related target, as seen from this tree. */
  readonly target: EventTarget;
  readonly relatedTarget: EventTarget | null;
  /** Null outside any shadow tree. */
  readonly shadowRoot: NodeImpl | null;
}

export interface PathStep {
  readonly currentTarget: EventTarget;
  readonly scope: Scope;
}

/** From the target outwards. */
export type EventPath = readonly PathStep[];

function shadowRootAbove(target: EventTarget | null): NodeImpl | null {
  const root = isNode(target) ? rootOf(target) : null;
  return root !== null && root[kFlags] & SHADOW_ROOT ? root : null;
}

function hostOf(shadowRoot: NodeImpl): NodeImpl {
  return (shadowRoot as DocumentFragment)[kHost]!;
}

/** The shadow roots that enclose a target, innermost first. */
function shadowRootsAbove(target: EventTarget | null): NodeImpl[] {
  const roots = [];
  for (let root = shadowRootAbove(target); root !== null; root = shadowRootAbove(hostOf(root)))
    roots.push(root);
  return roots;
}

/** `target`, or the host that hides it from `viewer`. https://dom.spec.whatwg.org/#retarget */
export function retarget<Target extends EventTarget | null>(
  target: Target,
  viewer: EventTarget,
): Target | NodeImpl {
  const roots = shadowRootsAbove(target);
  if (roots.length === 0) return target;
  const visible = new Set(shadowRootsAbove(viewer));
  const outermostHidden = roots.findLast((root) => !visible.has(root));
  return outermostHidden === undefined ? target : hostOf(outermostHidden);
}

/** Empty where a shadow tree would make the event look as if it went from the target to itself. */
export function pathFrom(
  origin: EventTarget,
  related: EventTarget | null,
  type: string,
  composed: boolean,
): EventPath {
  const scopeAt = (place: EventTarget, target: EventTarget): Scope => ({
    target,
    relatedTarget: retarget(related, place),
    shadowRoot: shadowRootAbove(place),
  });
  let scope = scopeAt(origin, origin);
  if (scope.relatedTarget === origin && related !== origin) return [];
  const path: PathStep[] = [{ currentTarget: origin, scope }];
  if (!isNode(origin)) return path;

  /** The scopes that the path has left through a slot, and comes back to at the slot's host. */
  const suspended: Scope[] = [];
  for (let node: NodeImpl = origin; ; path.push({ currentTarget: node, scope })) {
    const parent = parentOf(node);
    const slot = parent !== null && parent[kFlags] & HOSTS ? parent[kSlotFor]?.(node) : null;
    if (slot != null) {
      suspended.push(scope);
      node = slot;
      scope = scopeAt(slot, scope.target);
    } else if (parent !== null) {
      node = parent;
    } else if (!(node[kFlags] & SHADOW_ROOT)) {
      const window = node[kWindow];
      if (window?.document === node && type !== 'load') path.push({ currentTarget: window, scope });
      return path;
    } else if (suspended.length > 0) {
      node = hostOf(node);
      scope = suspended.pop()!;
    } else {
      node = hostOf(node);
      scope = scopeAt(node, node);
      if (!composed || scope.relatedTarget === node) return path;
    }
  }
}

/** Whether the targets that an event ends with would give away a shadow tree. */
export function endsInShadow(path: EventPath): boolean {
  const { scope } = path.findLast((step) => step.currentTarget === step.scope.target)!;
  return scope.shadowRoot !== null || shadowRootAbove(scope.relatedTarget) !== null;
}

/** The path without the closed trees that `viewer` is outside of. https://dom.spec.whatwg.org/#dom-event-composedpath */
export function visibleTargetsOf(path: EventPath, viewer: EventTarget): EventTarget[] {
  // The tree may have changed since the path was made, so the nesting is read from the path: a host follows its root.
  const outerRoots = new Map<NodeImpl | null, NodeImpl | null>();
  path.forEach(({ currentTarget, scope: { shadowRoot } }, index) => {
    if (currentTarget === shadowRoot) outerRoots.set(shadowRoot, path[index + 1]?.scope.shadowRoot ?? null);
  });
  const visible = new Set<NodeImpl | null>([null]);
  let root = path.find((step) => step.currentTarget === viewer)!.scope.shadowRoot;
  for (; root !== null; root = outerRoots.get(root) ?? null) visible.add(root);
  for (const [inner, outer] of [...outerRoots].reverse()) {
    if (!inner![kIsClosed] && visible.has(outer)) visible.add(inner);
  }
  return path.filter((step) => visible.has(step.scope.shadowRoot)).map((step) => step.currentTarget);
}
