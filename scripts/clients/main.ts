import { parse } from 'node:path';
import { parseArgs } from 'node:util';
import { runCommand, select } from '../support/command';
import { execute, runChecks, type Check } from '../support/processes';
import { hasOverrides, installGroup, listClients, listGroups } from './install';

const clients = listGroups().flatMap((group) =>
  listClients(group).map((file) => ({ group, file, path: `${group}/${parse(file).name}` })),
);

const usage = `Usage: npm run test:clients -- [GROUP | CLIENT]...

Installs real libraries from npm over a packed tridom, and has each do its job:
${clients.map(({ path }) => `  ${path}`).join('\n')}`;

runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) {
    console.log(usage);
    return true;
  }
  const selected = select(clients, positionals, ({ path }) => path);

  const checks: Check[] = [];
  for (const group of new Set(selected.map((client) => client.group))) {
    const cwd = installGroup(group);
    if (hasOverrides(group)) installGroup(group, { original: true });
    for (const { file, path } of selected.filter((client) => client.group === group)) {
      checks.push([path, () => execute(process.execPath, [file], { cwd, timeout: 120_000 })]);
    }
  }
  return runChecks(checks);
});
