import type { SyntaxNode } from "../syntax/syntax-node.ts";
import type { DeclaredTypes } from "./declared-types.ts";
import type { DeclaredType } from "./model.ts";
import { parametersOf, simpleName } from "./nodes.ts";
import { qualifiedName } from "./qualified-names.ts";

const UNARY_OPERATORS: Readonly<Record<string, string | undefined>> = {
  "+": "UnaryPlus",
  "-": "UnaryNegation",
  "!": "LogicalNot",
  "~": "OnesComplement",
  "++": "Increment",
  "--": "Decrement",
  true: "True",
  false: "False",
};

const BINARY_OPERATORS: Readonly<Record<string, string | undefined>> = {
  "+": "Addition",
  "-": "Subtraction",
  "*": "Multiply",
  "/": "Division",
  "%": "Modulus",
  "^": "ExclusiveOr",
  "|": "BitwiseOr",
  "&": "BitwiseAnd",
  "<<": "LeftShift",
  ">>": "RightShift",
  ">>>": "UnsignedRightShift",
  "==": "Equality",
  "!=": "Inequality",
  ">": "GreaterThan",
  "<": "LessThan",
  ">=": "GreaterThanOrEqual",
  "<=": "LessThanOrEqual",
};

/** The name that reflection gives a member's method. `accessor` is `get`, `set`, `init`, `add` or `remove`. */
export function metadataName(
  types: DeclaredTypes,
  owner: DeclaredType,
  declaration: SyntaxNode,
  accessor?: string,
): string {
  switch (declaration.type) {
    case "constructor_declaration":
      return declaration.has("static") ? ".cctor" : ".ctor";
    case "destructor_declaration":
      return "Finalize";
    case "conversion_operator_declaration":
      return declaration.has("implicit") ? "op_Implicit" : "op_Explicit";
    case "operator_declaration": {
      const names = parametersOf(declaration).length === 1 ? UNARY_OPERATORS : BINARY_OPERATORS;
      return `op_${declaration.has("checked") ? "Checked" : ""}${names[declaration.child("operator")?.type ?? ""] ?? ""}`;
    }
  }
  const written = declaration.childOfType("explicit_interface_specifier")?.children[0];
  const qualifier = written ? `${qualifiedName(types, written, owner)}.` : "";
  const prefix = accessor ? `${accessor === "init" ? "set" : accessor}_` : "";
  return qualifier + prefix + (declaration.type === "indexer_declaration" ? "Item" : simpleName(declaration));
}
