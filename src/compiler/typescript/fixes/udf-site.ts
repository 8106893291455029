import ts from "typescript";
import type { DelegateSite } from "../../closures/scope-tree.ts";
import type { Analysis } from "../analysis.ts";
import type { Binding, Use } from "../scopes/lexical.ts";
import { contains, findAll, unwrapped } from "../syntax/nodes.ts";
import { hasEffectBefore } from "./placement.ts";

/** A UDF that a fix may rewrite. */
export interface UdfSite {
  readonly analysis: Analysis;
  readonly site: DelegateSite<ts.Node>;
  /** The call that takes it straight as an argument, and so serializes it the moment that it is made. */
  readonly call: ts.CallExpression | null;
}

export function udfSiteOf(analysis: Analysis, site: DelegateSite<ts.Node>): UdfSite {
  const direct = analysis.handovers.find(({ argument }) => unwrapped(argument) === site.node);
  const call = direct?.call;
  const closing = call?.getLastToken();
  // What else the call evaluates may change a variable between a copy and the serialization.
  const isAtOnce = call && closing && !hasEffectBefore(analysis, call, closing);
  return { analysis, site, call: isAtOnce ? call : null };
}

/** The uses, inside the nodes of `region`, of names that are declared outside it. */
export function outsideUses({ uses }: Analysis, region: readonly ts.Node[]): Use[] {
  const isInside = ({ scope }: Binding): boolean =>
    region.some((part) => contains(part, scope.node) && !ts.isSourceFile(scope.node));
  return region
    .flatMap((part) => findAll(part, (node): node is ts.Node => uses.has(node)))
    .map((node) => uses.get(node)!)
    .filter(({ binding }) => !isInside(binding));
}

/** `wanted`, or a variant of it, that hides nothing and that nothing hides, anywhere in or around `place`. */
export function freshName(
  { checker, bindings }: Analysis,
  place: ts.Node,
  wanted: string,
  taken: Set<string>,
): string {
  const block = ts.findAncestor(place, (node) => "statements" in node) ?? place;
  const isTaken = (name: string): boolean =>
    taken.has(name) ||
    ts.identifierToKeywordKind(ts.factory.createIdentifier(name)) !== undefined ||
    checker.resolveName(name, place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false) !== undefined ||
    [...bindings.values()].some((binding) => binding.name === name && contains(block, binding.node));
  let name = wanted;
  for (let copy = 1; isTaken(name); copy++)
    name = wanted.endsWith("Copy") ? `${wanted}${copy + 1}` : `${wanted}Copy${copy > 1 ? copy : ""}`;
  taken.add(name);
  return name;
}
