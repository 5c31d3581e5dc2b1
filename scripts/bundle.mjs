// Bundles each file of lib/entries to a CommonJS file of the same name in dist. What entries share goes
// to common chunks, so that every class exists once however the package is loaded.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const root = fileURLToPath(new URL('..', import.meta.url));
const entries = join(root, 'lib/entries');
const dist = join(root, 'dist');

/** `require('./entry')` is how one entry loads another on first use, so it has to stay a call. */
const keepLazyRequires = {
  name: 'keep-lazy-requires',
  resolveId: (id, _importer, { kind }) =>
    kind === 'require-call' && id.startsWith('./') ? { id: `${id}.js`, external: true } : null,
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
  plugins: [keepLazyRequires],
  output: {
    dir: dist,
    format: 'cjs',
    strict: true,
    chunkFileNames: 'chunk-[name].js',
    comments: false,
  },
});
