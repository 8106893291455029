import type { Code } from "../emit/code.ts";
import type { Signature } from "../symbols/hierarchy.ts";
import type { Constant, Passing, Type } from "../symbols/model.ts";
import type { BindingFailure } from "../problems.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";

/** A bound expression: its type, and the JavaScript that computes it. */
export interface Value {
  readonly node: SyntaxNode;
  readonly type: Type;
  /** Safe to use as an operand of any JavaScript operator. */
  readonly code: Code;
  /** Undefined unless it is a constant expression. */
  readonly constant?: Constant;
  readonly place?: Place;
  /** For what takes its type from where it stands: how to become a `target`, if it can. */
  readonly adapt?: (target: Type) => (() => Value) | undefined;
  /** For a lambda or a method group. */
  readonly function?: FunctionShape;
  /** For a tuple literal or a collection expression. */
  readonly parts?: readonly Value[];
}

/** Something that can be assigned. */
export interface Place {
  /** False for a property or an indexer, which cannot be passed by reference and hands out copies of structs. */
  readonly isVariable: boolean;
  /** Evaluates the receiver and the indexes once, for any number of reads and writes. */
  open(): OpenPlace;
}

export interface OpenPlace {
  readonly setup: readonly Code[];
  readonly read: Code;
  /** Gives the value that it stores. */
  write(value: Code): Code;
}

export interface FunctionShape {
  /** The parameter types of a lambda that states them. */
  readonly declared?: readonly Type[];
  /** Its own `Func` or `Action`, for `var`. */
  naturalSignature(): Signature | undefined;
  /** The type that it returns when given these parameters, if that can be told. */
  returns(parameters: Signature["parameters"]): Type | undefined;
  /** The expressions that a lambda returns. */
  results?(parameters: Signature["parameters"]): readonly Value[];
  /** Why it is no `target`, when the reason lies inside it. */
  explain(target: Signature): BindingFailure | undefined;
}

export interface Argument {
  readonly value: Value;
  readonly name?: string;
  readonly passing?: Passing;
}
