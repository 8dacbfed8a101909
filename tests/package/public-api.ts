// Reads the public API from the declarations that the build writes, which are what users' compilers see.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { emitDeclarations, ROOT } from "../support/package.ts";

const { exports: exportsMap } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const entryPoints = Object.entries(exportsMap).filter(([, file]) => file.endsWith(".js"));
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const isPrivate = (node) =>
  ts.isClassElement(node) &&
  !ts.isConstructorDeclaration(node) &&
  Boolean(
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private || (node.name && ts.isPrivateIdentifier(node.name)),
  );

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

function print(node) {
  const shown = ts.isClassDeclaration(node)
    ? ts.factory.updateClassDeclaration(
        node,
        node.modifiers,
        node.name,
        node.typeParameters,
        node.heritageClauses,
        node.members.filter((member) => !isPrivate(member)),
      )
    : node;
  return printer
    .printNode(ts.EmitHint.Unspecified, shown, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replaceAll(/import\("(\.|imtsx)[^"]*"\)\./g, "");
}

/** The names by which a declaration refers to others. */
function* referencesIn(node) {
  if (isPrivate(node)) return;
  const name = node.typeName ?? node.exprName ?? node.qualifier;
  if (name) yield name;
  if (ts.isExpressionWithTypeArguments(node) || ts.isComputedPropertyName(node)) yield node.expression;
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  for (const child of children) yield* referencesIn(child);
}

/** The package that a name comes from, if it is not imtsx. */
function packageOf(name, checker) {
  let first = name;
  while (ts.isQualifiedName(first)) first = first.left;
  const imported = ts.findAncestor(checker.getSymbolAtLocation(first)?.declarations?.[0], ts.isImportDeclaration);
  const from = (ts.isImportTypeNode(name.parent) ? name.parent.argument.literal : imported?.moduleSpecifier)?.text;
  return from && !/^(\.|imtsx)/.test(from) ? from : undefined;
}

function describe(folder) {
  const fileOf = (built) => join(folder, built.replace(/\.js$/, ".d.ts"));
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(
    entryPoints.map(([, built]) => fileOf(built)),
    options,
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const statementsOf = (symbol) =>
    (symbol?.declarations ?? []).map(statementOf).filter((node) => node.parent && ts.isSourceFile(node.parent));

  const homes = new Map();
  const entries = entryPoints.map(([path, built]) => {
    const entry = `imtsx${path.slice(1)}`;
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(built))));
    const exports = exported.map((alias) => {
      const symbol = resolve(alias);
      const statements = statementsOf(symbol);
      const home = homes.get(symbol);
      if (!home) homes.set(symbol, entry);
      const renaming = symbol.name === alias.name ? "" : `${symbol.name} as `;
      const reexport = `export { ${renaming}${alias.name} }${home ? ` from "${home}"` : ""};`;
      const declarations = statements.map((node) => `${renaming ? "declare" : "export"} ${print(node)}`);
      const code = home ? reexport : [...declarations, ...(renaming ? [reexport] : [])].join("\n");
      const hasDoc = statements.some((node) => ts.getJSDocCommentsAndTags(node).some((doc) => doc.comment));
      return { name: alias.name, code, hasDoc };
    });
    return { entry, exports };
  });

  const augmentations = program
    .getSourceFiles()
    .flatMap((file) => file.statements)
    .filter((node) => ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.name.text === "global"));
  const exportedStatements = new Set([...homes.keys()].flatMap(statementsOf));
  // A set visits what is added while it is walked.
  const reached = new Set([...exportedStatements, ...augmentations]);
  const packages = new Set();
  for (const statement of reached) {
    for (const name of referencesIn(statement)) {
      const from = packageOf(name, checker);
      if (from) packages.add(from);
      else for (const next of statementsOf(resolve(checker.getSymbolAtLocation(name)))) reached.add(next);
    }
  }
  const unexported = [...reached]
    .filter((node) => !exportedStatements.has(node))
    .map((node) => ({
      name: (node.name ?? node.declarationList.declarations[0].name).text,
      code: `declare ${print(node)}`,
    }));
  return { entries, unexported, packages: [...packages].sort() };
}

/** Each entry point's exports, the declarations that they reach but no entry point exports, and others' packages. */
export async function readPublicApi() {
  const folder = mkdtempSync(join(tmpdir(), "imtsx-api-"));
  try {
    await emitDeclarations(folder);
    return describe(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
