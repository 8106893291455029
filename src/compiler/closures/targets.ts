import type { ClosureClass, ClosurePlan, NoCaptureClass } from "./plan.ts";
import type { DelegateSite, UserClass } from "./scope-tree.ts";

export type Target<N> =
  | ClosureClass<N>
  | NoCaptureClass<N>
  | { readonly kind: "instance"; readonly owner: UserClass<N> }
  | { readonly kind: "foreign"; readonly name: string }
  | { readonly kind: "static" };

export interface DelegateParts<N> {
  readonly methodId: string;
  readonly method: string;
  readonly target: Target<N>;
}

/** What `Method` and `Target` of the delegate made at `site` will be. */
export function partsOf<N>(plan: ClosurePlan<N>, { callee }: DelegateSite<N>): DelegateParts<N> {
  if (callee.kind !== "method-group") {
    const planned = plan.functions.get(callee);
    if (!planned) throw new Error(`The function ${callee.label} was declared but never placed.`);
    return { methodId: planned.id, method: planned.name, target: planned.container };
  }
  const { name, method, receiver } = callee;
  const names = { methodId: method?.id ?? `?::${name}`, method: name };
  if (receiver === null) return { ...names, target: { kind: "static" } };
  if (typeof receiver === "string") return { ...names, target: { kind: "foreign", name: receiver } };
  return { ...names, target: { kind: "instance", owner: receiver } };
}
