import ts from "typescript";
import { isStatic, unwrapped } from "../syntax/nodes.ts";
import { hasPropertyWritten, isWritten } from "../syntax/targets.ts";

/** JavaScript's own scopes and names, before any of it is put in C#'s terms. */
export interface Resolution {
  readonly main: LexicalScope;
  /** By the node that opens each, parents before children. */
  readonly scopes: ReadonlyMap<ts.Node, LexicalScope>;
  /** By declaring identifier. */
  readonly bindings: ReadonlyMap<ts.Node, Binding>;
  /** By identifier, `this`, `super` or `new.target`, in source order. Globals are absent. */
  readonly uses: ReadonlyMap<ts.Node, Use>;
  /** Names that can only throw, with the message: the `x` after `of` in `for (const x of x)`. */
  readonly deadUses: ReadonlyMap<ts.Node, string>;
  readonly calls: ReadonlyMap<ts.CallExpression, LexicalScope>;
}

export interface LexicalScope {
  readonly id: number;
  /** `type` is the inside of a class or an enum; `member` is a class's method, initializer or static block. */
  readonly kind: "main" | "block" | "function" | "type" | "member";
  readonly node: ts.Node;
  readonly parent: LexicalScope | null;
  /** A loop may enter it again while its parent lasts. */
  readonly repeats: boolean;
  readonly bindings: Binding[];
  readonly names: Map<string, Binding>;
}

export type BindingKind =
  | "var"
  | "let"
  | "const"
  | "parameter"
  | "function"
  /** A class or an enum. */
  | "type"
  | "enum-member"
  | "import"
  /** What a call provides unasked: `this`, `arguments`, `new.target`, a function expression's own name. */
  | "implicit";

export interface Binding {
  readonly kind: BindingKind;
  readonly name: string;
  /** The declaring identifier; for `this`, `arguments` and `new.target`, the function. */
  readonly node: ts.Node;
  /** The variable declaration, parameter, function, class or import specifier. */
  readonly declaration: ts.Node;
  readonly scope: LexicalScope;
  readonly uses: Use[];
  /** For a `var` that hides a parameter, and starts with its value. */
  readonly initialValue?: Binding;
}

export interface Use {
  readonly node: ts.Node;
  readonly binding: Binding;
  readonly scope: LexicalScope;
}

/** The scopes that a use looks through on the way to its binding, innermost first. */
export function scopesCrossed({ scope, binding }: Use): LexicalScope[] {
  const crossed: LexicalScope[] = [];
  for (let next: LexicalScope | null = scope; next && next !== binding.scope; next = next.parent)
    crossed.push(next);
  return crossed;
}

/** The function, member or `Main` whose code runs in `scope`. */
export function bodyOf(scope: LexicalScope): LexicalScope {
  return scope.kind === "block" && scope.parent ? bodyOf(scope.parent) : scope;
}

export function isMemberThis({ name, scope }: Binding): boolean {
  return name === "this" && scope.kind === "member";
}

const localFunctions = new WeakMap<Binding, boolean>();

/** A declared function is code, as in C#, unless the snippet treats it as an object with state. */
export function isLocalFunction(binding: Binding): boolean {
  if (binding.kind !== "function") return false;
  if (!localFunctions.has(binding))
    localFunctions.set(
      binding,
      !binding.uses.some(({ node }) => isWritten(node) || hasPropertyWritten(node)),
    );
  return localFunctions.get(binding)!;
}

/** Code is in the assembly that every executor loads, so using it captures nothing. */
export function isCode(binding: Binding): boolean {
  const { kind, scope } = binding;
  if (kind === "type" || kind === "enum-member" || kind === "import") return true;
  return isLocalFunction(binding) || (isMemberThis(binding) && isStatic(scope.node));
}

/** The `export` of the `spark` module that an import stands for; null for the whole module. */
export function importedName({ declaration }: Binding): string | null {
  return ts.isImportSpecifier(declaration) ? (declaration.propertyName ?? declaration.name).text : null;
}

/** The literal of `const rate = 0.2`. A class's code may use it anywhere, as C# code may use a `const`. */
export function literalConstant({ kind, declaration, node }: Binding): ts.Node | null {
  if (kind !== "const" || !ts.isVariableDeclaration(declaration) || declaration.name !== node) return null;
  const value = declaration.initializer && unwrapped(declaration.initializer);
  if (!value) return null;
  const isNegated = ts.isPrefixUnaryExpression(value) && value.operator === ts.SyntaxKind.MinusToken;
  const literal = isNegated ? value.operand : value;
  const isPrimitive = ts.isLiteralExpression(literal) && !ts.isRegularExpressionLiteral(literal);
  return isPrimitive || /^(true|false|null)$/.test(literal.getText()) ? value : null;
}
