import ts from "typescript";
import { SPARK_MODULE } from "../language/project.ts";
import { hasModifier, hasParameterCode, isCallee, privateMemberNamed } from "../syntax/nodes.ts";
import type { Reporter } from "../syntax/reporter.ts";
import { bodyOf, type LexicalScope } from "./lexical.ts";

/** Reports a construct that closure conversion cannot keep the meaning of, or would wrongly make legal. */
export function refuseUnsupported(node: ts.Node, scope: LexicalScope, reporter: Reporter): void {
  if (ts.isImportDeclaration(node)) return refuseImport(node, reporter);
  const construct = unsupportedConstruct(node, scope);
  if (construct) return reporter.unsupported(node, construct);
  if (ts.isReturnStatement(node) && bodyOf(scope).kind === "main")
    reporter.syntaxError(node, "A 'return' statement can only be used within a function body.");
  if (ts.isDeleteExpression(node) && isNameOrPrivate(node.expression))
    reporter.syntaxError(node, "The operand of a 'delete' operator must be a public property.");
  if (ts.isVariableDeclaration(node) && lacksInitializer(node))
    reporter.syntaxError(node, "This declaration must be initialized.");
  if (ts.isVariableDeclarationList(node) && node.declarations.length === 0)
    reporter.syntaxError(node, "Variable declaration list cannot be empty.");
  if (ts.isPrivateIdentifier(node) && !privateMemberNamed(node))
    reporter.syntaxError(node, `Private name '${node.text}' must be declared in an enclosing class.`);
  if (
    ts.isPropertyDeclaration(node) &&
    ts.isPrivateIdentifier(node.name) &&
    privateMemberNamed(node.name) !== node
  )
    reporter.syntaxError(node.name, `Identifier '${node.name.text}' has already been declared.`);
  if (needsBlock(node) && !("statements" in node.parent))
    reporter.syntaxError(node, "This declaration can only be used inside a block.");
}

function unsupportedConstruct(node: ts.Node, scope: LexicalScope): string | null {
  if (ts.isWithStatement(node)) return "with";
  if (ts.isModuleDeclaration(node)) return "namespace";
  if (ts.isImportEqualsDeclaration(node)) return "import … =";
  if (ts.isExportDeclaration(node)) return "export … from";
  if (ts.isExportAssignment(node) && node.isExportEquals) return "export =";
  if (node.kind === ts.SyntaxKind.ImportKeyword) return "import()";
  if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) return "import.meta";
  if (ts.isVariableDeclarationList(node) && node.flags & ts.NodeFlags.Using) return "using";
  if (hasModifier(node, ts.SyntaxKind.AccessorKeyword)) return "accessor";
  if (ts.isSetAccessor(node) && hasParameterCode(node)) return "set name(value = …)";
  if (ts.isIdentifier(node) && node.text === "eval" && isCallee(node)) return "eval";
  // A class is defined apart from the function around it, and so cannot pause that function.
  if (scope.kind === "type" && ts.isAwaitExpression(node)) return "class … extends await …";
  if (scope.kind === "type" && ts.isYieldExpression(node)) return "class … extends yield …";
  return null;
}

function refuseImport(node: ts.ImportDeclaration, reporter: Reporter): void {
  const { moduleSpecifier, importClause } = node;
  if (importClause && ts.isTypeOnlyImportDeclaration(importClause)) return;
  if (!ts.isSourceFile(node.parent))
    reporter.syntaxError(node, "An import declaration can only be used at the top level of a module.");
  else if (!ts.isStringLiteral(moduleSpecifier) || moduleSpecifier.text !== SPARK_MODULE)
    reporter.badImport(moduleSpecifier, moduleSpecifier.getText());
  else if (importClause?.name) reporter.badImport(importClause.name, "default");
}

function isNameOrPrivate(operand: ts.Expression): boolean {
  if (ts.isParenthesizedExpression(operand)) return isNameOrPrivate(operand.expression);
  return (
    ts.isIdentifier(operand) ||
    (ts.isPropertyAccessExpression(operand) && ts.isPrivateIdentifier(operand.name))
  );
}

function lacksInitializer({ initializer, name, parent }: ts.VariableDeclaration): boolean {
  if (initializer || ts.isCatchClause(parent)) return false;
  if (ts.isForOfStatement(parent.parent) || ts.isForInStatement(parent.parent)) return false;
  return !ts.isIdentifier(name) || (parent.flags & ts.NodeFlags.Const) !== 0;
}

function needsBlock(node: ts.Node): boolean {
  if (ts.isVariableStatement(node)) return (node.declarationList.flags & ts.NodeFlags.BlockScoped) !== 0;
  return ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isEnumDeclaration(node);
}
