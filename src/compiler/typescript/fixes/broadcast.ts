import ts from "typescript";
import type { TextEdit } from "../../compiler.ts";
import type { Analysis } from "../analysis.ts";
import { accessAt } from "../scopes/access.ts";
import { importedName } from "../scopes/lexical.ts";
import { declaredNames, isFunctionNode, parametersOf, wrapped } from "../syntax/nodes.ts";
import { accessOn } from "../syntax/targets.ts";
import { canCopy, ownScope } from "./own-scope.ts";
import { placeBefore, type Local } from "./placement.ts";
import { freshName, outsideUses, type UdfSite } from "./udf-site.ts";

/** Ways to read the variable `name` through a broadcast. The UDF must be one that never runs on the driver. */
export function broadcastVariable(udf: UdfSite, name: string): TextEdit[][] {
  const { analysis, site, call } = udf;
  const uses = outsideUses(analysis, [site.node]).filter(({ binding }) => binding.name === name);
  // An executor keeps one copy of a broadcast for all its tasks, so a change to it would outlive the task.
  const isChanged = uses.some(({ node }) => mayChange(analysis, node, new Set()));
  const session = call && sessionAt(analysis, call);
  if (!call || !session || uses.length === 0 || isChanged || !canCopy(uses[0].binding, call, true)) return [];
  const local = freshName(analysis, call, `${name}Broadcast`, new Set());
  const locals: Local[] = [
    {
      keyword: "const",
      name: local,
      value: `${session.name}.sparkContext.broadcast(${name})`,
      uses: uses.map(({ node }) => node),
      read: `${local}.value()`,
    },
  ];
  const inPlace = placeBefore({ analysis, anchor: call, locals, moved: [] });
  return [...(inPlace ? [inPlace] : []), ...ownScope(udf, locals)].map((edits) => [
    ...session.edits,
    ...edits,
  ]);
}

/** Whether the value at `node` is changed there, or through a variable or parameter that receives it or a part of it. */
function mayChange(analysis: Analysis, node: ts.Node, seen: Set<ts.Node>): boolean {
  const access = accessAt(node, analysis.checker);
  if (access === "mutate" || (access === "write" && seen.size === 0)) return true;
  return receiversOf(analysis, node).some(
    (name) =>
      !seen.has(name) &&
      seen.add(name) &&
      analysis.bindings.get(name)?.uses.some((use) => mayChange(analysis, use.node, seen)),
  );
}

function receiversOf({ checker, file }: Analysis, node: ts.Node): ts.Identifier[] {
  let part = wrapped(node);
  for (let access = accessOn(part); access; access = accessOn(part)) part = wrapped(access);
  const { parent } = part;
  if (ts.isVariableDeclaration(parent)) return declaredNames(parent.name);
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
    return declaredNames(parent.initializer.declarations[0].name);
  if (!ts.isCallExpression(parent)) return [];
  const callee = checker.getResolvedSignature(parent)?.declaration;
  const isOwn = callee && isFunctionNode(callee) && callee.getSourceFile() === file;
  const parameter = isOwn ? parametersOf(callee)[parent.arguments.indexOf(part as ts.Expression)] : undefined;
  return parameter ? declaredNames(parameter.name) : [];
}

/** How to write the session at `place`, and the import that this takes. */
function sessionAt({ main, checker }: Analysis, place: ts.Node): { name: string; edits: TextEdit[] } | null {
  const visible = (name: string): ts.Node | undefined =>
    checker.resolveName(name, place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false)?.declarations?.[0];
  for (const binding of main.bindings) {
    if (binding.kind !== "import" || visible(binding.name) !== binding.declaration) continue;
    const name = importedName(binding);
    if (name === "spark" || name === null)
      return { name: name ? binding.name : `${binding.name}.spark`, edits: [] };
  }
  const first = main.bindings.find(({ declaration }) => ts.isImportSpecifier(declaration))?.declaration;
  if (visible("spark") || !first) return null;
  return { name: "spark", edits: [{ start: first.getStart(), end: first.getStart(), text: "spark, " }] };
}
