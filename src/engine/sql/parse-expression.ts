import type { Syntax } from "../expressions/syntax.ts";
import { engineProblems } from "../problems.ts";

export function parseExpression(sql: string): Syntax {
  throw engineProblems.error("unsupported-feature", { feature: sql });
}
