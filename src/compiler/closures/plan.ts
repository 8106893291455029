import type { Method, NestedFunction, Scope, ScopeTree, UserClass, Variable } from "./scope-tree.ts";

/** Where every captured variable and nested function of a snippet ends up. */
export interface ClosurePlan<N> {
  readonly tree: ScopeTree<N>;
  /** By the scope that creates an instance each time it is entered. In order of their numbers. */
  readonly closures: ReadonlyMap<Scope<N>, ClosureClass<N>>;
  /** Captured variables only. `this` is absent when no closure holds it as a variable. */
  readonly homes: ReadonlyMap<Variable<N>, Home<N>>;
  /** Every nested function, in order of their numbers. */
  readonly functions: ReadonlyMap<NestedFunction<N>, PlannedFunction<N>>;
  readonly noCaptureClasses: readonly NoCaptureClass<N>[];
}

export interface Home<N> {
  readonly closure: ClosureClass<N>;
  readonly field: string;
}

interface GeneratedClass<N> {
  /** As reflection gives it: `<>c__DisplayClass0_0`. */
  readonly name: string;
  /** `Program+<>c__DisplayClass0_0`. Unique, so it also serves as the `TypeDescriptor.id`. */
  readonly fullName: string;
  readonly owner: UserClass<N>;
  readonly typeParameters: readonly string[];
  readonly functions: PlannedFunction<N>[];
}

/** A display class. */
export interface ClosureClass<N> extends GeneratedClass<N> {
  readonly kind: "closure";
  readonly scope: Scope<N>;
  /** Only local functions that never become delegates use it, and they take it as an argument. */
  readonly isStruct: boolean;
  readonly fields: ClosureField<N>[];
}

/** `<>c`, whose one instance is the target of the lambdas that capture nothing. */
export interface NoCaptureClass<N> extends GeneratedClass<N> {
  readonly kind: "no-capture";
}

/** `this`, `parent` and parameters are filled in when the closure is created. */
export type ClosureField<N> =
  | { readonly kind: "variable"; readonly name: string; readonly variable: Variable<N> }
  | { readonly kind: "this"; readonly name: string; readonly variable: Variable<N> }
  | { readonly kind: "parent"; readonly name: string; readonly parent: ClosureClass<N> }
  | { readonly kind: "cache"; readonly name: string; readonly cached: NestedFunction<N> };

/** What declares a generated method. With `instance` its target is `this`; with `static` it has none. */
export type Container<N> =
  | ClosureClass<N>
  | NoCaptureClass<N>
  | { readonly kind: "instance" | "static"; readonly owner: UserClass<N> };

export interface PlannedFunction<N> {
  readonly source: NestedFunction<N>;
  readonly method: Method<N>;
  /** The `MethodDescriptor.id` to emit for it. */
  readonly id: string;
  /** `<Main>b__0`, `<Main>g__Describe|0_1`. */
  readonly name: string;
  readonly container: Container<N>;
  /** The struct closures that each call passes after the declared arguments. */
  readonly structs: readonly ClosureClass<N>[];
  /** The field that keeps its delegate: of the closure, or a static one of `<>c`. */
  readonly cache: string | null;
}
