import type ts from "typescript";
import type { typescriptSupport } from "../../../assembly/typescript-support.ts";
import type { UdfSignature } from "../../../spark/udf/signature.ts";
import type { ClosureClass, ClosurePlan, Container, PlannedFunction } from "../../closures/plan.ts";
import type { Analysis } from "../analysis.ts";
import type { LexicalScope } from "../scopes/lexical.ts";
import type { Code } from "../syntax/code.ts";
import { udfSignatures } from "../types/udf-signature.ts";
import { Storage, type Holder } from "./storage.ts";

type Helper = keyof typeof typescriptSupport | "spark" | "console" | "withSignature";

/** A function, class or enum that is lifted to the top of the assembly, or `Main`. */
export interface Unit {
  readonly scope: LexicalScope;
  readonly container: Container<ts.Node> | null;
  /** Holders from outside that its target does not lead to. Whoever makes it passes them in. */
  readonly passed: Set<Holder>;
}

export interface Lifted {
  readonly index: number;
  readonly unit: Unit;
  readonly code: Code;
}

export interface PrivateName {
  readonly isField: boolean;
  /** Unique in the assembly. */
  readonly text: string;
  /** Holds a field's `PrivateField`, or the symbol of a method or an accessor. */
  readonly variable: string;
}

/** The state of one assembly's emission, and the names of what the compiler adds to the snippet's own. */
export class EmitContext {
  readonly analysis: Analysis;
  readonly plan: ClosurePlan<ts.Node>;
  readonly storage: Storage;
  readonly signatures: ReadonlyMap<ts.Node, UdfSignature>;
  readonly functions = new Map<ts.Node, Lifted>();
  readonly types = new Map<ts.Node, Lifted>();
  /** By the member that declares each. */
  readonly privateNames = new Map<ts.ClassElement, PrivateName>();
  readonly emit: (node: ts.Node) => Code;
  unit: Unit;
  private readonly prefix: string;

  constructor(
    analysis: Analysis,
    plan: ClosurePlan<ts.Node>,
    emit: (context: EmitContext, node: ts.Node) => Code,
  ) {
    this.analysis = analysis;
    this.plan = plan;
    this.storage = new Storage(analysis, plan);
    this.signatures = udfSignatures(analysis.handovers, analysis);
    this.emit = (node) => emit(this, node);
    this.unit = { scope: analysis.main, container: null, passed: new Set() };
    const dollars = Array.from(analysis.bindings.values(), ({ name }) => name.search(/[^$]|$/));
    this.prefix = "$".repeat(dollars.reduce((most, count) => Math.max(most, count), 0) + 1);
  }

  /** A name that none of the snippet's can hide. */
  name(base: string): string {
    return this.prefix + base;
  }

  helper(name: Helper): string {
    return `${this.name("library")}.${name}`;
  }

  holderName({ closure, index }: Holder): string {
    return this.name(`${closure ? "closure" : "frame"}${index}`);
  }

  targetName({ container }: Unit): string {
    return this.name(container?.kind === "instance" ? "this" : "target");
  }

  scopeOf(node: ts.Node): LexicalScope {
    return this.analysis.scopes.get(node)!;
  }

  plannedAs(node: ts.Node): PlannedFunction<ts.Node> {
    return this.plan.functions.get(this.analysis.model.functions.get(node)!)!;
  }

  /** An expression for `holder` in the code being emitted. */
  reach(holder: Holder): string {
    if (this.storage.unitOf(holder.scope) === this.unit.scope) return this.holderName(holder);
    for (const [closure, path] of this.linkedClosures()) if (closure === holder.closure) return path;
    this.unit.passed.add(holder);
    return this.holderName(holder);
  }

  /** An expression for the object whose method the code being emitted belongs to. */
  reachThis(): string {
    if (this.unit.container?.kind === "instance") return this.targetName(this.unit);
    for (const [closure, path] of this.linkedClosures()) {
      const link = closure.fields.find(({ kind }) => kind === "this");
      if (link) return path + propertyAccess(link.name);
    }
    return "this";
  }

  /** Emits a unit of its own into `list`, and gives the holders that its maker must pass. */
  lift(
    list: Map<ts.Node, Lifted>,
    node: ts.Node,
    emitInside: (index: number) => Code,
  ): { index: number; passed: string[] } {
    const outer = this.unit;
    const container = list === this.functions ? this.plannedAs(node).container : null;
    const unit: Unit = { scope: this.scopeOf(node), container, passed: new Set() };
    const index = list.size;
    list.set(node, { index, unit, code: "" });
    this.unit = unit;
    list.set(node, { index, unit, code: emitInside(index) });
    this.unit = outer;
    return { index, passed: Array.from(unit.passed, (holder) => this.reach(holder)) };
  }

  private *linkedClosures(): Generator<[ClosureClass<ts.Node>, string]> {
    const { container } = this.unit;
    let closure = container?.kind === "closure" ? container : undefined;
    let path = this.targetName(this.unit);
    while (closure) {
      yield [closure, path];
      const link = closure.fields.find((field) => field.kind === "parent");
      if (link) path += propertyAccess(link.name);
      closure = link?.parent;
    }
  }
}

export function propertyAccess(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quoted(key)}]`;
}

export function quoted(text: string): string {
  return JSON.stringify(text);
}
