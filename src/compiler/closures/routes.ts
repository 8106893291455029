import type { ClosureClass, ClosurePlan } from "./plan.ts";
import type { Scope, Variable } from "./scope-tree.ts";

/** How code reaches an object or a variable: begin at `start`, then read each of `fields` in turn. */
export interface Route<N> {
  /** A closure that the running function created or took as an argument, or else the function's own target. */
  readonly start: ClosureClass<N> | "target";
  readonly fields: readonly string[];
}

export function routeToClosure<N>(plan: ClosurePlan<N>, from: Scope<N>, closure: ClosureClass<N>): Route<N> {
  if (closure.isStruct || closure.scope.body === from.body) return { start: closure, fields: [] };
  return climb(plan, from, (reached) => (reached === closure ? [] : undefined));
}

/** Null for a variable that stays an ordinary local. `this` always has a route. */
export function routeToVariable<N>(
  plan: ClosurePlan<N>,
  from: Scope<N>,
  variable: Variable<N>,
): Route<N> | null {
  const home = plan.homes.get(variable);
  if (variable.kind === "this") {
    const { body } = from;
    if (body.kind === "method" || plan.functions.get(body)?.container.kind === "instance")
      return { start: "target", fields: [] };
    if (!home)
      return climb(plan, from, ({ fields }) => {
        const link = fields.find(({ kind }) => kind === "this");
        return link && [link.name];
      });
  }
  if (!home) return null;
  const { start, fields } = routeToClosure(plan, from, home.closure);
  return { start, fields: [...fields, home.field] };
}

/** Follows parent links from the running function's target until `arrive` gives the last steps. */
function climb<N>(
  plan: ClosurePlan<N>,
  from: Scope<N>,
  arrive: (closure: ClosureClass<N>) => readonly string[] | undefined,
): Route<N> {
  const container = from.body.kind === "method" ? undefined : plan.functions.get(from.body)?.container;
  const fields: string[] = [];
  let closure = container?.kind === "closure" ? container : undefined;
  while (closure) {
    const last = arrive(closure);
    if (last) return { start: "target", fields: [...fields, ...last] };
    const link = closure.fields.find((field) => field.kind === "parent");
    if (link) fields.push(link.name);
    closure = link?.parent;
  }
  throw new Error(`No reference was reported for a capture in the scope at line ${from.range.line}.`);
}
