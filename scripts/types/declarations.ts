// Compiles lib to declarations, without the nodes' internal state.
import { join } from 'node:path';
import ts from 'typescript';
import { projectFolder } from '../support/folders';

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

export function emitDeclarations(outDir: string): void {
  const { config } = ts.readConfigFile(join(projectFolder, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, projectFolder);
  const program = ts.createProgram(fileNames, {
    ...options,
    noEmit: false,
    noCheck: true,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(projectFolder, 'lib'),
    outDir,
  });
  const { diagnostics } = program.emit(undefined, undefined, undefined, true, {
    afterDeclarations: [dropInternalMembers],
  });
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
