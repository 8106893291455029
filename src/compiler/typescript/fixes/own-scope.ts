import ts from "typescript";
import { groupBy } from "../../closures/group-by.ts";
import type { TextEdit } from "../../compiler.ts";
import type { Analysis } from "../analysis.ts";
import { isCode, isLocalFunction, isMemberThis, type Binding, type Use } from "../scopes/lexical.ts";
import { contains, findAll, isLambda, unwrapped } from "../syntax/nodes.ts";
import { isWritten } from "../syntax/targets.ts";
import { placeInBlock, placeInCall, statementOf, type Local } from "./placement.ts";
import { freshName, outsideUses, type UdfSite } from "./udf-site.ts";

/**
 * Ways to give the UDF a scope that declares only what it reads, the most readable first. A variable moves into that
 * scope when nothing else needs it, and is copied otherwise. `given` are locals that another fix brings along.
 */
export function ownScope(udf: UdfSite, given: readonly Local[] = []): TextEdit[][] {
  const { analysis, site, call } = udf;
  const anchor = call ?? site.node;
  const statement = statementOf(analysis, anchor);
  const functions = statement ? movableFunctions(udf, statement) : [];
  const region = [site.node, ...functions];
  const replaced = new Set(given.flatMap(({ uses }) => uses));
  const captures = outsideUses(analysis, region).filter(
    ({ binding, node }) => !isCode(binding) && !replaced.has(node) && !replaced.has(node.parent),
  );
  const byBinding = [...groupBy(captures, ({ binding }) => binding)];
  if (!byBinding.every(([binding]) => canCopy(binding, anchor, call !== null))) return [];
  // A function that stays outside would go on reading the variable while the UDF writes to its copy.
  const callsOut = outsideUses(analysis, region).some(
    ({ binding }) => isLocalFunction(binding) && !region.includes(binding.declaration),
  );
  if (callsOut && captures.some(({ node }) => isWritten(node))) return [];

  const copiesOf = (entries: typeof byBinding): Local[] => {
    const taken = new Set(given.map(({ name }) => name));
    return [...given, ...entries.map(([binding, uses]) => copyOf(analysis, anchor, binding, uses, taken))];
  };
  const movable = new Map(
    byBinding.flatMap(([binding, uses]) => {
      const declaration =
        statement && uses.length === binding.uses.length && movableDeclaration(analysis, binding, statement);
      return declaration ? [[binding, declaration] as const] : [];
    }),
  );
  const moved = [...movable.values(), ...functions].sort((a, b) => a.pos - b.pos);
  const kept = byBinding.filter(([binding]) => !movable.has(binding));
  return [
    placeInBlock({ analysis, anchor, locals: copiesOf(kept), moved }),
    placeInCall({ analysis, anchor, locals: copiesOf(byBinding), moved: functions }),
  ].filter((edits) => edits !== null);
}

/** A copy has the variable's value if it is taken as the UDF is serialized, or if the variable never changes. */
export function canCopy(binding: Binding, anchor: ts.Node, isSerializedAtOnce: boolean): boolean {
  if (binding.kind === "implicit" || isMemberThis(binding) || binding.declaration.end > anchor.pos)
    return false;
  return isSerializedAtOnce || (binding.kind !== "var" && !binding.uses.some(({ node }) => isWritten(node)));
}

function copyOf(
  analysis: Analysis,
  anchor: ts.Node,
  binding: Binding,
  uses: readonly Use[],
  taken: Set<string>,
): Local {
  const name = freshName(analysis, anchor, `${binding.name}Copy`, taken);
  const nodes = uses.map(({ node }) => node);
  return {
    keyword: nodes.some(isWritten) ? "let" : "const",
    name,
    value: binding.name,
    uses: nodes,
    read: name,
  };
}

/** The declared functions that only this UDF uses, and that would tie it to the old scope by what they capture. */
function movableFunctions({ analysis, site }: UdfSite, statement: ts.Statement): ts.Statement[] {
  const region = [site.node];
  const found = new Set<Binding>();
  for (const part of region)
    for (const { binding } of outsideUses(analysis, [part])) {
      if (!isLocalFunction(binding) || found.has(binding) || binding.declaration.parent !== statement.parent)
        continue;
      found.add(binding);
      region.push(binding.declaration);
    }
  const isPrivate = ({ uses }: Binding): boolean =>
    uses.every(({ node }) => region.some((part) => contains(part, node)));
  const captures = outsideUses(analysis, region.slice(1)).some(({ binding }) => !isCode(binding));
  const hasOverloads = ({ node }: Binding): boolean =>
    analysis.checker.getSymbolAtLocation(node)?.declarations?.length !== 1;
  if (!captures || ![...found].every(isPrivate) || [...found].some(hasOverloads)) return [];
  const declarations = region.slice(1) as ts.FunctionDeclaration[];
  return declarations.some(({ modifiers }) =>
    modifiers?.some(({ kind }) => kind !== ts.SyntaxKind.AsyncKeyword),
  )
    ? []
    : declarations;
}

function movableDeclaration(analysis: Analysis, binding: Binding, before: ts.Statement): ts.Statement | null {
  const { declaration, kind, name, node } = binding;
  const statement = declaration.parent.parent;
  if (kind === "var" || !ts.isVariableDeclaration(declaration) || declaration.name !== node) return null;
  if (!ts.isVariableStatement(statement) || statement.parent !== before.parent || statement.modifiers)
    return null;
  if (statement.declarationList.declarations.length > 1 || analysis.file.text.includes(`typeof ${name}`))
    return null;
  return !declaration.initializer || isInert(analysis, declaration.initializer) ? statement : null;
}

const INERT_METHODS = /^(repeat|split|fill|join|map|from|fromEntries|toUpperCase|toLowerCase)$/;
const INERT_GLOBALS = /^(Array|Map|Set|Object|String|Number|\w+\d+Array)$/;

/** Whether the expression gives the same value, and does nothing else, wherever it is evaluated. */
function isInert(analysis: Analysis, expression: ts.Node): boolean {
  if (outsideUses(analysis, [expression]).length > 0) return false;
  const acts = (node: ts.Node): node is ts.Node => {
    if (ts.isAwaitExpression(node) || ts.isYieldExpression(node) || ts.isTaggedTemplateExpression(node))
      return true;
    if (!ts.isCallOrNewExpression(node)) return false;
    const callee = unwrapped(node.expression);
    if (isLambda(callee)) return false;
    return ts.isPropertyAccessExpression(callee)
      ? !INERT_METHODS.test(callee.name.text)
      : !INERT_GLOBALS.test(callee.getText());
  };
  return findAll(expression, acts).length === 0;
}
