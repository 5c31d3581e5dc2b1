// Writes the published declarations to dist/types: those that the entries reach, without the nodes' internal state.
import { rmSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { writeReport } from './support/command';
import { modulesIn, projectFolder } from './support/folders';

const lib = join(projectFolder, 'lib');
const outDir = join(projectFolder, 'dist/types');

/** Internal members are those keyed by a symbol named `kSomething`. */
function isInternalMember(node: ts.Node): boolean {
  const name = (ts.isClassElement(node) || ts.isTypeElement(node)) && node.name;
  return (
    !!name &&
    ts.isComputedPropertyName(name) &&
    ts.isIdentifier(name.expression) &&
    /^k[A-Z]/.test(name.expression.text)
  );
}

function isImportOfUnused(node: ts.Node, used: Set<string>): boolean {
  if (ts.isImportSpecifier(node)) return !used.has(node.name.text);
  const clause = ts.isImportDeclaration(node) ? node.importClause : undefined;
  const bindings = clause && !clause.name ? clause.namedBindings : undefined;
  return (
    !!bindings &&
    ts.isNamedImports(bindings) &&
    bindings.elements.every((each) => isImportOfUnused(each, used))
  );
}

const dropInternals: ts.TransformerFactory<ts.SourceFile | ts.Bundle> = (context) => (file) => {
  const used = new Set<string>();
  const withoutMembers: ts.Visitor = (node) => {
    if (ts.isIdentifier(node)) used.add(node.text);
    if (ts.isImportDeclaration(node)) return node;
    return isInternalMember(node) ? undefined : ts.visitEachChild(node, withoutMembers, context);
  };
  const withoutImports: ts.Visitor = (node) =>
    isImportOfUnused(node, used) ? undefined : ts.visitEachChild(node, withoutImports, context);
  return ts.visitEachChild(ts.visitEachChild(file, withoutMembers, context), withoutImports, context);
};

/** The text of each module and of its declarations, by its path without an extension. */
function compile() {
  const { config } = ts.readConfigFile(join(projectFolder, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, projectFolder);
  const emitting = {
    noEmit: false,
    noCheck: true,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
  };
  const program = ts.createProgram(fileNames, { ...options, ...emitting });
  const [sources, declarations] = [new Map<string, string>(), new Map<string, string>()];
  const keep: ts.WriteFileCallback = (path, text, _bom, _onError, files) => {
    const module = resolve(path).replace(/\.d\.ts$/, '');
    sources.set(module, files![0].text);
    declarations.set(module, text);
  };
  const { diagnostics } = program.emit(undefined, keep, undefined, true, {
    afterDeclarations: [dropInternals],
  });
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return { sources, declarations };
}

function reachable(roots: string[], texts: Map<string, string>): Set<string> {
  const found = new Set(roots);
  for (const module of found) {
    for (const { fileName } of ts.preProcessFile(texts.get(module)!).importedFiles) {
      const path = resolve(dirname(module), fileName);
      const target = [path, join(path, 'index')].find((each) => texts.has(each));
      if (fileName.startsWith('.') && target) found.add(target);
    }
  }
  return found;
}

const { sources, declarations } = compile();
const entries = modulesIn(join(lib, 'entries')).map((name) => join(lib, 'entries', name));
const exported = reachable(entries, declarations);

function addsToPublicTypes(module: string): boolean {
  const targets = declarations.get(module)!.matchAll(/^declare module ['"](.*)['"]/gm);
  return [...targets].some(
    ([, target]) => !target.endsWith('/features') && exported.has(resolve(dirname(module), target)),
  );
}

// A module that adds members to another's class may export nothing, and its import is then lost on the way.
for (const entry of entries) {
  const known = reachable([entry], declarations);
  const lost = [...reachable([entry], sources)].filter(
    (module) => !known.has(module) && addsToPublicTypes(module),
  );
  const imports = lost.map(
    (module) => `import '${relative(dirname(entry), module).replaceAll('\\', '/')}';\n`,
  );
  declarations.set(entry, imports.join('') + declarations.get(entry));
}

rmSync(outDir, { recursive: true, force: true });
for (const module of reachable(entries, declarations)) {
  writeReport(join(outDir, `${relative(lib, module)}.d.ts`), declarations.get(module)!);
}
