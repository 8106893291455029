import ts from "typescript";
import type { Assembly, Mapping } from "../../../assembly/assembly.ts";
import type { ClosurePlan } from "../../closures/plan.ts";
import { usageOf } from "../../closures/usage.ts";
import type { Analysis } from "../analysis.ts";
import { importedName } from "../scopes/lexical.ts";
import { code, joined, render, type Code, type Rendered } from "../syntax/code.ts";
import { EmitContext, propertyAccess, type Lifted } from "./context.ts";
import {
  classMethods,
  classType,
  Expression,
  functionData,
  generatedType,
  literalOf,
  passedHolders,
  slotsOf,
} from "./descriptors.ts";
import { emitNode } from "./emit-node.ts";
import { emitBody } from "./functions.ts";
import { asStatements, closureClassName, createHolders, startingValue } from "./scope-entry.ts";
import { propertyKey, type Holder } from "./storage.ts";

/** Compiles a snippet without syntax errors or refusals. The result follows `AssemblyDefinition`. */
export function emitAssembly(analysis: Analysis, plan: ClosurePlan<ts.Node>): Assembly {
  const context = new EmitContext(analysis, plan, emitNode);
  const { main, file } = analysis;
  const mainBody = [asStatements(createHolders(context, main)), emitBody(context, main, file)];
  const functions = Array.from(context.functions, ([node, lifted]) =>
    definition(context, node, lifted, functionData(context, node), [context.name("target")]),
  );
  const types = Array.from(context.types, ([node, lifted]) => {
    const data = ts.isClassLike(node)
      ? { type: classType(context, node), methods: classMethods(context, node) }
      : { methods: [] };
    return definition(context, node, lifted, data, []);
  });
  const { holders } = context.storage;
  const privateKeys = Array.from(
    context.privateKeys,
    ([{ text }, name]) => `const ${name} = ${context.helper("privateKey")}(${JSON.stringify(text)});\n`,
  );
  const assembly = context.name("assembly");
  const rendered = render(code`(function (${context.name("library")}) { "use strict";
const console = ${context.helper("console")};
{
${imports(context)}${privateKeys}${holders.map((holder) => closureClass(context, holder))}
const ${assembly} = new ${context.helper("RunningAssembly")}({
holders: ${literalOf(holders.map((holder) => holderDefinition(context, holder)))},
functions: [\n${joined(functions, ",\n")}],
types: [\n${joined(types, ",\n")}],
main: async () => { ${mainBody}\n} });
return ${assembly};
} })`);
  return {
    language: "typescript",
    code: rendered.text,
    mappings: mappingsOf(rendered, analysis),
    usage: usageOf(plan),
  };
}

function imports(context: EmitContext): Code {
  return context.analysis.main.bindings
    .filter(({ kind }) => kind === "import")
    .map((binding) => {
      const name = importedName(binding);
      return `const ${binding.name} = ${context.helper("spark")}${name === null ? "" : propertyAccess(name)};\n`;
    });
}

function definition(
  context: EmitContext,
  node: ts.Node,
  lifted: Lifted,
  data: object,
  leading: string[],
): Code {
  const parameters = [...leading, ...Array.from(lifted.unit.passed, (holder) => context.holderName(holder))];
  const properties = literalOf({ ...data, holders: passedHolders(lifted) }).slice(1, -1);
  return code`{ ${properties},\ncreate: (${joined(parameters)}) => ${{ node, code: lifted.code }} }`;
}

function closureClass(context: EmitContext, holder: Holder): Code {
  if (!holder.closure) return "";
  const links: string[] = [];
  const assignments = holder.closure.fields.map(({ kind, name }) => {
    if (kind !== "variable") links.push(context.name(`link${links.length}`));
    const value = kind === "variable" ? startingValue(context, holder.slots.get(name)) : links.at(-1);
    return `this${propertyAccess(propertyKey(name))} = ${value}; `;
  });
  return code`function ${closureClassName(context, holder)}(${joined(links)}) { ${assignments}}\n`;
}

function holderDefinition(context: EmitContext, holder: Holder): object {
  const Class = new Expression(closureClassName(context, holder));
  const closure = holder.closure ? { type: generatedType(holder.closure), Class } : undefined;
  return { closure, slots: slotsOf(context, holder) };
}

/** A mapping for each place where the source line changes, or a call or a statement starts. */
function mappingsOf({ text, spans }: Rendered, { reporter }: Analysis): Mapping[] {
  const lineBreaks = text.matchAll(/\r\n?|[\n\u2028\u2029]/g);
  let nextBreak = lineBreaks.next().value;
  let [line, lineStart] = [1, 0];
  const mappings: Mapping[] = [];
  for (const { start, node } of spans) {
    for (; nextBreak && nextBreak.index < start; nextBreak = lineBreaks.next().value)
      [line, lineStart] = [line + 1, nextBreak.index + nextBreak[0].length];
    const range = reporter.range(node.getStart(), shownEnd(node));
    const last = mappings.at(-1);
    const isLandmark = ts.isStatement(node) || ts.isCallOrNewExpression(node) || range.end !== node.end;
    if (!isLandmark && last?.range?.line === range.line) continue;
    const column = start - lineStart + 1;
    if (last?.line === line && last.column === column) mappings.pop();
    mappings.push({ line, column, range });
  }
  return mappings;
}

/** Engines place a call at the name of what it calls; the reader is shown from there to the closing parenthesis. */
function shownEnd(node: ts.Node): number {
  if (!ts.isIdentifier(node)) return node.end;
  const callee = ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node;
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee
    ? callee.parent.end
    : node.end;
}
