import type { Plan } from "../plans/plan.ts";
import { aliasNode } from "../plans/verbs.ts";
import { engineProblems, unknownName } from "../problems.ts";
import type { ShippedUdf } from "../task.ts";

/** What SQL can name. Both maps are keyed in lower case. */
export class Catalog {
  readonly udfs: Map<string, ShippedUdf>;
  readonly #views: Map<string, { readonly name: string; readonly plan: Plan }>;

  /** With `outer`, a copy whose own views do not reach it. */
  constructor(outer?: Catalog) {
    this.udfs = outer?.udfs ?? new Map();
    this.#views = new Map(outer && outer.#views);
  }

  createView(name: string, plan: Plan, replace: boolean): void {
    if (!replace && this.#views.has(name.toLowerCase())) throw engineProblems.error("view-exists", { name });
    this.#views.set(name.toLowerCase(), { name, plan });
  }

  dropView(name: string, mustExist: boolean): void {
    if (mustExist) this.view(name);
    this.#views.delete(name.toLowerCase());
  }

  view(name: string): Plan {
    const view = this.#views.get(name.toLowerCase());
    if (view) return aliasNode(view.plan, name);
    throw unknownName(
      "unknown-view",
      name,
      Array.from(this.#views.values(), (known) => known.name),
    );
  }
}
