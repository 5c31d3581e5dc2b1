// Node's own modules, fetched when a file is first touched and in a way that a bundler does not follow.
import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import type * as Url from 'node:url';

interface BuiltIns {
  'node:fs': typeof Fs;
  'node:path': typeof Path;
  'node:url': typeof Url;
}

export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  // getBuiltinModule came with Node 20.16.
  const found =
    globalThis.process?.getBuiltinModule?.(name) ??
    (typeof module === 'object' ? module.require?.(name) : undefined);
  if (found === undefined) throw new Error('Files can be read and written only under Node.js');
  return found as BuiltIns[Name];
}
