import { nameOf, type SyntaxNode } from "../../compiler/csharp/syntax/syntax-node.ts";

const SPARK_TYPES = "Microsoft.Spark.Sql.Types";
const ARROW_TYPES = "Apache.Arrow.Types";

/** Types that an Arrow type or one of Spark's functions would hide, once all implied directives are written. */
const HIDDEN_TYPES = ["System.Array", "System.DayOfWeek", "Microsoft.Spark.Sql.Column"];
const IN_BOTH_LIBRARIES = /^(Binary|Boolean|Date|Double|Float|Integer|Map|Null|String|Struct|Timestamp)Type$/;

function isNamedBy(identifier: SyntaxNode): boolean {
  return identifier.field === "name" || identifier.field === "function";
}

/**
 * Implied directives never clash in the playground, but written ones do. These aliases make each name
 * that the snippet uses mean in C# what it means here.
 */
export function clashAliases(root: SyntaxNode): [name: string, type: string][] {
  const used = new Set<string>();
  root.walk((node) => {
    if (node.type === "identifier" && !isNamedBy(node)) used.add(nameOf(node));
  });
  // The snippet's own types and aliases win already.
  for (const declaration of root.namedChildren) used.delete(nameOf(declaration.child("name")));

  const imported = root
    .childrenOfType("using_directive")
    .flatMap((directive) => (directive.child("name") ? [] : directive.namedChildren.at(-1)!.text));
  const prefersArrow = imported.includes(ARROW_TYPES) && !imported.includes(SPARK_TYPES);
  const arrowTypes = [...used].filter((name) => prefersArrow && IN_BOTH_LIBRARIES.test(name));
  return [...HIDDEN_TYPES, ...arrowTypes.map((name) => `${ARROW_TYPES}.${name}`)]
    .map((type): [string, string] => [type.split(".").at(-1)!, type])
    .filter(([name]) => used.has(name));
}
