import ts from "typescript";
import { declarationKind, declaredNames, isTypeOnly } from "../syntax/nodes.ts";
import type { BindingKind } from "./lexical.ts";

export interface Declared {
  readonly kind: BindingKind;
  readonly name: ts.Identifier;
  readonly declaration: ts.Node;
}

export function variablesOf(list: ts.VariableDeclarationList): Declared[] {
  const kind = declarationKind(list);
  return list.declarations.flatMap((declaration) =>
    declaredNames(declaration.name).map((name) => ({ kind, name, declaration })),
  );
}

/** What `statements` declare for the block that holds them: all but `var`. */
export function blockDeclarations(statements: readonly ts.Statement[]): Declared[] {
  return statements.flatMap((statement): Declared[] => {
    if (isTypeOnly(statement)) return [];
    if (ts.isVariableStatement(statement))
      return variablesOf(statement.declarationList).filter(({ kind }) => kind !== "var");
    if (ts.isImportDeclaration(statement)) return importsOf(statement.importClause);
    if (ts.isFunctionDeclaration(statement) && statement.name)
      return [{ kind: "function", name: statement.name, declaration: statement }];
    if ((ts.isClassDeclaration(statement) || ts.isEnumDeclaration(statement)) && statement.name)
      return [{ kind: "type", name: statement.name, declaration: statement }];
    return [];
  });
}

function importsOf(clause: ts.ImportClause | undefined): Declared[] {
  if (!clause?.namedBindings || ts.isTypeOnlyImportDeclaration(clause)) return [];
  const { namedBindings } = clause;
  const specifiers = ts.isNamedImports(namedBindings)
    ? namedBindings.elements.filter(({ isTypeOnly }) => !isTypeOnly)
    : [namedBindings];
  return specifiers.map((declaration) => ({ kind: "import", name: declaration.name, declaration }));
}

/** Every `var` of a function's body, however deep its block. */
export function hoistedVariables(body: ts.Node): Declared[] {
  const found: Declared[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isVariableDeclarationList(node)) {
      if (declarationKind(node) === "var") for (const declared of variablesOf(node)) found.push(declared);
    } else if (!ts.isExpression(node) && !ts.isDeclarationStatement(node) && !isTypeOnly(node))
      ts.forEachChild(node, visit);
  };
  if (!ts.isExpression(body)) ts.forEachChild(body, visit);
  return found;
}
