import { windowOf } from '../../dom/events/hooks';
import type { NodeImpl } from '../../dom/node';

/** Runs `task` later, on the timers of the node's window if it has one, so that closing the window cancels it. */
export function queueTask(node: NodeImpl, task: () => void): void {
  const timers = (windowOf(node) ?? globalThis) as { setTimeout(task: () => void, delay: number): unknown };
  timers.setTimeout(task, 0);
}
