// Every form of install that docs/moving-from-xmldom.md gives.
import { cpSync, existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectFolder } from '../support/folders';
import { peerPath } from '../support/peers';
import { execute } from '../support/processes';
import { createFolder, createProject, installed, node, npmInstallIn } from './project';

const xmldom = '@xmldom/xmldom';
const file = 'file:tridom.tgz';
/** One client asks for xmldom 0.9 and the other for 0.8. */
const clients = { plist: '5.2.2', 'xml-crypto': '6.4.0' };

/** A repository of the files as they are now, committed or not. */
async function createRepository(): Promise<string> {
  const cwd = createFolder();
  const listing = await execute('git', ['ls-files', '-zco', '--exclude-standard'], { cwd: projectFolder });
  for (const path of listing.split('\0').filter((path) => path && existsSync(join(projectFolder, path)))) {
    cpSync(join(projectFolder, path), join(cwd, path));
  }
  const settings = ['user.name=test', 'user.email=test@example.org', 'commit.gpgsign=false'].flatMap(
    (each) => ['-c', each],
  );
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Test']])
    await execute('git', [...settings, ...args], { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

const usesPackage = (cwd: string) => node(cwd, 'round-trip.cjs');
const usesOverride = (cwd: string) => node(cwd, 'overridden.mjs');

async function overrideWith(program: string, manifest: object, ...args: string[]): Promise<string> {
  const cwd = createProject({ dependencies: clients, ...manifest });
  const registry = (await execute('npm', ['config', 'get', 'registry'], { cwd })).trim();
  await node(cwd, program, 'install', '--prefer-offline', '--registry', registry, ...args);
  return usesOverride(cwd);
}

export const installChecks = {
  async 'install/git'() {
    const cwd = createProject({ dependencies: clients, overrides: { [xmldom]: await createRepository() } });
    await usesOverride(await npmInstallIn(cwd));
    // A second install under its own name would build the same package again.
    renameSync(join(cwd, 'node_modules', xmldom), join(cwd, 'node_modules/tridom'));
    await usesPackage(cwd);
  },
  'install/tarball': async () => usesPackage(await installed()),
  async 'override/npm'() {
    await usesOverride(
      await npmInstallIn(createProject({ dependencies: clients, overrides: { [xmldom]: file } })),
    );
  },
  async 'override/npm-direct'() {
    const manifest = { dependencies: { [xmldom]: file, ...clients }, overrides: { [xmldom]: `$${xmldom}` } };
    await usesOverride(await npmInstallIn(createProject(manifest)));
  },
  'override/pnpm': () =>
    overrideWith(peerPath('pnpm@10.18.0', 'bin/pnpm.cjs'), { pnpm: { overrides: { [xmldom]: file } } }),
  'override/yarn': () =>
    // Yarn would take an older tarball of the same version from its cache.
    overrideWith(
      peerPath('yarn@1.22.22', 'bin/yarn.js'),
      { resolutions: { [xmldom]: file } },
      '--cache-folder',
      createFolder(),
    ),
};
