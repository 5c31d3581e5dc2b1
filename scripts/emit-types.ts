// Writes the published declarations to dist/types: what the entries lead to, and nothing else.
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { writeReport } from './support/command';
import { cacheFolder, modulesIn, projectFolder } from './support/folders';
import { manifest } from './support/pack';
import { emitDeclarations } from './types/declarations';
import { PublicParts } from './types/public-parts';

const lib = join(projectFolder, 'lib');
const whole = join(cacheFolder, 'types');
const published = join(projectFolder, 'dist/types');
const hostTypes = ['URL', 'AbortSignal', 'FormData'];

/** The modules that run when an entry is loaded. Modules go by their paths in lib, without an extension. */
function modulesBehind(entry: string): Set<string> {
  const found = new Set([entry]);
  for (const module of found) {
    const path = join(lib, `${module}.ts`);
    for (const { fileName } of ts.preProcessFile(readFileSync(path, 'utf8')).importedFiles) {
      const target = relative(lib, resolve(dirname(path), fileName));
      const existing = [target, join(target, 'index')].find((each) => existsSync(join(lib, `${each}.ts`)));
      if (fileName.startsWith('.') && existing) found.add(existing);
    }
  }
  return found;
}

const specifier = (from: string, to: string) =>
  `'${relative(dirname(from), to)
    .replaceAll('\\', '/')
    .replace(/^(?!\.)/, './')}'`;

for (const folder of [whole, published]) rmSync(folder, { recursive: true, force: true });
emitDeclarations(whole);

const paths = readdirSync(whole, { recursive: true, encoding: 'utf8' }).filter((path) =>
  path.endsWith('.d.ts'),
);
const roots = paths.map((path) => join(whole, path).replaceAll('\\', '/'));
const program = ts.createProgram(roots, { noLib: true, types: [], module: ts.ModuleKind.Node16 });
const fileOf = (module: string) => program.getSourceFile(join(whole, `${module}.d.ts`))!;
const entries = modulesIn(join(lib, 'entries'))
  .filter((name) => name === 'index' || `./${name}` in manifest.exports)
  .map((name) => join('entries', name));
const parts = new PublicParts(program, entries.map(fileOf));

for (const file of parts.files) {
  const module = relative(whole, file.fileName).replace(/\.d\.ts$/, '');
  const text = parts.print(file);
  const needed = hostTypes.filter((name) => parts.usesGlobal(file, name));
  // A module that only adds members to another's class is named by no type, so the entry imports it.
  const augmenting = entries.includes(module)
    ? [...modulesBehind(module)].filter((each) => parts.augments(fileOf(each)))
    : [];
  const imports = [
    ...needed.map((name) => `import type { ${name} } from ${specifier(module, 'host')};\n`),
    ...augmenting.map((each) => `import ${specifier(module, each)};\n`),
  ];
  writeReport(join(published, `${module}.d.ts`), imports.join('') + text);
}
copyFileSync(join(__dirname, 'types/host.d.ts'), join(published, 'host.d.ts'));
