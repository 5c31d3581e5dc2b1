import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const command = join(__dirname, '../../dist/cli.js');

/** A folder of these files for the tests of one `describe`, and a way to run the command in it. */
export function inFolder(files) {
  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'tridom é '));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
  });
  after(() => rmSync(folder, { recursive: true }));

  function tridom(args, { input = '', env = {} } = {}) {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [command, ...(args.split?.(' ') ?? args)],
      {
        cwd: folder,
        input,
        env: { ...process.env, FORCE_COLOR: '', ...env },
        encoding: 'utf8',
      },
    );
    return { status, stdout, stderr };
  }
  return { tridom, pathOf: (name) => join(folder, name) };
}

export const printing = (stdout, status = 0) => ({ status, stdout, stderr: '' });
