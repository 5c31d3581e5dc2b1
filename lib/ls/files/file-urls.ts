import { builtIn } from './node';
import { replaceFile } from './replace-file';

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

export function replaceFileUrl(url: string, bytes: Uint8Array): void {
  replaceFile(requirePath(url), bytes);
}
