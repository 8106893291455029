import { definitionWithId } from "../../../dotnet/runtime/define.ts";
import { IMPLIED_NAMESPACES, IMPLIED_STATIC_TYPES } from "../implied.ts";
import { attempt, reject } from "../problems.ts";
import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import { libraryType } from "./library.ts";
import type { NamedType, Type } from "./model.ts";
import type { NameScope, Namespace, Usings } from "./name-scope.ts";
import { resolveTypeOrNamespace } from "./resolve-type.ts";
import { once } from "./types.ts";

/** An editor adds directives for these freely. They do no harm until code names one of their types. */
const REAL_NAMESPACE = /^(System|Microsoft|Apache)\./;

export const impliedUsings = once((): Usings => ({
  namespaces: IMPLIED_NAMESPACES,
  staticTypes: IMPLIED_STATIC_TYPES.filter(definitionWithId).map((id) => libraryType(id)),
  aliases: new Map(),
  implied: true,
}));

/** `names` must not yet include these directives, which never see each other. */
export function resolveUsings(names: NameScope, directives: readonly SyntaxNode[]): Usings {
  const namespaces: string[] = [];
  const staticTypes: NamedType[] = [];
  const aliases = new Map<string, Type | Namespace>();
  for (const directive of directives) {
    const alias = directive.child("name");
    const target = directive.namedChildren.at(-1)!;
    const isPlain = !alias && !directive.has("static");
    const isKnown = names.table.hasNamespace(target.text) || definitionWithId(target.text) !== undefined;
    if (isPlain && REAL_NAMESPACE.test(target.text) && !isKnown) continue;
    attempt(names.table.failures, () => {
      const found = resolveTypeOrNamespace(names, target);
      if (alias) aliases.set(nameOf(alias), found);
      else if (isPlain) namespaces.push(found.kind === "namespace" ? found.name : reject(target, "CS0138"));
      else staticTypes.push(found.kind === "named" ? found : reject(target, "CS7007"));
    });
  }
  return { namespaces, staticTypes, aliases };
}
