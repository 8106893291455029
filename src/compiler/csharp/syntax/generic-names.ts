import { SyntaxNode } from "./syntax-node.ts";

// The grammar reads some generic names as comparisons: `(int)row.GetAs<long>("a")`. Such a name is parsed by itself,
// and hidden from a second parse of the source behind a plain name of the same length.

/** A tree, or undefined when the text has errors. Its nodes point into `text`. */
type Parse = (text: string) => SyntaxNode | undefined;

const LONGEST_TYPE_LIST = 400;
const TYPE_CHARACTERS = /^[\p{L}\p{N}\s_@.,?<>()[\]]*/u;
/** The tokens that make a type argument list of what precedes them, and the brace of an initializer. */
const FOLLOWS_TYPE_LIST = /^\s*([()\]{}:;,.?|^&[]|[=!]=)/;

/** The names that the language specification takes for generic, and the tree does not. */
export function findMisreadGenerics(root: SyntaxNode, text: string, parse: Parse): SyntaxNode[] {
  const found: SyntaxNode[] = [];

  let previous: SyntaxNode | undefined;
  root.walk((node) => {
    if (node.type !== "identifier" && node.children.length > 0) return true;
    const name = previous?.type === "identifier" ? previous : undefined;
    previous = node;
    const isNew = node.start >= (found.at(-1)?.end ?? 0);
    const end =
      name && isNew && node.type === "<" && node.field === "operator" && endOfTypeList(text, node.start);
    const generic = name && end && parseName(text, name, end, parse);
    if (generic) found.push(generic);
    return false;
  });
  return found;
}

function endOfTypeList(text: string, start: number): number | undefined {
  const [list] = TYPE_CHARACTERS.exec(text.slice(start, start + LONGEST_TYPE_LIST)) ?? [""];
  let depth = 0;
  for (const { 0: bracket, index } of list.matchAll(/[<>]/g)) {
    depth += bracket === "<" ? 1 : -1;
    const end = start + index + 1;
    if (depth === 0)
      return FOLLOWS_TYPE_LIST.test(text.slice(end, end + LONGEST_TYPE_LIST)) ? end : undefined;
  }
  return undefined;
}

function parseName(
  text: string,
  { start, source }: SyntaxNode,
  end: number,
  parse: Parse,
): SyntaxNode | undefined {
  const opening = "class C : ";
  const bases = parse(`${opening}${text.slice(start, end)} {}`)?.children[0]?.childOfType(
    "base_list",
  )?.namedChildren;
  if (bases?.length !== 1 || bases[0].type !== "generic_name") return undefined;
  const shift = start - opening.length;
  const moved = (node: SyntaxNode): SyntaxNode => {
    const copy = new SyntaxNode(source, node.type, node.named, node.start + shift, node.end + shift);
    copy.field = node.field;
    copy.children = node.children.map((child) => Object.assign(moved(child), { parent: copy }));
    return copy;
  };
  return moved(bases[0]);
}

export function hide(text: string, names: readonly SyntaxNode[]): string {
  const parts = names.map(
    ({ start, end }, index) => text.slice(names[index - 1]?.end ?? 0, start) + "x".repeat(end - start),
  );
  return parts.join("") + text.slice(names.at(-1)?.end ?? 0);
}

export function reveal(root: SyntaxNode, names: readonly SyntaxNode[]): void {
  const byStart = new Map(names.map((name) => [name.start, name]));
  root.walk((node) => {
    const name = node.type === "identifier" ? byStart.get(node.start) : undefined;
    if (!name || name.end !== node.end) return;
    node.type = name.type;
    node.children = name.children;
    for (const child of node.children) child.parent = node;
  });
}
