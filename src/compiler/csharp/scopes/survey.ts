import type { Problem } from "../../../core/problem.ts";
import type { Build } from "../../../core/settings.ts";
import { ScopeTreeBuilder } from "../../closures/scope-tree-builder.ts";
import type { ValueFacts } from "../../closures/scope-tree.ts";
import type { SyntaxTree } from "../syntax/parser.ts";
import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import { DeclaredTypes } from "./declared-types.ts";
import { factsOf } from "./facts.ts";
import type {
  DeclaredType,
  DelegateSite,
  Meaning,
  Member,
  Method,
  NestedFunction,
  Place,
  Query,
  QueryRange,
  Scope,
  Variable,
} from "./model.ts";
import { isFunctionNode } from "./nodes.ts";

export type Visitor = (survey: Survey, node: SyntaxNode, place: Place) => void;

/** One walk over a file: the scope tree so far, and what has been learnt about its nodes. */
export class Survey {
  readonly syntax: SyntaxTree;
  readonly build: Build;
  readonly builder = new ScopeTreeBuilder<SyntaxNode>();
  readonly types: DeclaredTypes;

  readonly scopesAt = new Map<SyntaxNode, Scope[]>();
  readonly variableAt = new Map<SyntaxNode, Variable>();
  readonly functionAt = new Map<SyntaxNode, NestedFunction>();
  readonly queryFunctions = new Map<SyntaxNode, NestedFunction>();
  readonly queries = new Map<SyntaxNode, Query>();
  readonly queryRanges = new Map<Variable, QueryRange>();
  readonly methodAt = new Map<SyntaxNode, Method>();
  readonly constructors = new Map<DeclaredType, Method[]>();
  readonly siteAt = new Map<SyntaxNode, DelegateSite>();
  readonly implied = new Map<"spark" | "df", Variable>();

  /** For names and member accesses that the file itself explains. */
  readonly meanings = new Map<SyntaxNode, Meaning>();
  /** A variable's type as written, or as text where nothing is written. Absent for `var`. */
  readonly declaredTypes = new Map<Variable, SyntaxNode | string>();
  /** The expressions that are assigned to a variable or member, or that a function returns. */
  readonly sources = new Map<Meaning | SyntaxNode, SyntaxNode[]>();
  /** The names through which the object in a variable or member is changed. */
  readonly mutations = new Map<Meaning, SyntaxNode[]>();
  readonly calls: { readonly node: SyntaxNode; readonly scope: Scope }[] = [];
  /** Names that may or may not be inherited members. */
  readonly doubts: { readonly scope: Scope; readonly problem: Problem }[] = [];
  /** Labels passed so far, each with how many children its scope had by then. */
  readonly labels = new Map<string, { readonly scope: Scope; readonly index: number }>();
  readonly inferredTypes = new Map<Meaning, string | undefined>();
  /** The nodes that have a lambda or a query somewhere below them. */
  readonly aroundLambdas = new Set<SyntaxNode>();
  /** The names of methods whose fitting overloads are partly static. They count as uses of `this`. */
  readonly undecidedCalls = new Set<SyntaxNode>();
  /** The operands that a constant condition rules out. */
  readonly dropped = new Set<SyntaxNode>();
  private readonly visitors: ReadonlyMap<string, Visitor>;

  constructor(syntax: SyntaxTree, build: Build, visitors: ReadonlyMap<string, Visitor>) {
    this.syntax = syntax;
    this.build = build;
    this.visitors = visitors;
    this.types = new DeclaredTypes(syntax, this.builder);
    syntax.root.walk((node) => {
      if (!isFunctionNode(node) && node.type !== "query_expression") return;
      for (let { parent } = node; parent && !this.aroundLambdas.has(parent); parent = parent.parent)
        this.aroundLambdas.add(parent);
    });
  }

  visit(node: SyntaxNode | undefined, place: Place): void {
    if (!node) return;
    const visitor = this.visitors.get(node.type);
    if (visitor) visitor(this, node, place);
    else this.visitChildren(node, place);
  }

  /** Types, and the names of members and arguments, refer to no variable. */
  visitChildren(node: SyntaxNode, place: Place): void {
    for (const child of node.children)
      if (child.field !== "type" && child.field !== "name") this.visit(child, place);
  }

  /** A scope with names of its own. */
  openScope(node: SyntaxNode, place: Place, repeats = false): Place {
    return withNames({ ...place, scope: this.addScope(node, place, repeats), spill: undefined });
  }

  /** A scope in which the compiler keeps a temporary. It holds no variable, but changes how lambdas are numbered. */
  openTemporaries(node: SyntaxNode, place: Place): Place {
    const scope = this.addScope(node, place, false);
    scope.hasTemporaries = true;
    return { ...place, scope };
  }

  noteScope(node: SyntaxNode, scope: Scope): void {
    this.scopesAt.set(node, [...(this.scopesAt.get(node) ?? []), scope]);
  }

  declare(
    node: SyntaxNode,
    { names }: Place,
    type?: SyntaxNode | string,
    kind: Variable["kind"] = "local",
    name = nameOf(node),
  ): Variable {
    const isOfCase = names.isCase && node.parent?.type !== "variable_declarator";
    const range = this.syntax.rangeOf(node);
    const variable = this.builder.addVariable(names.home, {
      kind,
      name,
      node,
      range,
      isOfCase,
      facts: () => this.factsOf(variable),
    });
    if (type && (typeof type === "string" || type.text !== "var")) this.declaredTypes.set(variable, type);
    names.meanings.set(name, variable);
    this.variableAt.set(node, variable);
    return variable;
  }

  addSource(holder: Meaning | SyntaxNode | undefined, value: SyntaxNode | undefined): void {
    if (holder && value && !this.sources.get(holder)?.push(value)) this.sources.set(holder, [value]);
  }

  factsOf(holder: Variable | Member): ValueFacts<SyntaxNode> {
    return factsOf(this, holder);
  }

  private addScope(node: SyntaxNode, place: Place, repeats: boolean): Scope {
    const scope = this.builder.addScope(place.scope, { node, range: this.syntax.rangeOf(node), repeats });
    this.noteScope(node, scope);
    return scope;
  }
}

export function withNames(place: Place): Place {
  return { ...place, names: { outer: place.names, meanings: new Map(), home: place.scope } };
}

/** The names of one case of a switch. The variables of all its cases live in `home`. */
export function withCaseNames(place: Place, home = place.scope): Place {
  return { ...place, names: { outer: place.names, meanings: new Map(), home, isCase: true } };
}
