import { at, call, type Code, js, list, statements } from "../emit/code.ts";
import { run, typeCode } from "../emit/library.ts";
import { attempt, fail, reject } from "../problems.ts";
import type { Value } from "../semantics/value.ts";
import { OBJECT } from "../symbols/known-types.ts";
import type { Parameter, Type } from "../symbols/model.ts";
import { definitionOf, display, VOID } from "../symbols/types.ts";
import { containsOwn } from "../scopes/nodes.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { canFinish } from "../flow/flow.ts";
import { enterScopes } from "./closures.ts";
import type { Context } from "./context.ts";
import { convert } from "./convert.ts";
import { declareParameters } from "./variables.ts";

const STATEMENT_EXPRESSION = /^(assignment|invocation|(implicit_)?object_creation|throw)_expression$/;

export function canBeStatement(node: SyntaxNode): boolean {
  if (/^(parenthesized|checked)_expression$/.test(node.parent?.type ?? "")) return false;
  return (
    STATEMENT_EXPRESSION.test(node.type) ||
    (/fix_unary_expression$/.test(node.type) && (node.has("++") || node.has("--")))
  );
}

/** An expression that is evaluated for its effect. */
export function effectOf(context: Context, value: Value): Code {
  if (!canBeStatement(value.node)) reject(value.node, "CS0201");
  return value.node.type === "throw_expression" ? convert(context, value, OBJECT).code : value.code;
}

/** A `return` statement, or with `isBody` the expression that is a function's whole body. */
export function returnCode(
  context: Context,
  node: SyntaxNode,
  value: Value | undefined,
  isBody = false,
): Code {
  const finish = (type: Type): Code => {
    if (type !== VOID)
      return value
        ? js`return ${convert(context, value, type).code};\n`
        : fail(node, "csharp-missing-return", { type: display(type) });
    if (value && !isBody) reject(node, "CS0127");
    return value ? js`${effectOf(context, value)};\n` : "return;\n";
  };
  const { frame } = context;
  if (frame.returns) return at(node, finish(frame.returns));
  let code: Code = "";
  frame.results.push({ node, value, settle: (type) => void (code = finish(type)) });
  return at(node, () => code);
}

/** Declares the parameters and creates the function's own closure. Gives the JavaScript parameters. */
export function openFunction(context: Context, parameters: readonly Parameter[]): Code[] {
  const names = declareParameters(context, parameters);
  const { frame } = context;
  if (frame.body) frame.prologue.push(statements(enterScopes(context, [frame.body.root])));
  return names;
}

/** A block, an `=>` clause, or a lambda's expression. */
export function bindBody(context: Context, body: SyntaxNode): Code {
  if (body.type === "block") return context.statement(body);
  const node = body.type === "arrow_expression_clause" ? body.namedChildren[0] : body;
  return attempt(context.frame.failures, () => returnCode(context, node, context.value(node), true)) ?? "";
}

const ITERATOR_TYPE = /^System\.Collections\.(?:Generic\.)?IEnumera(ble|tor)(`1)?$/;

/** The body of a method, an accessor or a local function. `name` is where a missing return is marked. */
export function bindDeclaredBody(
  context: Context,
  name: SyntaxNode,
  body: SyntaxNode,
  parameters: readonly Code[],
  returns: Type,
): Code {
  const { frame, unit } = context;
  frame.returns = returns;
  if (!containsOwn(body, ({ type }) => type === "yield_statement")) {
    const code = bindBody(context, body);
    const isOpenEnded = returns !== VOID && body.type === "block" && canFinish(unit, body);
    if (isOpenEnded)
      attempt(frame.failures, () => fail(name, "csharp-missing-return", { type: display(returns) }));
    return code;
  }
  const kind = ITERATOR_TYPE.exec(definitionOf(returns)?.id ?? "")?.[1] ?? reject(name, "CS1624");
  frame.yields = (returns.kind === "named" && returns.arguments[0]) || OBJECT;
  frame.routine.cannotWait = true;
  // Each enumeration starts from the arguments as they were passed, with locals and closures of its own.
  const start = call(js`(function* ${frame.detach(parameters, bindBody(context, body))})`, list(parameters));
  const item = typeCode(frame.yields);
  return js`return ${kind === "ble" ? run("sequence", item, js`() => ${start}`) : run("enumerator", item, start)};\n`;
}
