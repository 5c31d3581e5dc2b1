import { resolveUri } from '../../xml/uri';
import type { ResolveResource } from '../resources';
import { pathOf, toUrl } from './file-urls';
import { builtIn } from './node';

export interface FileResolverOptions {
  /** The folders that may be read, as paths or `file:` URLs. */
  readonly roots: readonly (string | URL)[];
}

/**
 * A resolver that reads the files under these folders, and supplies nothing else. Where a document has no URI,
 * its relative references are looked for in each folder in turn.
 */
export function fileResolver(options: FileResolverOptions): { resolveResource: ResolveResource } {
  if (!Array.isArray(options?.roots)) {
    throw new TypeError('fileResolver needs { roots }, an array of the folders that it may read');
  }
  const roots = options.roots.map(rootAt);
  return {
    resolveResource(_type, _namespaceURI, publicId, systemId, baseURI) {
      if (systemId === null) return null;
      const bases = baseURI ? [toUrl(baseURI)] : roots.map((root) => toUrl(root.named));
      for (const url of bases.map((base) => resolveUri(systemId, base))) {
        const byteStream = readInside(roots, pathOf(url));
        if (byteStream !== null) return { byteStream, publicId, systemId: url };
      }
      return null;
    },
  };
}

/** Both paths end with a separator. */
interface Root {
  readonly named: string;
  readonly real: string;
}

function rootAt(location: string | URL): Root {
  const fs = builtIn('node:fs');
  const { join, sep } = builtIn('node:path');
  const isLocation = (typeof location === 'string' && location !== '') || location instanceof URL;
  const path = isLocation ? pathOf(toUrl(location)) : null;
  if (path === null || !fs.statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw new TypeError(`The root "${String(location)}" given to fileResolver is not a folder`);
  }
  return { named: join(path, sep), real: join(fs.realpathSync(path), sep) };
}

function readInside(roots: readonly Root[], path: string | null): Uint8Array | null {
  const fs = builtIn('node:fs');
  // The disk is not even asked about a path outside: on Windows that could reach another machine.
  if (path === null || !roots.some(({ named, real }) => path.startsWith(named) || path.startsWith(real))) {
    return null;
  }
  if (!fs.existsSync(path)) return null;
  const target = fs.realpathSync(path);
  const isInside = roots.some(({ real }) => target.startsWith(real));
  return isInside && fs.statSync(target).isFile() ? fs.readFileSync(target) : null;
}
