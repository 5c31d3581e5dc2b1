import type { Stats } from 'node:fs';
import { builtIn } from './node';

/**
 * Writes beside a file and then renames, so that the file is replaced whole or not at all. It keeps its mode and,
 * where we may set it, its owner. A link stays a link, and a read-only file stays as it is.
 */
export function replaceFile(named: string, bytes: Uint8Array): void {
  const fs = builtIn('node:fs');
  const { dirname, join } = builtIn('node:path');
  const old = fs.statSync(named, { throwIfNoEntry: false });
  if (old !== undefined && !old.isFile()) throw new Error(`${named} is not a regular file`);
  if (old !== undefined) fs.accessSync(named, fs.constants.W_OK);

  const path = behindLinks(named);
  const draft = join(dirname(path), `.tridom-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(draft, 'wx', old?.mode);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (old !== undefined) copyPermissions(old, descriptor);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

/** Unlike `realpath`, it also follows a link to a file that is not there yet. Its folder must be. */
function behindLinks(path: string): string {
  const fs = builtIn('node:fs');
  const { basename, dirname, join, resolve } = builtIn('node:path');
  if (fs.existsSync(path)) return fs.realpathSync.native(path);
  const folder = fs.realpathSync.native(dirname(path));
  const isLink = fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  return isLink ? behindLinks(resolve(folder, fs.readlinkSync(path))) : join(folder, basename(path));
}

function copyPermissions({ uid, gid, mode }: Stats, descriptor: number): void {
  const fs = builtIn('node:fs');
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only a privileged user may give a file away.
  }
  fs.fchmodSync(descriptor, mode);
}
