// What a module in conformance/suites exports as its default, and how its tests give their verdicts.
import { inspect, isDeepStrictEqual } from 'node:util';

export const implementationNames = ['tridom', 'jsdom', 'xmldom', 'slimdom'] as const;
export type ImplementationName = (typeof implementationNames)[number];

export interface Suite {
  title: string;
  /** Left out when the tests come in an npm package. */
  data?: SuiteData;
  /** The implementations that the suite can score. The default is tridom alone. */
  implementations?: readonly ImplementationName[];
  /** Lists every test. Listing should be cheap: the work belongs in `run`. */
  tests(context: SuiteContext): Iterable<Test> | AsyncIterable<Test>;
}

/** `folder` is the name of the suite's folder within the folder of all suites. */
export type SuiteData = { folder: string } & (RepositoryOrigin | OtherOrigin);

interface OtherOrigin {
  /** What the files are and where they come from, for the user who has to fetch them. */
  origin: string;
}

interface RepositoryOrigin {
  /** The GitHub repository, as `owner/name`. */
  repository: string;
  commit: string;
  /**
   * The folder of the repository that is the suite (`''` for all of it), so that it can be downloaded.
   * Left out when the suite is laid out differently from its origin.
   */
  path?: string;
}

export interface SuiteContext {
  /** The suite's own folder, or `''` if it has no `data`. */
  folder: string;
  implementation: ImplementationName;
}

export interface Test {
  /** A row of the table, and the name of a list of expected failures. */
  module: string;
  /** Unique in its module. */
  name: string;
  /** Passes by returning. Throws `Skip` if it cannot be run, and anything else to fail. */
  run(): void | Promise<void>;
}

/** The test cannot be run, for the reason in the message. It counts as not passed. */
export class Skip extends Error {}

/** Stands in a `Mismatch` for a value that is better described than shown: `an exception`. */
export class Described {
  constructor(readonly text: string) {}
}

/** A failure that has an expected and an actual value to show. */
export class Mismatch extends Error {
  readonly expected: string;
  readonly actual: string;

  constructor(message: string, expected: unknown, actual: unknown) {
    super(message);
    this.expected = show(expected);
    this.actual = show(actual);
  }
}

export function expectEqual(actual: unknown, expected: unknown, message = 'wrong result'): void {
  if (!isDeepStrictEqual(actual, expected)) throw new Mismatch(message, expected, actual);
}

function show(value: unknown): string {
  if (value instanceof Described) return value.text;
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (value instanceof Object && 'nodeName' in value) return `the node ${value.nodeName}`;
  return inspect(value, { depth: 4, breakLength: 110, maxStringLength: 4000 });
}
