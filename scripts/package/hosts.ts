// The places where the installed package has to run.
import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { manifest } from '../support/pack';
import { peerPath, requirePeer } from '../support/peers';
import { execute } from '../support/processes';
import { createFolder, createProject, installed, node, npmInstallIn } from './project';

/** Bundles a program to a folder from which no node_modules can be reached. */
async function bundle(program: string, platform: 'node' | 'browser'): Promise<string> {
  const folder = createFolder();
  const { warnings } = await requirePeer('esbuild@0.28.2').build({
    entryPoints: [join(await installed(), program)],
    outfile: join(folder, 'bundle.js'),
    platform,
    bundle: true,
    minify: true,
    logLevel: 'silent',
  });
  assert.deepEqual(warnings, []);
  return folder;
}

function findChromium(): string {
  const folders = process.env.PATH!.split(delimiter);
  const paths = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((each) => join(each, name)),
  );
  return (
    process.env.CHROMIUM ??
    paths.find(existsSync) ??
    assert.fail('Install Chromium, or set CHROMIUM to its path.')
  );
}

const chromiumFlags = [
  '--headless',
  '--no-first-run',
  ...['gpu', 'quic', 'background-networking', 'component-update', 'sync'].map(
    (feature) => `--disable-${feature}`,
  ),
  '--host-resolver-rules=MAP * ~NOTFOUND',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

const onNode = (version: string) => async () => {
  const cwd = await npmInstallIn(createProject({}), './tridom.tgz', `node@${version}`);
  const program = join(cwd, 'node_modules/node/bin/node');
  assert.equal(await execute(program, ['--version'], { cwd }), `v${version}\n`);
  for (const file of ['round-trip.cjs', 'modules.mjs']) await execute(program, [file], { cwd });
};

export const hostChecks = {
  'host/oldest-node': onNode('20.0.0'),
  'host/newest-node': onNode('26.10.0'),
  'host/modules': async () => node(await installed(), 'modules.mjs'),
  async 'host/command'() {
    const cwd = await installed();
    const tridom = (...args: string[]) => execute('npm', ['exec', '--no', '--', 'tridom', ...args], { cwd });
    writeFileSync(join(cwd, 'query.xml'), '<a><b>1</b></a>');
    assert.equal(await tridom('--version'), `${manifest.version}\n`);
    assert.equal(await tridom('query', '//b', 'query.xml'), '<b>1</b>\n');
  },
  'host/worker': async () => node(await installed(), 'worker.cjs'),
  'host/jest': async () => node(await installed(), peerPath('jest@30.5.2', 'bin/jest.js')),
  async 'host/node-bundle'() {
    await node(await bundle('round-trip.cjs', 'node'), 'bundle.js');
  },
  async 'host/browser-bundle'() {
    const cwd = await bundle('browser.mjs', 'browser');
    const page = join(cwd, 'page.html');
    const script =
      '<script>onerror = (message) => document.body.append(message)</script><script src="bundle.js"></script>';
    writeFileSync(page, `<!DOCTYPE html><meta charset="utf-8"><body>${script}`);
    const args = [
      ...chromiumFlags,
      `--user-data-dir=${createFolder()}`,
      '--dump-dom',
      pathToFileURL(page).href,
    ];
    assert.match(await execute(findChromium(), args, { cwd }), /<title>tridom works<\/title>/);
  },
};
