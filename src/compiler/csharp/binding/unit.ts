import { type Code, escapeName, type Global, quote } from "../emit/code.ts";
import { declareFamily, type Part, run, USER_TYPES } from "../emit/library.ts";
import { Routine } from "../emit/routine.ts";
import type { BindingFailure } from "../problems.ts";
import { groupBy } from "../../closures/group-by.ts";
import type { CSharpClosures } from "../scopes/analyze.ts";
import type { NestedFunction, Variable } from "../scopes/model.ts";
import { rootOf } from "../symbols/hierarchy.ts";
import { implicitBase, plainMember } from "../symbols/library.ts";
import type { Accessor, Constant, Definition, Member, MemberUse, Type } from "../symbols/model.ts";
import type { NameScope } from "../symbols/name-scope.ts";
import { SourceTypes } from "../symbols/source-types.ts";
import { once, typeParameter, withArity } from "../symbols/types.ts";
import type { SyntaxTree } from "../syntax/parser.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import type { Context, Meaning } from "./context.ts";

/** The ways into the binder's recursion, which its parts cannot import without a cycle. */
export interface Binders {
  meaning(context: Context, node: SyntaxNode): Meaning;
  statement(context: Context, node: SyntaxNode): Code;
  constant(context: Context, node: SyntaxNode, type: Type): Constant | undefined;
  /** A context for the constants of declarations, which are in no function. */
  outside(unit: Unit, names: NameScope): Context;
}

/** The JavaScript method behind a virtual member. Its routine stands for all implementations. */
export interface Slot {
  readonly name: string;
  readonly routine: Routine;
}

/** What a name turned out to be. */
export type Sighting =
  | { readonly local: string; readonly type: Type; readonly constant?: Constant }
  | { readonly use: MemberUse; readonly isLocal?: boolean }
  | { readonly type: Type };

/** Told of the name that is being completed, and of what stands before its dot. */
export interface Probe {
  readonly offset: number;
  reached(context: Context, receiver?: Meaning): void;
}

export function remember<Key, Value>(known: Map<Key, Value>, key: Key, create: () => Value): Value {
  if (!known.has(key)) known.set(key, create());
  return known.get(key)!;
}

function accessorOf(member: Member, part: Part): Member | Accessor {
  return (part === "get" ? member.getter : part === "set" ? member.setter : undefined) ?? member;
}

