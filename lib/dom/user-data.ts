// https://www.w3.org/TR/DOM-Level-3-Core/core.html#UserDataHandler
import { HAS_USER_DATA } from './flags';
import { kFlags } from './internals';
import { enqueueReaction } from './mutation/reactions';
import type { NodeImpl } from './node';

export const NODE_CLONED = 1;
export const NODE_IMPORTED = 2;
export const NODE_RENAMED = 4;
export const NODE_ADOPTED = 5;

type Handle = (
  operation: number,
  key: string,
  data: unknown,
  source: NodeImpl | null,
  destination: NodeImpl | null,
) => void;

export type UserDataHandler = Handle | { handle: Handle };

/** `NODE_DELETED` is never reported: a collected node has nobody left to tell. */
export const UserDataHandler = Object.freeze({
  NODE_CLONED,
  NODE_IMPORTED,
  NODE_DELETED: 3,
  NODE_RENAMED,
  NODE_ADOPTED,
});

const entriesByNode = new WeakMap<
  NodeImpl,
  Map<string, { data: unknown; handler: UserDataHandler | null }>
>();

export function getUserData(node: NodeImpl, key: string): unknown {
  return entriesByNode.get(node)?.get(key)?.data ?? null;
}

export function setUserData(
  node: NodeImpl,
  key: string,
  data: unknown,
  handler: UserDataHandler | null,
): unknown {
  const previous = getUserData(node, key);
  if (data == null) {
    entriesByNode.get(node)?.delete(key);
  } else {
    entriesByNode.set(node, (entriesByNode.get(node) ?? new Map()).set(key, { data, handler }));
    node[kFlags] |= HAS_USER_DATA;
  }
  return previous;
}

export function moveUserData(from: NodeImpl, to: NodeImpl): void {
  for (const [key, { data, handler }] of entriesByNode.get(from) ?? []) setUserData(to, key, data, handler);
  entriesByNode.delete(from);
}

export function notifyUserData(operation: number, source: NodeImpl, destination: NodeImpl | null): void {
  for (const [key, { data, handler }] of entriesByNode.get(source) ?? []) {
    if (handler === null) continue;
    const handle = typeof handler === 'function' ? handler : handler.handle.bind(handler);
    enqueueReaction(() => handle(operation, key, data, source, destination));
  }
}
