// Writes the published declarations to dist/types, without the nodes' internal state.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const root = join(__dirname, '..');
const outDir = join(root, 'dist/types');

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

const dropInternalMembers: ts.TransformerFactory<ts.SourceFile | ts.Bundle> = (context) => {
  const visit: ts.Visitor = (node) =>
    isInternalMember(node) ? undefined : ts.visitEachChild(node, visit, context);
  return (file) => ts.visitEachChild(file, visit, context);
};

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(fileNames, {
  ...options,
  noEmit: false,
  noCheck: true,
  incremental: false,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: join(root, 'lib'),
  outDir,
});

rmSync(outDir, { recursive: true, force: true });
const { diagnostics } = program.emit(undefined, undefined, undefined, true, {
  afterDeclarations: [dropInternalMembers],
});
if (diagnostics.length > 0) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  process.exitCode = 1;
}
