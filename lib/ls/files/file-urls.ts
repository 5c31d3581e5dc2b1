import { builtIn } from './node';

/** Two letters at least, since one is a Windows drive. */
const SCHEME = /^[a-z][a-z0-9+.-]+:/i;

/** A URL stays as it is. Anything else is taken for a path, from the working directory. */
export function toUrl(location: string | URL): string {
  const text = String(location);
  return SCHEME.test(text) ? text : builtIn('node:url').pathToFileURL(text).href;
}

/** Null for a URL that names no file on this machine. */
export function pathOf(url: string): string | null {
  const { fileURLToPath } = builtIn('node:url');
  try {
    const path = fileURLToPath(url);
    return path.includes('\0') ? null : path;
  } catch {
    return null;
  }
}

function requirePath(url: string): string {
  const path = pathOf(url);
  if (path === null) throw new Error(`${url} is not a file: URL, and tridom opens no other kind`);
  return path;
}

export function readFileUrl(url: string): Uint8Array {
  return builtIn('node:fs').readFileSync(requirePath(url));
}

/** Writes beside the file and then renames, so that the file is replaced whole or not at all. */
export function replaceFileUrl(url: string, bytes: Uint8Array): void {
  const fs = builtIn('node:fs');
  const { dirname, join } = builtIn('node:path');
  const named = requirePath(url);
  const old = fs.statSync(named, { throwIfNoEntry: false });
  if (old !== undefined && !old.isFile()) throw new Error(`${named} is not a regular file`);
  // A link stays a link, and a read-only file stays as it is.
  const path = old === undefined ? named : fs.realpathSync(named);
  if (old !== undefined) fs.accessSync(path, fs.constants.W_OK);

  const draft = join(dirname(path), `.tridom-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(draft, 'wx', old?.mode);
  try {
    try {
      if (old !== undefined) fs.fchmodSync(descriptor, old.mode);
      fs.writeFileSync(descriptor, bytes);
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
