import ts from "typescript";
import type { ClosureClass, ClosureField, ClosurePlan, NoCaptureClass } from "../../closures/plan.ts";
import type { LoweredView } from "../../compiler.ts";
import type { Analysis } from "../analysis.ts";
import { code, joined, render, type Code } from "../syntax/code.ts";
import { isTopLevelCode, Rewriter } from "./rewriter.ts";

/** The generated classes, then the snippet as `Program.Main`. It is for reading: generated names are no TypeScript. */
export function lower(analysis: Analysis, plan: ClosurePlan<ts.Node>): LoweredView {
  const { file, main, model, reporter } = analysis;
  const rewriter = new Rewriter(analysis, plan);
  const { printer } = rewriter;
  const topLevel = file.statements.filter(isTopLevelCode);
  const print = (statement: ts.Statement): Code => ({
    node: statement,
    code: printer.at(statement, () => rewriter.rewrite(statement)),
  });
  const imports = topLevel.filter(ts.isImportDeclaration).map(print);
  const program = printer.braces(() => [
    code`static async Main() ${rewriter.body(main, file)}`,
    ...rewriter.methodsOf(model.classes.program),
  ]);
  const sections = [
    ...(imports.length > 0 ? [printer.lines(imports)] : []),
    ...[...plan.closures.values(), ...plan.noCaptureClasses].map((type) => generatedClass(rewriter, type)),
    ...topLevel.filter((statement) => !ts.isImportDeclaration(statement)).map(print),
    code`class ${model.classes.program.name} ${program}`,
  ];
  const { text, spans } = render([joined(sections, "\n\n"), "\n"]);
  return {
    text,
    links: spans.map(({ start, end, node }) => ({ start, end, source: reporter.rangeOf(node) })),
  };
}

function generatedClass(rewriter: Rewriter, type: ClosureClass<ts.Node> | NoCaptureClass<ts.Node>): Code {
  const members = rewriter.printer.braces(() => [
    ...(type.kind === "closure" ? type.fields.map(fieldLine) : [`static <>9 = new ${type.name}();`]),
    ...type.functions.flatMap((planned) => ["", rewriter.method(planned)]),
  ]);
  return code`class ${type.kind === "closure" ? { node: type.scope.node, code: type.name } : type.name} ${members}`;
}

function fieldLine(field: ClosureField<ts.Node>): Code {
  if (field.kind === "parent")
    return { node: field.parent.scope.node, code: `${field.name}: ${field.parent.name};` };
  if (field.kind === "cache") return `${field.name}: Function;`;
  return { node: field.variable.node, code: `${field.name}: ${field.variable.facts().type};` };
}
