import { definitionNamed } from "../../../dotnet/runtime/define.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import type { DeclaredTypes } from "./declared-types.ts";
import type { DeclaredType } from "./model.ts";
import { receiverOf, simpleName, typeArgumentsOf, typeParametersOf } from "./nodes.ts";

/**
 * A type as Roslyn spells it in the name of an explicit implementation: `System.IComparable<System.Int32?>`.
 * One that neither the file nor the playground's library declares stays as written.
 */
export function qualifiedName(types: DeclaredTypes, node: SyntaxNode, from: DeclaredType): string {
  const qualify = (inner: SyntaxNode): string => qualifiedName(types, inner, from);
  const applied = (name: string, parts: readonly SyntaxNode[]): string =>
    parts.length > 0 ? `${name}<${parts.map(qualify).join(",")}>` : name;
  const element = node.child("type");
  if (node.type === "array_type" && element)
    return qualify(element) + node.text.slice(element.text.length).replace(/\s/g, "");
  if (node.type === "nullable_type" && element)
    return qualify(element) + (isReferenceType(types, element, from) ? "" : "?");
  if (node.type === "tuple_type")
    return applied(
      "System.ValueTuple",
      node.namedChildren.flatMap((one) => one.child("type") ?? []),
    );

  const name = simpleName(node) || node.text;
  const parts = typeArgumentsOf(node);
  if (isTypeParameter(name, from)) return name;
  const declared = types.named(name, from);
  const qualifier = receiverOf(node);
  if (declared) {
    const isNested = declared.outer && qualifier;
    return applied(isNested ? `${qualify(qualifier)}.${name}` : declaredName(declared), parts);
  }
  if (name === "Nullable" && parts.length === 1) return `${qualify(parts[0])}?`;
  if (qualifier) return applied(`${qualifier.text.replace(/\s|global::/g, "")}.${name}`, parts);
  const known = definitionNamed(name, parts.length);
  return applied(known ? `${known.namespace}.${known.name}` : name, parts);
}

function ownTypeParameters({ nodes }: DeclaredType): string[] {
  return nodes.slice(0, 1).flatMap(typeParametersOf);
}

function isTypeParameter(name: string, type: DeclaredType | null): boolean {
  return type !== null && (ownTypeParameters(type).includes(name) || isTypeParameter(name, type.outer));
}

/** Without its own type parameters, but with those of the types around it. */
function declaredName({ outer, userClass }: DeclaredType): string {
  if (!outer) return userClass.fullName.split("`")[0];
  const parameters = ownTypeParameters(outer);
  const list = parameters.length > 0 ? `<${parameters.join(",")}>` : "";
  return `${declaredName(outer)}${list}.${userClass.name.split("`")[0]}`;
}

/** On such a type, `?` is only an annotation. */
function isReferenceType(types: DeclaredTypes, node: SyntaxNode, from: DeclaredType): boolean {
  if (node.type === "tuple_type") return false;
  const name = simpleName(node) || node.text;
  const declaration = types.named(name, from)?.nodes[0];
  if (declaration) return !declaration.has("struct") && !declaration.has("enum");
  return !/^(struct|enum)$/.test(definitionNamed(name, typeArgumentsOf(node).length)?.category ?? "");
}
