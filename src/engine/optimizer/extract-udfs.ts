import { isVolatile } from "../expressions/calls.ts";
import * as tree from "../expressions/expression.ts";
import { containsKind, type Expression, type ExpressionOf, type Named } from "../expressions/expression.ts";
import { expressionsOf, filterNode, mapExpressions, withInputs, type Plan } from "../plans/plan.ts";
import { keepColumns } from "../plans/verbs.ts";
import { partition } from "./push-filters.ts";

function hasUdf(expression: Expression): boolean {
  return containsKind(expression, "udf");
}

/** A worker can run a UDF on columns, or straight on the result of one other UDF of the same kind. */
function runsInOneGo({ udf, args }: ExpressionOf<"udf">): boolean {
  const [only] = args;
  if (args.length === 1 && only.kind === "udf") return only.udf.kind === udf.kind && runsInOneGo(only);
  return !args.some(hasUdf);
}

/**
 * Moves each UDF out of its expression into a step of its own, as Spark does. It then runs on every row that
 * reaches that step, whatever `when` or `or` stood around it.
 */
export function extractUdfs(original: Plan): Plan {
  let plan = withInputs(original, original.inputs.map(extractUdfs));
  if (!expressionsOf(plan).some(hasUdf)) return plan;
  if (plan.kind === "filter" && !isVolatile(plan.condition)) {
    const [opaque, plain] = partition(tree.conjuncts(plan.condition), hasUdf);
    plan = filterNode(filterNode(plan.inputs[0], tree.conjunction(plain)), tree.conjunction(opaque));
  }
  while (expressionsOf(plan).some(hasUdf)) plan = extractRound(plan);
  return plan.output.length === original.output.length ? plan : keepColumns(plan, original.output);
}

function extractRound(plan: Plan): Plan {
  const found = plan.inputs.map(() => new Map<string, Named>());
  let kind: string | undefined;
  const rewritten = mapExpressions(plan, (expression) =>
    tree.rewrite(expression, (part) => {
      if (part.kind !== "udf" || !runsInOneGo(part) || (kind ??= part.udf.kind) !== part.udf.kind)
        return undefined;
      const calls = found[plan.inputs.findIndex((input) => tree.readsOnly(part, input.output))];
      const print = tree.fingerprint(part);
      if (!calls.has(print)) calls.set(print, tree.named(`pythonUDF${calls.size}`, part));
      return tree.reference(calls.get(print)!.attribute);
    }),
  );
  const inputs = plan.inputs.map((input, index): Plan => {
    const calls = [...found[index].values()];
    if (calls.length === 0) return input;
    const output = [...input.output, ...calls.map((call) => call.attribute)];
    return {
      kind: "udfs",
      inputs: [input],
      output,
      calls: calls.map((call) => call.expression as ExpressionOf<"udf">),
    };
  });
  return withInputs(rewritten, inputs);
}
