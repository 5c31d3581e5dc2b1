// Runs the selected tests of the suites, and judges each outcome against the expected failures.
import { Script, createContext } from 'node:vm';
import { messageOf, pathMatcher, UsageError } from '../../scripts/support/command';
import { Mismatch, Skip, type ImplementationName, type Suite, type Test } from '../suite';
import { locateData, Unavailable, type DataOptions } from './data';
import { readExpectedFailures } from './expected-failures';

export interface RunOptions {
  implementation: ImplementationName;
  /** Suites, modules and tests to run. Empty for all. */
  selectors: string[];
  data: DataOptions;
  /** The folder of the lists. */
  expectedFailures: string;
  /** How long one test may run, in milliseconds. */
  timeout: number;
}

export interface Outcome {
  status: 'passed' | 'failed' | 'skipped';
  message?: string;
  expected?: string;
  actual?: string;
  stack?: string;
}

export interface TestResult extends Outcome {
  name: string;
  /** The reason for which the test is listed as an expected failure. */
  listed?: string;
  /** It passed although listed, or did not although unlisted. Never set for another implementation. */
  unexpected: boolean;
}

export interface ModuleResult {
  suite: string;
  module: string;
  /** All of the module's tests, selected or not. */
  size: number;
  tests: TestResult[];
}

export interface Report {
  implementation: ImplementationName;
  modules: ModuleResult[];
  notRun: { suite: string; reason: string }[];
  /** Faults of the run itself: a suite that does not load, a list that names an unknown test. */
  errors: string[];
}

/** Suites load only when needed, by their names. */
export type Suites = Map<string, () => Suite>;

export async function runSuites(suites: Suites, options: RunOptions): Promise<Report> {
  const report: Report = { implementation: options.implementation, modules: [], notRun: [], errors: [] };
  const selection = new Selection(options.selectors, [...suites.keys()]);
  for (const [name, load] of suites) {
    if (!selection.mayInclude(name)) continue;
    try {
      await runSuite(name, load(), selection, options, report);
    } catch (error) {
      if (error instanceof Unavailable) report.notRun.push({ suite: name, reason: error.message });
      else report.errors.push(`${name}: ${(error as Error).stack}`);
    }
  }
  const unmatched = selection.unmatched();
  if (unmatched.length > 0 && report.notRun.length + report.errors.length === 0) {
    throw new UsageError(
      `No suite, module or test is called ${unmatched.join(' or ')} for ${options.implementation}. ` +
        `The suites are ${[...suites.keys()].join(', ')}.`,
    );
  }
  // What was asked for by name has been found, so the absence of other suites does not matter.
  if (options.selectors.length > 0 && unmatched.length === 0) report.notRun = [];
  return report;
}

class Selection {
  readonly #selectors;

  constructor(patterns: string[], suiteNames: string[]) {
    this.#selectors = patterns.map((pattern) => ({
      pattern,
      suite: suiteNames.find((name) => name === pattern.split('/')[0]),
      matches: pathMatcher(pattern),
      used: false,
    }));
  }

  mayInclude(suite: string): boolean {
    return this.#selectors.length === 0 || this.#selectorsFor(suite).length > 0;
  }

  includes(suite: string, test: Test): boolean {
    const path = `${suite}/${test.module}/${test.name}`;
    const matching = this.#selectorsFor(suite).filter(({ matches }) => matches(path));
    for (const selector of matching) selector.used = true;
    return this.#selectors.length === 0 || matching.length > 0;
  }

  unmatched(): string[] {
    return this.#selectors.filter(({ used }) => !used).map(({ pattern }) => pattern);
  }

  #selectorsFor(suite: string) {
    return this.#selectors.filter((selector) => (selector.suite ?? suite) === suite);
  }
}

async function runSuite(
  name: string,
  suite: Suite,
  selection: Selection,
  options: RunOptions,
  report: Report,
) {
  const { implementation } = options;
  if (!(suite.implementations ?? ['tridom']).includes(implementation)) return;
  const folder = suite.data ? await locateData(suite.data, options.data) : '';
  const isJudged = implementation === 'tridom';

  for (const [module, tests] of await groupByModule(suite.tests({ folder, implementation }))) {
    const selected = [...tests.values()].filter((test) => selection.includes(name, test));
    if (selected.length === 0) continue;
    const reasons = isJudged ? readExpectedFailures(options.expectedFailures, name, module) : undefined;
    for (const listed of reasons?.keys() ?? []) {
      if (!tests.has(listed))
        report.errors.push(`${name}/${module} has no test ${listed}, which its list names`);
    }
    const results: TestResult[] = [];
    for (const test of selected) {
      const outcome = await runTest(test, options.timeout);
      const listed = reasons?.get(test.name);
      const unexpected = isJudged && (outcome.status === 'passed') === (listed !== undefined);
      results.push({ name: test.name, ...outcome, listed, unexpected });
    }
    report.modules.push({ suite: name, module, size: tests.size, tests: results });
  }
}

async function groupByModule(tests: Iterable<Test> | AsyncIterable<Test>) {
  const modules = new Map<string, Map<string, Test>>();
  for await (const test of tests) {
    const module = modules.get(test.module) ?? new Map<string, Test>();
    if (module.has(test.name)) throw new Error(`${test.module} has two tests called ${test.name}`);
    modules.set(test.module, module.set(test.name, test));
  }
  return modules;
}

// A script's timeout is the one way to interrupt a synchronous endless loop.
const watchedCall = new Script('test.run()');
const watchedScope = createContext({});

async function runTest(test: Test, timeout: number): Promise<Outcome> {
  let timer: NodeJS.Timeout | undefined;
  try {
    watchedScope.test = test;
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, timeout, new Error(`timed out after ${timeout}ms`));
      Promise.resolve(watchedCall.runInContext(watchedScope, { timeout, displayErrors: false })).then(
        resolve,
        reject,
      );
    });
    return { status: 'passed' };
  } catch (error) {
    const message = messageOf(error);
    if (error instanceof Skip) return { status: 'skipped', message };
    if (error instanceof Mismatch) {
      return { status: 'failed', message, expected: error.expected, actual: error.actual };
    }
    return { status: 'failed', message: String(error), stack: (error as Error | null)?.stack };
  } finally {
    clearTimeout(timer);
  }
}
