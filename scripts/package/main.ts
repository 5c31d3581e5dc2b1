import { parseArgs } from 'node:util';
import { runCommand, select } from '../support/command';
import { runChecks } from '../support/processes';
import { contentChecks } from './contents';
import { hostChecks } from './hosts';
import { installChecks } from './installs';

const checks = Object.entries({ ...installChecks, ...hostChecks, ...contentChecks });

const usage = `Usage: npm run test:package -- [CHECK]...

Packs tridom, and installs and uses it in the ways that its users do:
${checks.map(([name]) => `  ${name}`).join('\n')}

Chromium is looked for on the PATH, or where CHROMIUM says.`;

runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) {
    console.log(usage);
    return true;
  }
  return runChecks(select(checks, positionals, ([name]) => name));
});
