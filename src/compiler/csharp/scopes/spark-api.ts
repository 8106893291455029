import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { argumentsOf, receiverOf, simpleName } from "./nodes.ts";
import type { Survey } from "./survey.ts";

const COLUMN_FUNCTIONS = /^(Col|Column|Lit|Expr|When|CallUDF)$/;

export function isColumnFunction(name: string): boolean {
  return COLUMN_FUNCTIONS.test(name);
}

export function isSparkFunction(name: string): boolean {
  return name === "Udf" || name === "VectorUdf" || isColumnFunction(name);
}

/** The argument that this call serializes, if it is one of Microsoft.Spark's ways to make a UDF. */
export function delegateHandedOver(survey: Survey, call: SyntaxNode): SyntaxNode | undefined {
  const callee = call.child("function");
  const values = argumentsOf(call);
  const named = values.find((value) =>
    /^(udf|f|func)$/.test(value.parent?.has(":") ? value.parent.children[0].text : ""),
  );
  switch (simpleName(callee)) {
    case "Udf":
    case "VectorUdf":
      return named ?? values[0];
    case "RegisterVector":
      return named ?? values[1];
    case "Register":
      return comesFrom(survey, receiverOf(callee), /\bUdf\s*\(\s*\)|UdfRegistration/)
        ? (named ?? values[1])
        : undefined;
    case "Apply":
      return comesFrom(survey, receiverOf(callee), /\b(GroupBy|Rollup|Cube)\s*\(|RelationalGroupedDataset/)
        ? (named ?? values[1])
        : undefined;
    default:
      return undefined;
  }
}

function comesFrom(survey: Survey, receiver: SyntaxNode | undefined, origin: RegExp): boolean {
  if (!receiver) return false;
  const meaning = survey.meanings.get(receiver);
  if (!meaning) return origin.test(receiver.text);
  const declared =
    "scope" in meaning ? survey.declaredTypes.get(meaning) : "type" in meaning ? meaning.type : undefined;
  return [declared, ...(survey.sources.get(meaning) ?? [])].some(
    (clue) => typeof clue === "object" && origin.test(clue.text),
  );
}
