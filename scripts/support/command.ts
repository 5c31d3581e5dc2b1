import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** A fault in how a command was called, which needs no stack trace. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs a script's main function, and exits with 0 if it returns true, 1 if false and 2 if it throws. */
export async function runCommand(main: () => Promise<boolean>): Promise<void> {
  try {
    process.exitCode = (await main()) ? 0 : 1;
  } catch (error) {
    const code = String((error as NodeJS.ErrnoException).code);
    console.error(
      error instanceof UsageError || code.startsWith('ERR_PARSE_ARGS') ? messageOf(error) : error,
    );
    process.exitCode = 2;
  }
}

/** Prints the line with which every check ends, and tells whether the check as a whole has passed. */
export function conclude(passed: number, failed: number): boolean {
  console.log(`\n${passed} passed, ${failed} failed`);
  return failed === 0;
}

export function writeReport(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** The items whose paths match any pattern, or all of them if there is none. */
export function select<Item>(items: Item[], patterns: string[], pathOf: (item: Item) => string): Item[] {
  const matches = (pattern: string, item: Item) => pathMatcher(pattern)(pathOf(item));
  const unknown = patterns.find((pattern) => !items.some((item) => matches(pattern, item)));
  if (unknown !== undefined)
    throw new UsageError(`Nothing is called ${unknown}. There are:\n${items.map(pathOf).join('\n')}`);
  return items.filter((item) => patterns.length === 0 || patterns.some((pattern) => matches(pattern, item)));
}

/** Tests for a path such as `dom/level1/core/attrname` that holds the pattern as whole segments. */
export function pathMatcher(pattern: string): (path: string) => boolean {
  const source = pattern.replace(/[\\^$.+?()[\]{}|]/g, '\\$&').replaceAll('*', '.*');
  const expression = new RegExp(`(^|/)${source}(/|$)`);
  return (path) => expression.test(path);
}
