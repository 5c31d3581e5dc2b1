/** `newer-version` is a snapshot from a later tridom. `damaged` takes in one that was cut short. */
export type SnapshotErrorCode = 'not-a-snapshot' | 'newer-version' | 'damaged';

/** Says why some bytes cannot be opened as a snapshot. */
export class SnapshotError extends Error {
  /** @internal */
  constructor(
    readonly code: SnapshotErrorCode,
    message: string,
  ) {
    super(message);
  }
}
SnapshotError.prototype.name = 'SnapshotError';

/** @internal */
export function damaged(reason: string): never {
  throw new SnapshotError('damaged', `The snapshot is damaged: ${reason}`);
}
