import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { conclude, runCommand, UsageError, writeReport } from '../scripts/support/command';
import { cacheFolder, modulesIn, sharedFolder, userPath } from '../scripts/support/folders';
import { countsOf, toJson, toJunit, toText } from './runner/report';
import { runSuites, type Suites } from './runner/run';
import { implementationNames } from './suite';

const suitesFolder = join(__dirname, 'suites');
const suites: Suites = new Map(
  modulesIn(suitesFolder).map((name) => [name, () => require(join(suitesFolder, name)).default]),
);

const usage = `Usage: npm run conformance -- [SUITE | MODULE | TEST]... [options]

Runs public test suites: ${[...suites.keys()].join(', ')}.
Select with any part of a test's path, such as dom, level1/core, attrname or 'level3/core/node*'.

  --impl NAME     the DOM to score: ${implementationNames.join(', ')}
  --data FOLDER   the folder that holds the suites (default: ../shared, else they are downloaded)
  --offline       download nothing
  --mirror URL    download from this server instead of https://github.com
  --require-all   fail if a suite cannot be had (the default where CI is set)
  --json FILE     write every result as JSON
  --junit FILE    write every result as JUnit XML
  --verbose       explain every test that did not pass, expected or not

Exits with 1 if tridom fails a test that conformance/expected-failures does not list, or passes one that it does.`;

runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      impl: { type: 'string', default: 'tridom' },
      data: { type: 'string' },
      offline: { type: 'boolean', default: false },
      mirror: { type: 'string', default: 'https://github.com' },
      'require-all': { type: 'boolean', default: Boolean(process.env.CI) },
      json: { type: 'string' },
      junit: { type: 'string' },
      verbose: { type: 'boolean', short: 'v', default: false },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(usage);
    return true;
  }
  const implementation = implementationNames.find((name) => name === values.impl);
  if (!implementation) {
    throw new UsageError(`--impl takes one of ${implementationNames.join(', ')}, not ${values.impl}.`);
  }
  const folder = values.data === undefined ? sharedFolder : userPath(values.data);
  if (values.data !== undefined && !existsSync(folder))
    throw new UsageError(`--data: there is no ${folder}.`);

  const report = await runSuites(suites, {
    implementation,
    selectors: positionals,
    data: { folder, cache: join(cacheFolder, 'suites'), mirror: values.offline ? null : values.mirror },
    expectedFailures: join(__dirname, 'expected-failures'),
    timeout: 30_000,
  });
  console.log(toText(report, values.verbose));
  if (values.json) writeReport(userPath(values.json), toJson(report));
  if (values.junit) writeReport(userPath(values.junit), toJunit(report));

  const { passed, failed, isWhole } = countsOf(report, values['require-all']);
  const isClean = conclude(passed, failed);
  // Another implementation is scored, not judged.
  return implementation === 'tridom' ? isClean : isWhole;
});
