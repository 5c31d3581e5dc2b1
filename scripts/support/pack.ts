import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder, projectFolder } from './folders';

export const manifest = JSON.parse(readFileSync(join(projectFolder, 'package.json'), 'utf8'));

/** Makes a value when it is first asked for. */
export function once<Value>(make: () => Value): () => Value {
  let made: [Value] | undefined;
  return () => (made ??= [make()])[0];
}

/** The path of a tarball of what was last built. */
export const tarball = once(pack);

function pack(): string {
  // npm runs `prepare` even under --ignore-scripts, so it packs a copy that has no scripts.
  const copy = join(cacheFolder, 'pack');
  rmSync(copy, { recursive: true, force: true });
  mkdirSync(copy, { recursive: true });
  for (const name of ['dist', 'README.md', 'LICENSE']) {
    if (existsSync(join(projectFolder, name)))
      cpSync(join(projectFolder, name), join(copy, name), { recursive: true });
  }
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }, null, 2));
  const packed = execSync('npm pack --loglevel=error', { cwd: copy, encoding: 'utf8' }).trim();
  const path = join(cacheFolder, 'tridom.tgz');
  renameSync(join(copy, packed), path);
  return path;
}
