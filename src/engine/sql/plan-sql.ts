import type { Plan } from "../plans/plan.ts";
import { engineProblems } from "../problems.ts";
import type { Catalog } from "./catalog.ts";

export function planSql(sql: string, _catalog: Catalog): Plan {
  throw engineProblems.error("unsupported-feature", { feature: sql });
}
