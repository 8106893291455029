import type { ClosureClass } from "../../closures/plan.ts";
import type { Body } from "../../closures/scope-tree.ts";
import { type Code, type Global, js, list, type Name } from "../emit/code.ts";
import type { Routine } from "../emit/routine.ts";
import type { BindingFailure } from "../problems.ts";
import type { NestedFunction, Variable } from "../scopes/model.ts";
import type { Value } from "../semantics/value.ts";
import type { Type, TypeParameter } from "../symbols/model.ts";
import { VOID } from "../symbols/types.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import type { Local } from "./context.ts";
import type { Sighting } from "./unit.ts";

/** A display class as the function that creates it knows it. */
export interface ClosureCode {
  /** The JavaScript variable that holds the instance. */
  readonly holder: Name;
  readonly jsClass: Global;
  readonly family: Global;
  readonly typeParameters: readonly TypeParameter[];
  readonly cacheTypes: Map<NestedFunction, Type>;
}

/** A lambda's `return`. Its code is settled once the lambda has a delegate type. */
export interface Result {
  readonly node: SyntaxNode;
  readonly value: Value | undefined;
  settle(type: Type): void;
}

export interface FrameOptions {
  readonly routine: Routine;
  readonly failures: BindingFailure[];
  readonly typeParameters: readonly TypeParameter[];
  /** Absent for code that the compiler makes up. */
  readonly body?: Body<SyntaxNode>;
  readonly parent?: Frame;
  readonly isStatic?: boolean;
  /** Which read-only members it may set. */
  readonly initializes?: "instance" | "static" | "init-only";
}

/** One function while it is bound. All its locals are variables of one JavaScript function. */
export class Frame {
  readonly routine: Routine;
  readonly failures: BindingFailure[];
  /** All that are in scope, outermost first. */
  readonly typeParameters: readonly TypeParameter[];
  readonly body: Body<SyntaxNode> | undefined;
  readonly parent: Frame | undefined;
  readonly isStatic: boolean;
  readonly initializes: FrameOptions["initializes"];
  /** Undefined for a lambda, which collects `results` instead. */
  returns: Type | undefined = VOID;
  readonly results: Result[] = [];
  /** The type of the items, in an iterator. */
  yields: Type | undefined;
  readonly variables = new Map<Variable, { readonly type: Type; readonly name: Name }>();
  readonly closures = new Map<ClosureClass<SyntaxNode>, ClosureCode>();
  readonly sightings: [SyntaxNode, Sighting][] = [];
  readonly implied = new Map<string, Local>();
  /** Statements that run before the body. */
  prologue: Code[] = [];
  #declared: Name[] = [];

  constructor(options: FrameOptions) {
    this.routine = options.routine;
    this.failures = options.failures;
    this.typeParameters = options.typeParameters;
    this.body = options.body;
    this.parent = options.parent;
    this.isStatic = options.isStatic ?? false;
    this.initializes = options.initializes;
  }

  /** The frame of the member that it stands in. */
  get root(): Frame {
    return this.parent?.root ?? this;
  }

  temporary(local = "t"): Name {
    const name = { local };
    this.#declared.push(name);
    return name;
  }

  call(node: SyntaxNode, callee: Routine, values: readonly Code[]): Code {
    callee.callers.push({ routine: this.routine, node });
    return callee.call(values);
  }

  /** A parameter list and a body. */
  wrap(parameters: readonly Code[], body: Code): Code {
    const [declared, prologue] = [this.#declared, this.prologue];
    const declarations = (): Code => (declared.length > 0 ? js`let ${list(declared)};\n` : "");
    return js`(${list(parameters)}) {\n${declarations}${prologue}${body}}`;
  }

  /** Wraps what is bound so far as an inner function, and starts the outer one afresh. */
  detach(parameters: readonly Code[], body: Code): Code {
    const inner = this.wrap(parameters, body);
    [this.#declared, this.prologue] = [[], []];
    return inner;
  }
}
