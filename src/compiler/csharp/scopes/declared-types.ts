import { groupBy } from "../../closures/group-by.ts";
import type { ScopeTreeBuilder } from "../../closures/scope-tree-builder.ts";
import type { SyntaxTree } from "../syntax/parser.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import type { DeclaredType, Member } from "./model.ts";
import { hasAttribute, simpleName, typeParametersOf } from "./nodes.ts";

export function isTypeDeclaration({ type }: SyntaxNode): boolean {
  return /^(class|struct|record|interface|enum|delegate)_declaration$/.test(type);
}

/** The types of one file, by name. */
export class DeclaredTypes {
  readonly all: DeclaredType[];
  /** The class of the top-level statements, when there are any. */
  readonly program: DeclaredType | undefined;
  /** The last names of the file's `using static` directives. */
  readonly staticImports: string[] = [];
  private readonly byName: Map<string, DeclaredType[]>;

  constructor(syntax: SyntaxTree, builder: ScopeTreeBuilder<SyntaxNode>) {
    const found = new Map<string, DeclaredType>();
    const declare = (
      name: string,
      fullName: string,
      nodes: SyntaxNode[],
      outer: DeclaredType | null,
    ): DeclaredType => {
      const [node] = nodes;
      const range = node ? syntax.rangeOf(node) : null;
      const userClass = builder.addClass({ name, fullName, range, serializable: false });
      const type: DeclaredType = found.get(fullName) ?? {
        kind: "type",
        userClass,
        nodes: [],
        outer,
        members: new Map(),
        base: null,
        hasUnseenMembers: false,
      };
      type.nodes.push(...nodes);
      type.userClass.serializable ||= nodes.some((part) => hasAttribute(part, "Serializable"));
      found.set(fullName, type);
      return type;
    };
    const search = (container: SyntaxNode | undefined, prefix: string, outer: DeclaredType | null): void => {
      for (const node of container?.children ?? []) {
        const namespace = `${prefix}${node.child("name")?.text}.`;
        if (node.type === "file_scoped_namespace_declaration") prefix = namespace;
        else if (node.type === "namespace_declaration") search(node.child("body"), namespace, null);
        else if (node.type === "using_directive" && node.has("static"))
          this.staticImports.push(simpleName(node.namedChildren.at(-1)));
        else if (isTypeDeclaration(node)) {
          const arity = typeParametersOf(node).length;
          const name = arity > 0 ? `${simpleName(node)}\`${arity}` : simpleName(node);
          search(node.child("body"), `${prefix}${name}+`, declare(name, prefix + name, [node], outer));
        }
      }
    };
    search(syntax.root, "", null);
    this.program = syntax.root.childOfType("global_statement") && declare("Program", "Program", [], null);
    this.all = [...found.values()];
    this.byName = groupBy(this.all, ({ userClass }) => userClass.name.split("`")[0]);
    for (const type of this.all) this.findBase(type);
  }

  /** Of several with one name, the one declared nearest to `from`. */
  named(name: string, from?: DeclaredType): DeclaredType | undefined {
    const candidates = this.byName.get(name) ?? [];
    for (let outer = from ?? null; outer && candidates.length > 1; outer = outer.outer) {
      const nested = candidates.find((candidate) => candidate.outer === outer);
      if (nested) return nested;
    }
    return candidates[0];
  }

  private findBase(type: DeclaredType): void {
    type.hasUnseenMembers = type !== this.program && type.nodes.length === 1 && type.nodes[0].has("partial");
    for (const node of type.nodes) {
      const name = simpleName(node.childOfType("base_list")?.namedChildren[0]);
      if (name === "" || !/^(class|record)_/.test(node.type)) continue;
      const candidates = this.byName.get(name)?.filter((candidate) => candidate !== type) ?? [];
      const base = candidates.find(({ outer }) => outer === type.outer) ?? candidates.at(0);
      if (!base) type.hasUnseenMembers ||= !/^(I[A-Z]|Object$)/.test(name);
      else if (base.nodes[0]?.type !== "interface_declaration" && !basesOf(base).includes(type)) {
        type.base = base;
        type.userClass.base = base.userClass;
      }
    }
  }
}

/** The type itself, then its bases. */
export function basesOf(type: DeclaredType): DeclaredType[] {
  const bases = [];
  for (let next: DeclaredType | null = type; next; next = next.base) bases.push(next);
  return bases;
}

/** The members of that name, those of derived types first. */
export function membersNamed(type: DeclaredType, name: string): Member[] {
  return basesOf(type).flatMap(({ members }) => members.get(name) ?? []);
}
