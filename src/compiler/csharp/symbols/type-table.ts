import type { BindingFailure } from "../problems.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { libraryDefinitions } from "./library.ts";
import type { Definition, Type } from "./model.ts";
import { withArity } from "./types.ts";

/** Every namespace and top-level type that one snippet can name. */
export class TypeTable {
  readonly #namespaces = new Map<string, Map<string, Definition>>([["", new Map()]]);
  readonly #staticClasses = new Map<string, Definition[]>();
  /** The snippet's own types, nested ones too, in source order. */
  readonly declared: Definition[] = [];
  /** Mistakes in declarations. */
  readonly failures: BindingFailure[] = [];
  /** What each piece of type syntax stands for. */
  readonly resolved = new Map<SyntaxNode, Type>();

  constructor() {
    for (const definition of libraryDefinitions())
      if (!definition.library?.options.hidden) this.add(definition);
  }

  addNamespace(name: string): Map<string, Definition> {
    let types = this.#namespaces.get(name);
    if (!types) {
      this.#namespaces.set(name, (types = new Map()));
      this.addNamespace(parentNamespace(name));
    }
    return types;
  }

  /** A snippet's type replaces the library's of the same name. */
  add(definition: Definition): void {
    const key = withArity(definition.name, definition.typeParameters.length);
    this.addNamespace(definition.namespace).set(key, definition);
  }

  hasNamespace(name: string): boolean {
    return this.#namespaces.has(name);
  }

  find(namespace: string, key: string): Definition | undefined {
    return this.#namespaces.get(namespace)?.get(key);
  }

  typesIn(namespace: string): Definition[] {
    return [...(this.#namespaces.get(namespace)?.values() ?? [])];
  }

  /** Only once every type is declared. */
  staticClassesIn(namespace: string): readonly Definition[] {
    let found = this.#staticClasses.get(namespace);
    if (!found) {
      found = this.typesIn(namespace).filter(({ modifiers }) => modifiers.has("static"));
      this.#staticClasses.set(namespace, found);
    }
    return found;
  }

  /** The last parts of the names of the namespaces directly inside `namespace`. */
  namespacesIn(namespace: string): string[] {
    return [...this.#namespaces.keys()]
      .filter((name) => name !== "" && parentNamespace(name) === namespace)
      .map((name) => name.slice(name.lastIndexOf(".") + 1));
  }

  namespaceDeclaring(key: string): string | undefined {
    return [...this.#namespaces].find(([, types]) => types.has(key))?.[0];
  }
}

function parentNamespace(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf(".")));
}

export function qualify(namespace: string, name: string): string {
  return namespace === "" ? name : `${namespace}.${name}`;
}
