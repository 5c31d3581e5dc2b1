import { randomUUID } from 'node:crypto';
import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Replaces a file whole or not at all. It keeps its mode and, where we may set it, its owner. A link stays a link. */
export async function replaceFile(named: string, bytes: Uint8Array): Promise<void> {
  const path = await realpath(named);
  await access(path, constants.W_OK);
  const { mode, uid, gid } = await stat(path);
  const draft = join(dirname(path), `.tridom-${randomUUID()}.tmp`);
  const file = await open(draft, 'wx', 0o600);
  try {
    await file.writeFile(bytes);
    await file.chown(uid, gid).catch(() => {});
    await file.chmod(mode);
    await file.sync();
    await file.close();
    await rename(draft, path);
  } catch (error) {
    await file.close();
    await rm(draft, { force: true });
    throw error;
  }
}
