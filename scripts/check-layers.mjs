// Fails when a file in lib imports from a folder that docs/architecture.md puts after its own.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const lib = fileURLToPath(new URL('../lib', import.meta.url));

const libraryLayers = ['xml', 'dom', 'validation', 'ls', 'query', 'html', 'stream', 'toolkit'];
const allowedImports = {
  xml: [],
  dom: ['xml'],
  validation: ['xml', 'dom'],
  ls: ['xml', 'dom', 'validation'],
  query: ['xml', 'dom'],
  html: ['xml', 'dom', 'ls', 'query'],
  stream: ['xml', 'dom', 'validation', 'ls', 'query'],
  toolkit: libraryLayers,
  cli: ['entries'],
  entries: [...libraryLayers, 'cli'],
};

const layerOf = (path) => relative(lib, path).split(sep)[0];
const mayUseNode = (path) => layerOf(path) === 'cli' || dirname(path) === join(lib, 'ls/files');

function* faultsOf(path) {
  const layer = layerOf(path);
  const { importedFiles } = ts.preProcessFile(readFileSync(path, 'utf8'), true, true);
  for (const { fileName: specifier } of importedFiles) {
    if (specifier.startsWith('node:') && !mayUseNode(path)) {
      yield `imports ${specifier}, but only file access and the command may: the rest bundles for browsers`;
    } else if (specifier.startsWith('.')) {
      const target = layerOf(resolve(dirname(path), specifier));
      if (target !== layer && !allowedImports[layer]?.includes(target)) {
        yield `imports ${specifier}, but ${layer}/ may not depend on ${target}/`;
      }
    }
  }
}

for (const file of readdirSync(lib, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
  for (const fault of faultsOf(join(lib, file))) {
    console.error(`lib/${file} ${fault}`);
    process.exitCode = 1;
  }
}
