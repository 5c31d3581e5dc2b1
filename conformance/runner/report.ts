// A run's results as text, JSON and JUnit XML.
import { escapeXml, formatTable, indent } from '../../scripts/support/text';
import type { ModuleResult, Report, TestResult } from './run';

/** How many results are explained in the text before the rest are only counted. */
const explainedByDefault = 40;
const stackLines = 4;

function tally(tests: TestResult[]) {
  const count = (status: string) => tests.filter((test) => test.status === status).length;
  return {
    passed: count('passed'),
    failed: count('failed'),
    skipped: count('skipped'),
    expected: tests.filter((test) => test.listed && !test.unexpected).length,
    unexpected: tests.filter((test) => test.unexpected).length,
  };
}

const testsOf = (report: Report) => report.modules.flatMap((module) => module.tests);
const totalsOf = (report: Report) => tally(testsOf(report));

/** The run's last word. A fault of the run counts as a failure, and an expected failure as nothing. */
export function countsOf(report: Report, requiresAll: boolean) {
  const tests = testsOf(report);
  const passed = tests.filter((test) => test.status === 'passed' && !test.unexpected).length;
  const faults = report.errors.length + (requiresAll || tests.length === 0 ? report.notRun.length : 0);
  return { passed, failed: tests.length - passed - tally(tests).expected + faults, isWhole: faults === 0 };
}

const pathOf = ({ suite, module }: ModuleResult) => `${suite}/${module}`;

function explain(test: TestResult): string {
  if (test.status === 'passed')
    return `It passes: take it off the list of expected failures (${test.listed})`;
  const frames = test.stack?.split('\n').filter((line) => /^\s+at /.test(line)) ?? [];
  return [
    test.message,
    ...(test.expected === undefined ? [] : [`expected: ${test.expected}`, `actual:   ${test.actual}`]),
    ...frames.slice(0, stackLines),
    ...(test.listed ? [`known:    ${test.listed}`] : []),
  ].join('\n');
}

function explanations(report: Report, verbose: boolean): string[] {
  const { passed, failed, skipped } = totalsOf(report);
  const showsAll = verbose || passed + failed + skipped <= explainedByDefault;
  const all = report.modules.flatMap((module) =>
    module.tests
      .filter((test) => test.unexpected || (showsAll && test.status !== 'passed'))
      .map((test) => `${test.status.toUpperCase()} ${pathOf(module)}/${test.name}\n${indent(explain(test))}`),
  );
  if (showsAll || all.length <= explainedByDefault) return all;
  return [...all.slice(0, explainedByDefault), `and ${all.length - explainedByDefault} more: see --verbose`];
}

function table(report: Report): string {
  const row = (label: string, tests: TestResult[], size: number) => {
    const { passed, failed, skipped } = tally(tests);
    return [label, ...[passed, failed, skipped, size].map(String)];
  };
  const rows = [[report.implementation, 'passed', 'failed', 'skipped', 'of']];
  for (const suite of new Set(report.modules.map((module) => module.suite))) {
    const modules = report.modules.filter((module) => module.suite === suite);
    rows.push(...modules.map((module) => row(pathOf(module), module.tests, module.size)));
    if (modules.length === 1) continue;
    const size = modules.reduce((sum, module) => sum + module.size, 0);
    rows.push(
      row(
        `${suite}, in all`,
        modules.flatMap((module) => module.tests),
        size,
      ),
    );
  }
  return formatTable([...rows, ...report.notRun.map(({ suite }) => [suite, 'not run'])]);
}

export function toText(report: Report, verbose: boolean): string {
  const { expected } = totalsOf(report);
  return [
    ...explanations(report, verbose),
    table(report),
    ...report.notRun.map(({ suite, reason }) => `${suite} was not run. ${reason}`),
    ...report.errors.map((error) => `ERROR ${error}`),
    ...(expected > 0 ? [`Listed as expected failures, and counted on neither side below: ${expected}`] : []),
  ].join('\n\n');
}

export function toJson(report: Report): string {
  const modules = report.modules.map(({ tests, ...module }) => ({ ...module, ...tally(tests), tests }));
  return `${JSON.stringify({ ...totalsOf(report), ...report, modules }, null, 2)}\n`;
}

/** A JUnit failure is a result that needs attention, so an expected failure is written as skipped. */
function junitVerdict(test: TestResult): 'failure' | 'skipped' | null {
  if (test.unexpected || (test.status === 'failed' && !test.listed)) return 'failure';
  return test.status === 'passed' ? null : 'skipped';
}

type JunitCase = { name: string; verdict: string | null; detail: string };

function junitSuite(suite: string, cases: JunitCase[]): string {
  const count = (verdict: string) => cases.filter((each) => each.verdict === verdict).length;
  const lines = cases.map(({ name, verdict, detail }) => {
    const body = verdict ? `<${verdict} message="${escapeXml(detail)}"/>` : '';
    return `    <testcase classname="${escapeXml(suite)}" name="${escapeXml(name)}">${body}</testcase>\n`;
  });
  const counts = `failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
  return `  <testsuite name="${escapeXml(suite)}" tests="${cases.length}" ${counts}>\n${lines.join('')}  </testsuite>\n`;
}

export function toJunit(report: Report): string {
  const toCase = (test: TestResult) => ({
    name: test.name,
    verdict: junitVerdict(test),
    detail: explain(test),
  });
  const suites = [
    ...report.modules.map((module) => junitSuite(pathOf(module), module.tests.map(toCase))),
    ...report.notRun.map(({ suite, reason }) =>
      junitSuite(suite, [{ name: 'not run', verdict: 'skipped', detail: reason }]),
    ),
    ...report.errors.map((detail) => junitSuite('runner', [{ name: 'error', verdict: 'error', detail }])),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n${suites.join('')}</testsuites>\n`;
}
