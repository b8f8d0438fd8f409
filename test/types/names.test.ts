import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript5';
import { expect, test } from 'vitest';
import { ROOT } from '../support.js';

const { exports: entries } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

// A private type is written out in full where TypeScript needs it, so it is looked through. One that its
// module exports is named by that module's path, which users cannot import.
test('every type that a public signature mentions can be imported', () => {
  const files = Object.values(entries).flatMap(({ types }) => (types ? join(ROOT, types) : []));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exported = new Set(
    files.flatMap((file) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map(resolved),
    ),
  );
  const reached = new Set(exported);
  const unnamed = new Set();
  const visit = (node, owner) => {
    const name = ts.isTypeReferenceNode(node)
      ? node.typeName
      : ts.isImportTypeNode(node)
        ? node.qualifier
        : ts.isExpressionWithTypeArguments(node) && node.expression;
    const found = name && checker.getSymbolAtLocation(name);
    const symbol = found && resolved(found);
    const declaration = symbol?.declarations?.[0];
    const file = declaration && relative(join(ROOT, 'dist/types'), declaration.getSourceFile().fileName);
    if (file && !file.startsWith('..') && !ts.isTypeParameterDeclaration(declaration)) {
      reached.add(symbol);
      const isLookedThrough = ts.isExpressionWithTypeArguments(node) || isPrivate(declaration, file);
      if (!exported.has(symbol) && !isLookedThrough)
        unnamed.add(`${symbol.name} of ${file}, in ${owner.name}`);
    }
    ts.forEachChild(node, (child) => visit(child, owner));
  };
  for (const symbol of reached)
    for (const declaration of symbol.declarations ?? []) visit(declaration, symbol);
  expect(reached.size).toBeGreaterThan(50);
  expect([...unnamed]).toEqual([]);
});

function isPrivate(declaration, file) {
  const isExported = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export;
  return !isExported && (ts.isTypeAliasDeclaration(declaration) || file === 'app/infer.d.ts');
}
