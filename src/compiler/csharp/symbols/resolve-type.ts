import { excerpt, fail, failUnknown, refuse, reject } from "../problems.ts";
import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import { isAccessible } from "./hierarchy.ts";
import { keywordType, MAX_TUPLE_ELEMENTS, nullableOf, tupleOf } from "./library.ts";
import type { Type } from "./model.ts";
import type { NameScope, Namespace } from "./name-scope.ts";
import { arrayOf, definitionOf, display, displayDefinition, VOID, withArity } from "./types.ts";

export interface SimpleName {
  readonly name: string;
  readonly typeArguments: readonly Type[];
}

/** For an `identifier` or a `generic_name`. */
export function simpleName(names: NameScope, node: SyntaxNode): SimpleName {
  const list = node.childOfType("type_argument_list");
  if (!list) return { name: nameOf(node), typeArguments: [] };
  if (list.namedChildren.length === 0) refuse(node);
  return {
    name: nameOf(node.childOfType("identifier")),
    typeArguments: list.namedChildren.map((argument) => resolveType(names, argument)),
  };
}

export function isVar(node: SyntaxNode | undefined): boolean {
  return node === undefined || node.type === "implicit_type" || node.text === "var";
}

export function resolveType(names: NameScope, node: SyntaxNode): Type {
  const type = resolveReturnType(names, node);
  return type === VOID ? reject(node, "CS1547") : type;
}

export function resolveReturnType(names: NameScope, node: SyntaxNode): Type {
  const found = resolveTypeOrNamespace(names, node);
  if (found.kind === "namespace") reject(node, "CS0118");
  names.table.resolved.set(node, found);
  return found;
}

export function resolveTypeOrNamespace(names: NameScope, node: SyntaxNode): Type | Namespace {
  switch (node.type) {
    case "predefined_type":
      return node.text === "void" ? VOID : (keywordType(node.text) ?? refuse(node));
    case "nullable_type":
      return nullableOf(resolveType(names, node.child("type")!));
    case "array_type": {
      const { element, ranks } = splitArrayType(node);
      return ranks.reduceRight((type, rank) => arrayOf(type, rankOf(rank)), resolveType(names, element));
    }
    case "tuple_type": {
      const elements = node.namedChildren;
      if (elements.length > MAX_TUPLE_ELEMENTS) refuse(node);
      return tupleOf(
        elements.map((element) => resolveType(names, element.child("type")!)),
        elements.map((element) => nameOf(element.child("name")) || undefined),
      );
    }
    case "identifier":
    case "generic_name": {
      const { name, typeArguments } = simpleName(names, node);
      return (
        names.find(node, name, typeArguments) ?? failUnknownName(names, node, name, typeArguments.length)
      );
    }
    case "alias_qualified_name":
      return resolveMemberType(names, { kind: "namespace", name: "" }, node.child("name")!);
    case "qualified_name":
    case "member_access_expression":
      return resolveMemberType(names, resolveTypeOrNamespace(names, node.children[0]), node.child("name")!);
    case "implicit_type":
      return reject(node, "CS0825");
    default:
      return refuse(node);
  }
}

export function resolveMemberType(
  names: NameScope,
  container: Type | Namespace,
  node: SyntaxNode,
): Type | Namespace {
  const { name, typeArguments } = simpleName(names, node);
  const found = names.findIn(container, name, typeArguments);
  if (found?.kind === "named") {
    const { outer, modifiers } = found.definition;
    const accessibility = modifiers.has("protected") ? "protected" : "private";
    const isOpen =
      !outer ||
      outer.library ||
      outer.category === "interface" ||
      modifiers.has("public") ||
      modifiers.has("internal");
    if (!isOpen && !isAccessible(accessibility, outer, names.types[0]))
      fail(node, "csharp-inaccessible", { name });
  }
  if (found) return found;
  const { table } = names;
  if (container.kind === "namespace") {
    const known = [
      ...table.typesIn(container.name).map((type) => type.name),
      ...table.namespacesIn(container.name),
    ];
    failUnknown(node, name, known, container.name);
  }
  const nested = [...(definitionOf(container)?.nested.values() ?? [])];
  return failUnknown(
    node,
    name,
    nested.map((type) => type.name),
    display(container),
  );
}

/** Familiar names from outside the subset. Suggesting a similar name for them would mislead. */
const OUTSIDE_THE_SUBSET =
  /^(dynamic|nint|nuint|(Value)?Task|Thread|Parallel|File|Directory|Stream(Reader|Writer)?|(ReadOnly)?(Span|Memory)|HttpClient|Expression|Activator|BigInteger|Index|Range|Uri|Path|(Date|Time)Only|TimeZoneInfo|(Linked|Sorted)List|PriorityQueue|AggregateException|JsonSerializer)$/;

export function failUnknownName(
  names: NameScope,
  node: SyntaxNode,
  name: string,
  arity: number,
  values: readonly string[] = [],
): never {
  const namespace = names.table.namespaceDeclaring(withArity(name, arity));
  if (namespace) fail(node, "csharp-missing-using", { name, namespace });
  const types = names.visibleTypes();
  const otherArity = types.find((type) => type.name === name);
  if (otherArity)
    fail(node, "csharp-type-arguments", { name: excerpt(node), signature: displayDefinition(otherArity) });
  if (name === "spark" || name === "df") fail(node, "csharp-outside-entry-point", { name });
  if (OUTSIDE_THE_SUBSET.test(name)) refuse(node, name);
  return failUnknown(node, name, [
    ...values,
    ...types.flatMap((type) => (type.keyword ? [type.keyword, type.name] : [type.name])),
  ]);
}

/** `int[2][,]` is an array of two `int[,]`: the ranks are listed from the outermost array on. */
export function splitArrayType(node: SyntaxNode): { element: SyntaxNode; ranks: SyntaxNode[] } {
  if (node.type !== "array_type") return { element: node, ranks: [] };
  const { element, ranks } = splitArrayType(node.child("type")!);
  return { element, ranks: [...ranks, node.child("rank")!] };
}

function rankOf(specifier: SyntaxNode): number {
  return specifier.childrenOfType(",").length + 1;
}
