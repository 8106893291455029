import type * as tree from "../../closures/scope-tree.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";

export type Scope = tree.Scope<SyntaxNode>;
export type Variable = tree.Variable<SyntaxNode>;
export type Field = tree.Field<SyntaxNode>;
export type Method = tree.Method<SyntaxNode>;
export type NestedFunction = tree.NestedFunction<SyntaxNode>;
export type DelegateSite = tree.DelegateSite<SyntaxNode>;
export type UserClass = tree.UserClass<SyntaxNode>;

/** A type that the source declares, with its partial declarations joined. */
export interface DeclaredType {
  readonly kind: "type";
  readonly userClass: UserClass;
  readonly nodes: SyntaxNode[];
  readonly outer: DeclaredType | null;
  readonly members: Map<string, Member[]>;
  base: DeclaredType | null;
  /** It has a base class, or perhaps another part, in some other file. */
  hasUnseenMembers: boolean;
}

export interface Member {
  readonly kind: "field" | "constant" | "property" | "method";
  readonly name: string;
  readonly owner: DeclaredType;
  /** The declaration; for a field, its declarator. */
  readonly node: SyntaxNode;
  readonly type: SyntaxNode | undefined;
  readonly isStatic: boolean;
  /** Where a field, or an automatic property, keeps its value. */
  field?: Field;
  /** A method's body, or a property's accessors. */
  readonly methods: Method[];
}

export interface Constant {
  readonly kind: "local-constant";
  readonly node: SyntaxNode;
  readonly type: SyntaxNode | undefined;
}

/** What a name stands for. */
export type Meaning = Variable | NestedFunction | Constant | Member | DeclaredType;

/** The names of one C# scope. Several tables may keep their variables in the same closure scope. */
export interface Names {
  readonly outer: Names | null;
  readonly meanings: Map<string, Variable | NestedFunction | Constant>;
  readonly home: Scope;
  /** The names of one section or arm of a switch. */
  readonly isCase?: boolean;
}

/** Where the walk is. */
export interface Place {
  readonly scope: Scope;
  readonly names: Names;
  readonly type: DeclaredType;
  /** The scope for a switch expression's variables: Roslyn keeps them around the whole statement. */
  readonly spill?: Scope;
}

/** A query expression as the chain of calls that it stands for. */
export interface Query {
  readonly source: SyntaxNode;
  readonly calls: readonly QueryCall[];
}

export interface QueryCall {
  readonly method: string;
  readonly values: readonly (SyntaxNode | QueryLambda)[];
}

export interface QueryLambda {
  readonly nested: NestedFunction;
  /** Without one, it returns its two parameters as a pair. */
  readonly body: SyntaxNode | undefined;
  /** For `let`: it returns its parameter, paired with the body's value under this name. */
  readonly adds?: string;
  /** For `where`. */
  readonly isTest?: boolean;
}

/** A parameter of a query's lambdas: one range variable, or a transparent identifier that carries two ranges. */
export interface QueryRange {
  readonly name: string;
  readonly node: SyntaxNode;
  readonly parts: readonly QueryRange[];
  readonly type?: string;
}
