import ts from "typescript";
import { code, copyOf, joined, type Code } from "../syntax/code.ts";
import { declarationKind } from "../syntax/nodes.ts";
import type { EmitContext } from "./context.ts";
import { bindValue, declarationSteps, isAssigned } from "./declarations.ts";
import { declaredFunctions } from "./functions.ts";
import { asDeclarators, asStatements, closureClassName, createHolders } from "./scope-entry.ts";

function enterScope(context: EmitContext, node: ts.Node): Code {
  const scope = context.scopeOf(node);
  return asStatements([...createHolders(context, scope), ...declaredFunctions(context, scope)]);
}

export function emitBlock(context: EmitContext, node: ts.Block): Code {
  return code`{ ${enterScope(context, node)}${node.statements.map((one) => ["\n", context.emit(one)])} }`;
}

export function emitSwitch(context: EmitContext, node: ts.SwitchStatement): Code {
  return code`{ ${enterScope(context, node.caseBlock)}${copyOf(node, context.emit)} }`;
}

export function emitCatch(context: EmitContext, node: ts.CatchClause): Code {
  const name = node.variableDeclaration?.name;
  if (!name) return code`catch ${context.emit(node.block)}`;
  const value = context.name("value");
  const step = bindValue(context, name, `${context.helper("withSourceNames")}(${value})`);
  return code`catch (${value}) { ${enterScope(context, node)}${asStatements([step], "let")}${context.emit(node.block)} }`;
}

export function emitForEach(context: EmitContext, node: ts.ForInOrOfStatement): Code {
  const { initializer, statement } = node;
  if (!ts.isVariableDeclarationList(initializer)) return copyOf(node, context.emit);
  const kind = declarationKind(initializer);
  const head = (target: Code): Code =>
    ts.isForOfStatement(node)
      ? code`for ${node.awaitModifier ? "await " : ""}(${target} of ${context.emit(node.expression)}) `
      : code`for (${target} in ${context.emit(node.expression)}) `;
  const [{ name }] = initializer.declarations;
  if (kind === "var") return [head(context.emit(name)), context.emit(statement)];
  if (!isAssigned(context, name)) return [head(code`${kind} ${context.emit(name)}`), context.emit(statement)];
  const value = context.name("value");
  const binding = asStatements([bindValue(context, name, value)]);
  return code`${head(`const ${value}`)}{ ${enterScope(context, node)}${binding}${context.emit(statement)} }`;
}

/** The holders are copied wherever JavaScript copies the variables: after the initializer and before each step. */
export function emitFor(context: EmitContext, node: ts.ForStatement): Code {
  const { initializer, condition, incrementor, statement } = node;
  const scope = context.scopeOf(node);
  const holders = context.storage.holdersOf(scope);
  if (holders.length === 0 || !initializer || !ts.isVariableDeclarationList(initializer))
    return copyOf(node, context.emit);
  const copies = holders.map((holder) => {
    const name = context.holderName(holder);
    return `${name} = ${holder.closure ? `${closureClassName(context, holder)}.copy(${name})` : `{ ...${name} }`}`;
  });
  const steps = [
    ...createHolders(context, scope),
    ...declarationSteps(context, initializer),
    { value: joined(copies) },
  ];
  const advance = incrementor ? [...copies, context.emit(incrementor)] : copies;
  const test = condition ? context.emit(condition) : "";
  return code`for (let ${joined(asDeclarators(steps))}; ${test}; ${joined(advance)}) ${context.emit(statement)}`;
}
