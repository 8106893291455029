import ts from "typescript";
import type { ClosureClass, ClosurePlan, Container, PlannedFunction } from "../../closures/plan.ts";
import { routeToClosure, routeToVariable, type Route } from "../../closures/routes.ts";
import type { Scope } from "../../closures/scope-tree.ts";
import type { Analysis } from "../analysis.ts";
import {
  bodyOf,
  isMemberThis,
  scopesCrossed,
  type Binding,
  type LexicalScope,
  type Use,
} from "../scopes/lexical.ts";
import { code, type Code } from "../syntax/code.ts";

/** How the lowered view spells closures, their fields and their methods at each place. */
export class LoweredNames {
  private readonly analysis: Analysis;
  private readonly plan: ClosurePlan<ts.Node>;
  private readonly locals = new Map<ClosureClass<ts.Node>, string>();

  constructor(analysis: Analysis, plan: ClosurePlan<ts.Node>) {
    this.analysis = analysis;
    this.plan = plan;
    const taken = new Set(Array.from(analysis.bindings.values(), ({ name }) => name));
    for (const closure of plan.closures.values()) {
      let name = closure.name.replace(/.*_/, "closure");
      while (taken.has(name)) name = `_${name}`;
      this.locals.set(closure, name);
    }
  }

  localOf(closure: ClosureClass<ts.Node>): string {
    return this.locals.get(closure)!;
  }

  closureOf(scope: LexicalScope): ClosureClass<ts.Node> | undefined {
    return this.plan.closures.get(this.planned(scope));
  }

  plannedAs(node: ts.Node): PlannedFunction<ts.Node> | undefined {
    const source = this.analysis.model.functions.get(node);
    return source && this.plan.functions.get(source);
  }

  /** The field that holds a captured variable, from its own scope. */
  homeOf(binding: Binding): string | null {
    const variable = this.analysis.model.variables.get(binding);
    const home = variable?.kind !== "this" && variable && this.plan.homes.get(variable);
    return home ? `${this.localOf(home.closure)}.${home.field}` : null;
  }

  /** Null where the source's own spelling stays: for what is not captured, and inside classes, which capture nothing. */
  variable(use: Use): string | null {
    const { binding, scope } = use;
    const variable = this.analysis.model.variables.get(binding);
    if (!variable || crossesClass(use)) return null;
    if (binding.kind === "implicit" && bodyOf(scope) === binding.scope) return ownValue(binding);
    const route = routeToVariable(this.plan, this.planned(scope), variable);
    return route && this.spell(route);
  }

  /** Each closure's statements on entering a scope: making it, linking it, and copying in what arrived. */
  entry(scope: LexicalScope, arrived: readonly Binding[], keyword = "const"): Code[] {
    const closure = this.closureOf(scope);
    const copies = arrived.flatMap((binding) => {
      const home = this.homeOf(binding);
      return home ? { node: binding.node, code: `${home} = ${ownValue(binding)};` } : [];
    });
    if (!closure) return copies;
    const local = this.localOf(closure);
    const links = closure.fields.flatMap((field) => {
      if (field.kind === "parent") return `${local}.${field.name} = ${this.closure(scope, field.parent)};`;
      return field.kind === "this" ? `${local}.${field.name} = ${this.self(scope)};` : [];
    });
    const made = code`${keyword} ${local} = new ${{ node: scope.node, code: closure.name }}();`;
    return [made, ...links, ...copies];
  }

  closure(from: LexicalScope, closure: ClosureClass<ts.Node>): string {
    return this.spell(routeToClosure(this.plan, this.planned(from), closure));
  }

  /** What a method is called on: an object, or for a static method its class. */
  target(from: LexicalScope, container: Container<ts.Node>): string {
    if (container.kind === "closure") return this.closure(from, container);
    if (container.kind === "no-capture") return `${container.name}.<>9`;
    return container.kind === "instance" ? this.self(from) : container.owner.name;
  }

  private self(from: LexicalScope): string {
    const scope = this.planned(from);
    return this.spell(routeToVariable(this.plan, scope, scope.method.thisVariable!)!);
  }

  private planned(scope: LexicalScope): Scope<ts.Node> {
    return this.analysis.model.scopes.get(scope)!;
  }

  private spell({ start, fields }: Route<ts.Node>): string {
    return [start === "target" ? "this" : this.localOf(start), ...fields].join(".");
  }
}

export function crossesClass(use: Use): boolean {
  return scopesCrossed(use).some(({ kind }) => kind === "member");
}

/** In a generated method `this` is the closure, so a function's own `this` needs another name. */
function ownValue(binding: Binding): string {
  return binding.name === "this" && !isMemberThis(binding) ? "receiver" : binding.name;
}
