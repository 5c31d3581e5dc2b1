// Finds the parts of a program of declarations that its entries lead to, and prints a file with those alone.
import ts from 'typescript';

/** What is kept or dropped whole: a name in an import or export list, or else a top-level statement. */
function partOf(node: ts.Node): ts.Node {
  const isPart = (each: ts.Node) =>
    ts.isImportSpecifier(each) || ts.isExportSpecifier(each) || ts.isSourceFile(each.parent);
  return ts.findAncestor(node, isPart)!;
}

const isExportAll = (node: ts.Node): node is ts.ExportDeclaration =>
  ts.isExportDeclaration(node) && !node.exportClause;

export class PublicParts {
  readonly files = new Set<ts.SourceFile>();
  readonly #parts = new Set<ts.Node>();
  readonly #symbols = new Set<ts.Symbol>();
  /** Names that no file of the program declares. */
  readonly #globals: ts.Node[] = [];
  readonly #checker: ts.TypeChecker;

  constructor(program: ts.Program, entries: ts.SourceFile[]) {
    this.#checker = program.getTypeChecker();
    for (const entry of entries) this.#follow(entry);
    // The set grows while it is walked.
    for (const symbol of this.#symbols) {
      const target = symbol.flags & ts.SymbolFlags.Alias && this.#checker.getImmediateAliasedSymbol(symbol);
      if (target) this.#symbols.add(target);
      for (const declaration of symbol.declarations ?? []) {
        if (!program.getRootFileNames().includes(declaration.getSourceFile().fileName)) continue;
        if (ts.isSourceFile(declaration)) this.#keepExports(declaration, symbol);
        else if (!ts.isModuleDeclaration(declaration) || ts.isIdentifier(declaration.name))
          this.#keep(partOf(declaration));
      }
    }
  }

  /** Whether the file adds public members to another's class. */
  augments(file: ts.SourceFile): boolean {
    return file.statements.some((each) => ts.isModuleDeclaration(each) && this.#parts.has(each));
  }

  usesGlobal(file: ts.SourceFile, name: string): boolean {
    return this.#globals.some((node) => node.getSourceFile() === file && node.getText() === name);
  }

  print(file: ts.SourceFile): string {
    const statements = file.statements.map((statement) => this.#print(statement));
    return `${statements.join('').trim()}\nexport {};\n`;
  }

  #print(statement: ts.Statement): string {
    const list = ts.isImportDeclaration(statement)
      ? statement.importClause?.namedBindings
      : ts.isExportDeclaration(statement) && statement.exportClause;
    if (!list || !('elements' in list)) return this.#parts.has(statement) ? statement.getFullText() : '';
    const names = [...list.elements].filter((each) => this.#parts.has(each)).map((each) => each.getText());
    return names.length > 0
      ? `\n${statement.getText().replace(/{[^}]*}/, () => `{ ${names.join(', ')} }`)}`
      : '';
  }

  #keepExports(file: ts.SourceFile, module: ts.Symbol): void {
    this.files.add(file);
    for (const each of this.#checker.getExportsOfModule(module)) this.#symbols.add(each);
    for (const statement of file.statements.filter(isExportAll)) {
      this.#keep(statement);
      this.#follow(statement.moduleSpecifier!);
    }
  }

  #keep(part: ts.Node): void {
    if (this.#parts.has(part)) return;
    this.#parts.add(part);
    this.files.add(part.getSourceFile());
    if (ts.isImportSpecifier(part) || ts.isExportSpecifier(part)) return;
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node)) this.#follow(node);
      else if (ts.isImportTypeNode(node) && !node.qualifier)
        this.#follow((node.argument as ts.LiteralTypeNode).literal);
      node.forEachChild(visit);
    };
    visit(part);
  }

  #follow(node: ts.Node): void {
    const symbol = this.#checker.getSymbolAtLocation(node);
    if (symbol?.declarations?.length) this.#symbols.add(symbol);
    else this.#globals.push(node);
  }
}
