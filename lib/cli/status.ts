// The exit statuses. Of several files, the one with the highest decides.

export const SUCCESS = 0;
/** A document is ill-formed, invalid, unformatted or different. */
export const BAD_DOCUMENT = 1;
/** The command was used wrongly, or a file could not be read or written. */
export const TROUBLE = 2;

/** A mistake in the command line, which ends the run. */
export class UsageError extends Error {}
