// Client code that an edit sets off (mutation events, custom elements, user data handlers) waits here until
// the edit is complete, so that it can never see or corrupt a half-edited tree.

const queue: (() => void)[] = [];
let openBatches = 0;

export function enqueueReaction(reaction: () => void): void {
  queue.push(reaction);
}

/** Ends every edit that the public API can start. */
export function runReactions(): void {
  if (queue.length !== 0 && openBatches === 0) drain();
}

export function isInBatch(): boolean {
  return openBatches > 0;
}

/** Makes several edits count as one. */
export function batch<Result>(edits: () => Result): Result {
  openBatches++;
  try {
    return edits();
  } finally {
    openBatches--;
    runReactions();
  }
}

function drain(): void {
  const errors: unknown[] = [];
  for (const reaction of queue.splice(0)) {
    try {
      reaction();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
