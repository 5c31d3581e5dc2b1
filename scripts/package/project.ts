// The projects that use the package. They lie outside the repository, whose node_modules would hide a missing dependency.
import { copyFileSync, cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once, tarball } from '../support/pack';
import { execute } from '../support/processes';

const temporaryRoot = once(() => {
  const folder = mkdtempSync(join(tmpdir(), 'tridom-package-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
});

export const createFolder = () => mkdtempSync(join(temporaryRoot(), 'folder-'));

/** A new project, with tridom.tgz and the programs of ./consumer in it. */
export function createProject(manifest: object): string {
  const folder = createFolder();
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'consumer', private: true, ...manifest }),
  );
  copyFileSync(tarball(), join(folder, 'tridom.tgz'));
  cpSync(join(__dirname, 'consumer'), folder, { recursive: true });
  return folder;
}

export async function npmInstallIn(cwd: string, ...specs: string[]): Promise<string> {
  await execute('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specs], { cwd });
  return cwd;
}

export const node = (cwd: string, ...args: string[]) => execute(process.execPath, args, { cwd });

/** The project that most checks share. */
export const installed = once(() => npmInstallIn(createProject({}), './tridom.tgz'));
