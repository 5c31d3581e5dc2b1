// Bundles each file of lib/entries to a CommonJS file of the same name in dist. What entries share goes
// to common chunks, so that every class exists once however the package is loaded.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { toCommonJs } from './support/common-js.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
const entries = join(root, 'lib/entries');
const dist = join(root, 'dist');

/** An entry loads another on first use with `require('./entry')`, and the root also with `export * from './entry'`. */
const keepLazyRequires = {
  name: 'keep-lazy-requires',
  resolveId(id, importer, { kind }) {
    const isLazy = kind === 'require-call' || importer === join(entries, 'index.ts');
    return isLazy && id.startsWith('./')
      ? { id: `${id}.js`, external: true, moduleSideEffects: false }
      : null;
  },
};

const modulesToCommonJs = {
  name: 'modules-to-common-js',
  // rolldown takes a module without exports for CommonJS, and then wraps all that it imports in closures.
  transform: (code) => `${code}\nexport {};`,
  generateBundle(_options, chunks) {
    for (const chunk of Object.values(chunks)) {
      const reached = new Set(chunk.imports);
      for (const name of reached) for (const next of chunks[name]?.imports ?? []) reached.add(next);
      if (reached.has(chunk.fileName))
        throw new Error(`${chunk.fileName} imports itself, by way of other chunks`);
      chunk.code = toCommonJs(chunk, chunks);
    }
  },
};

for (const file of existsSync(dist) ? readdirSync(dist).filter((name) => name.endsWith('.js')) : [])
  rmSync(join(dist, file));
await build({
  cwd: root,
  input: readdirSync(entries)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(entries, file)),
  platform: 'node',
  external: (id) => /^(node:|@?[a-z][\w.-]*(\/|$))/.test(id),
  plugins: [keepLazyRequires, modulesToCommonJs],
  output: {
    dir: dist,
    format: 'esm',
    polyfillRequire: false,
    minifyInternalExports: false,
    chunkFileNames: 'chunk-[name].js',
    comments: false,
  },
});