/** What the binding of one snippet shares. */
export class Unit {
  readonly syntax: SyntaxTree;
  readonly closures: CSharpClosures;
  readonly binders: Binders;
  readonly types: SourceTypes;
  readonly failures: BindingFailure[];
  readonly routines: Routine[] = [];
  readonly anonymousTypes = new Map<string, Definition>();
  /** Method descriptors and the like, by a key of their user's choice. */
  readonly globals = new Map<unknown, Global>();
  readonly sightings = new Map<SyntaxNode, Sighting>();
  /** The conditions that are constants, and the switches that miss no value. */
  readonly certainties = new Map<SyntaxNode, boolean>();
  probe: Probe | undefined;
  readonly #attempts = new Map<SyntaxNode, number>();
  readonly #methodVariants = new Map<string, string[]>();
  readonly #labels: ReadonlyMap<unknown, string>;
  readonly structVariables = new Set<Variable>();
  readonly hasFilters = once(() => {
    let found = false;
    this.syntax.root.walk(({ type }) => !(found ||= type === "catch_filter_clause"));
    return found;
  });
  readonly #statics = new Map<Definition, Global>();
  readonly #classes = new Map<Definition, Global>();
  readonly #functionsByNode = once(() =>
    groupBy([...this.closures.plan.functions.keys()], ({ node }) => node),
  );
  readonly #writtenByLocalFunctions = once(() => {
    const writes = this.closures.plan.tree.references.filter(
      ({ access, scope, target }) =>
        access === "write" &&
        scope.body.kind === "local-function" &&
        "scope" in target &&
        target.scope.body !== scope.body,
    );
    return new Set(writes.map(({ target }) => target));
  });
  readonly #routines = new Map<unknown, Routine>();
  readonly #slots = new Map<Member | Accessor, Slot>();

  constructor(syntax: SyntaxTree, closures: CSharpClosures, binders: Binders) {
    this.syntax = syntax;
    this.closures = closures;
    this.binders = binders;
    this.types = new SourceTypes(syntax.root, (names, node, type) =>
      binders.constant(binders.outside(this, names), node, type),
    );
    this.failures = this.types.table.failures;
    this.#labels = new Map(closures.plan.tree.delegates.map(({ callee, label }) => [callee, label]));
  }

  /** What the inspector calls it. */
  labelOf(nested: NestedFunction): string {
    return this.#labels.get(nested) ?? nested.label;
  }

  /** How often a lambda's body has now been bound. */
  countAttempt(lambda: SyntaxNode): number {
    return this.#attempts.set(lambda, (this.#attempts.get(lambda) ?? 0) + 1).get(lambda)!;
  }

  /** Inspection has one id for a method's overloads and instantiations. All but the first get a number. */
  methodId(id: string, variant: string): string {
    const variants = remember(this.#methodVariants, id, () => []);
    if (!variants.includes(variant)) variants.push(variant);
    return variants[0] === variant ? id : `${id}#${variants.indexOf(variant) + 1}`;
  }

  addRoutine(hint: string): Routine {
    const routine = new Routine(hint);
    this.routines.push(routine);
    return routine;
  }

  routineOf(member: Member, part: Part = "run"): Routine {
    return remember(this.#routines, accessorOf(member, part), () => this.addRoutine(member.name));
  }

  /** Stands for every delegate that takes that many arguments. */
  delegatesTaking(count: number): Routine {
    return remember(this.#routines, count, () => this.addRoutine("delegate"));
  }

  /** Undefined for a library member that cannot be overridden. */
  slotOf(member: Member, part: Part): Slot | undefined {
    const root = rootOf(member);
    const name = root.library ? root.library.member.slot : `${escapeName(root.name)}$m${this.#slots.size}`;
    if (name === undefined) return undefined;
    return remember(this.#slots, accessorOf(root, part), () => {
      const routine = this.addRoutine(name);
      routine.cannotWait = root.library !== undefined;
      return { name, routine };
    });
  }

  /** The function that gives a type's static fields. It is defined once the type is bound. */
  staticsOf(definition: Definition): Global {
    return remember(this.#statics, definition, () => ({
      stage: "value",
      hint: "statics",
      define: () => "null",
    }));
  }

  /** A type's JavaScript class. It is defined once the type is bound. */
  classOf(definition: Definition): Global {
    return remember(this.#classes, definition, () => ({
      stage: "class",
      hint: definition.name,
      define: () => "null",
    }));
  }

  /** The functions that the plan has for a query as a whole, in source order. */
  functionsAt(query: SyntaxNode): NestedFunction[] {
    const written = this.closures.queryFunctions.get(query);
    return (
      this.#functionsByNode()
        .get(query)
        ?.filter((nested) => nested !== written) ?? []
    );
  }

  /** Not a struct that can be assigned field by field, nor what a local function may assign. */
  mustBeAssigned(variable: Variable): boolean {
    return !this.structVariables.has(variable) && !this.#writtenByLocalFunctions().has(variable);
  }

  anonymousType(names: readonly string[]): Definition {
    return remember(this.anonymousTypes, names.join(), () => {
      const id = withArity(`<>f__AnonymousType${this.anonymousTypes.size}`, names.length);
      const typeParameters = names.map((name) => typeParameter(name));
      const definition: Definition = {
        ...{
          id,
          name: id,
          namespace: "",
          category: "class",
          typeParameters,
          nested: new Map(),
          declarations: [],
        },
        modifiers: new Set(["anonymous", "sealed"]),
        bases: () => implicitBase("class"),
        members: () => members,
      };
      const members = names.map((name, index): Member => ({
        ...plainMember(definition, "property", name, typeParameters[index]),
        getter: { accessibility: "public" },
        storage: { name },
      }));
      declareFamily(definition, () => run("defineAnonymousType", USER_TYPES, quote(id), quote(names)));
      return definition;
    });
  }
}
