// What the tarball holds: its files, its manifest and its types.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { tarball } from '../support/pack';
import { peerPath } from '../support/peers';
import { execute } from '../support/processes';
import { installed, node } from './project';

const xpath = 'xpath@0.1.0';

const compiles = (program: string, lib: string, module: string, resolution: string) => async () => {
  const cwd = await installed();
  const options = [
    '--strict',
    '--exactOptionalPropertyTypes',
    '--noEmit',
    '--target',
    'es2022',
    '--lib',
    lib,
  ];
  await node(
    cwd,
    require.resolve('typescript/bin/tsc'),
    ...options,
    '--module',
    module,
    '--moduleResolution',
    resolution,
    program,
  );
};

function usesAny(path: string): boolean {
  const visit = (each: ts.Node): boolean =>
    each.kind === ts.SyntaxKind.AnyKeyword || Boolean(each.forEachChild(visit));
  return visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
}

export const contentChecks = {
  async 'contents/files'() {
    const files = (await execute('tar', ['-tzf', tarball()], {})).trim().split(/\r?\n/);
    const allowed = /^package\/(dist\/.*\.(js|d\.ts)|package\.json|README\.md|LICENSE)$/;
    assert.deepEqual(
      files.filter((file) => !allowed.test(file)),
      [],
    );
  },
  'contents/first-use': async () => node(await installed(), 'first-use.cjs'),
  'contents/publint': () => node('.', peerPath('publint@0.3.25', 'src/cli.js'), 'run', '--strict', tarball()),
  'types/resolution': () =>
    node('.', peerPath('@arethetypeswrong/cli@0.18.5', 'dist/index.js'), '--no-definitely-typed', tarball()),
  'types/without-dom': compiles('without-dom.mts', 'es2022', 'node16', 'node16'),
  'types/inferred': compiles('inferred-types.mts', 'es2022,dom', 'node16', 'node16'),
  async 'types/with-dom'() {
    cpSync(peerPath(xpath, ''), join(await installed(), 'node_modules/xpath'), { recursive: true });
    await compiles('with-dom.mts', 'es2022,dom', 'esnext', 'bundler')();
  },
  async 'types/no-any'() {
    const folder = join(await installed(), 'node_modules/tridom/dist/types');
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
      file.endsWith('.d.ts'),
    );
    assert.deepEqual(
      files.filter((file) => usesAny(join(folder, file))),
      [],
    );
  },
};
