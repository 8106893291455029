import ts from "typescript";
import type { ClosureClass } from "../../closures/plan.ts";
import type { Variable } from "../../closures/scope-tree.ts";
import type { TextEdit } from "../../compiler.ts";
import type { Analysis } from "../analysis.ts";
import { INDENT, indentOf, reindented } from "../syntax/layout.ts";
import { hasModifier, isLambda } from "../syntax/nodes.ts";
import { hasPropertyWritten, isWritten } from "../syntax/targets.ts";
import { outsideUses } from "./udf-site.ts";

/** Turns each `const f = () => …` that the closure holds into a function declaration, which is code and needs no field. */
export function declareFunctions(
  analysis: Analysis,
  closure: ClosureClass<ts.Node>,
): { names: string[]; ways: TextEdit[][] } {
  const converted = variablesIn(closure).flatMap(({ node, name }) => {
    const edit = asDeclaration(analysis, node);
    return edit ? { name, edit } : [];
  });
  return { names: converted.map(({ name }) => name), ways: [converted.map(({ edit }) => edit)] };
}

function variablesIn({ fields }: ClosureClass<ts.Node>): Variable<ts.Node>[] {
  return fields.flatMap((field) => (field.kind === "variable" ? field.variable : []));
}

function asDeclaration(analysis: Analysis, name: ts.Node): TextEdit | null {
  const binding = analysis.bindings.get(name);
  const declaration = name.parent;
  if (!binding || binding.kind === "var" || !ts.isVariableDeclaration(declaration)) return null;
  const { initializer: lambda } = declaration;
  const statement = declaration.parent.parent;
  if (!lambda || !isLambda(lambda) || (ts.isFunctionExpression(lambda) && lambda.name)) return null;
  if (!ts.isVariableStatement(statement) || statement.declarationList.declarations.length > 1) return null;
  if (binding.uses.some(({ node }) => isWritten(node) || hasPropertyWritten(node))) return null;
  if (outsideUses(analysis, [lambda]).some(({ binding }) => binding.kind === "implicit")) return null;

  const { text } = analysis.file;
  const head = [
    statement.modifiers ? "export " : "",
    hasModifier(lambda, ts.SyntaxKind.AsyncKeyword) ? "async " : "",
    lambda.asteriskToken ? "function* " : "function ",
    binding.name,
    lambda.typeParameters ? `<${lambda.typeParameters.map((one) => one.getText()).join(", ")}>` : "",
    `(${lambda.parameters.map((parameter) => typedParameter(analysis, parameter, declaration)).join(", ")})`,
    lambda.type ? `: ${lambda.type.getText()}` : "",
  ].join("");
  const body = ts.isBlock(lambda.body) ? lambda.body.getText() : returning(lambda.body, statement, text);
  return { start: statement.getStart(), end: statement.end, text: `${head} ${body}` };
}

/** A parameter that took its type from the variable's annotation needs its own. */
function typedParameter(
  { checker }: Analysis,
  parameter: ts.ParameterDeclaration,
  variable: ts.VariableDeclaration,
): string {
  if (parameter.type || parameter.initializer || !variable.type) return parameter.getText();
  const type = checker.typeToString(
    checker.getTypeAtLocation(parameter),
    variable,
    ts.TypeFormatFlags.NoTruncation,
  );
  return `${parameter.getText()}: ${type}`;
}

function returning(value: ts.Expression, statement: ts.Statement, source: string): string {
  const indent = indentOf(statement);
  const lineBreak = source.includes("\r\n") ? "\r\n" : "\n";
  const text = value.getText();
  const shifted = /[`\\]/.test(text) ? text : reindented(text, indentOf(value), indent + INDENT);
  return ["{", `${INDENT}return ${shifted};`, "}"].join(lineBreak + indent);
}
