import ts from "typescript";
import {
  baseClassOf,
  declarationKind,
  declaredNames,
  forEachValueChild,
  isFunctionNode,
  isSuperCall,
  isTypeOnly,
  keyOf,
  parametersOf,
  type FunctionNode,
} from "../syntax/nodes.ts";
import type { Reporter } from "../syntax/reporter.ts";
import { blockDeclarations, hoistedVariables, variablesOf, type Declared } from "./declarations.ts";
import {
  bodyOf,
  scopesCrossed,
  type Binding,
  type LexicalScope,
  type Resolution,
  type Use,
} from "./lexical.ts";
import { refuseUnsupported } from "./refusals.ts";

/** Finds the scope of every declaration and the declaration of every name, by JavaScript's rules. */
export function resolveNames(file: ts.SourceFile, reporter: Reporter): Resolution {
  return new Resolver(file, reporter);
}

class Resolver implements Resolution {
  readonly main: LexicalScope;
  readonly scopes = new Map<ts.Node, LexicalScope>();
  readonly bindings = new Map<ts.Node, Binding>();
  readonly uses = new Map<ts.Node, Use>();
  readonly deadUses = new Map<ts.Node, string>();
  readonly calls = new Map<ts.CallExpression, LexicalScope>();
  private readonly reporter: Reporter;
  /** Loop variables that hide outer names while the loop's source is evaluated, by the scope around the loop. */
  private readonly unborn = new Map<LexicalScope, readonly string[]>();
  private scope!: LexicalScope;
  private inLoop = false;

  constructor(file: ts.SourceFile, reporter: Reporter) {
    this.reporter = reporter;
    this.main = this.within("main", file, () => this.visitBody(file));
  }

  private readonly visit = (node: ts.Node | undefined): void => {
    if (!node || isTypeOnly(node)) return;
    refuseUnsupported(node, this.scope, this.reporter);
    if (ts.isCallExpression(node)) this.calls.set(node, this.scope);

    if (ts.isIdentifier(node)) this.visitIdentifier(node);
    else if (node.kind === ts.SyntaxKind.ThisKeyword) this.useImplicit(node, "this");
    else if (node.kind === ts.SyntaxKind.SuperKeyword) this.visitSuper(node);
    else if (ts.isMetaProperty(node)) this.useImplicit(node, "new.target");
    else if (isFunctionNode(node)) this.visitFunction(node);
    else if (ts.isClassLike(node)) this.visitClass(node);
    else if (ts.isEnumDeclaration(node)) this.visitEnum(node);
    else if (ts.isBlock(node)) this.visitBlock(node, blockDeclarations(node.statements));
    else if (ts.isCaseBlock(node))
      this.visitBlock(node, blockDeclarations(node.clauses.flatMap(({ statements }) => statements)));
    else if (ts.isCatchClause(node)) this.visitCatch(node);
    else if (ts.isIterationStatement(node, false)) this.visitLoop(node);
    else if (!ts.isImportDeclaration(node) && !ts.isModuleDeclaration(node))
      forEachValueChild(node, this.visit);
  };

  private within(kind: LexicalScope["kind"], node: ts.Node, visitInside: () => void): LexicalScope {
    const { scope: parent = null, inLoop: repeats } = this;
    const scope: LexicalScope = {
      id: this.scopes.size,
      kind,
      node,
      parent,
      repeats,
      bindings: [],
      names: new Map(),
    };
    this.scopes.set(node, scope);
    [this.scope, this.inLoop] = [scope, false];
    visitInside();
    [this.scope, this.inLoop] = [parent ?? scope, repeats];
    return scope;
  }

  private add({ kind, name, node, declaration, scope, initialValue }: Omit<Binding, "uses">): Binding {
    const binding = { kind, name, node, declaration, scope, initialValue, uses: [] };
    binding.scope.bindings.push(binding);
    binding.scope.names.set(binding.name, binding);
    return binding;
  }

  private declare({ kind, name, declaration }: Declared): void {
    const earlier = this.scope.names.get(name.text);
    const hidesParameter = earlier?.kind === "parameter" && (kind === "var" || kind === "function");
    // A `var` is its parameter again, unless a function among the defaults holds on to that parameter.
    const isSame = hidesParameter
      ? earlier.uses.every(({ scope }) => scope === this.scope)
      : earlier?.kind === "var";
    if (kind === "var" && isSame) return;
    if (earlier && [earlier.declaration, declaration].every(ts.isEnumDeclaration))
      this.reporter.unsupported(name, `enum ${name.text} … enum ${name.text}`);
    else if (earlier && earlier.kind !== "implicit" && !hidesParameter) this.reportDuplicate(name);
    if (name.text === "arguments" || name.text === "eval")
      this.reporter.syntaxError(name, `Invalid use of '${name.text}' in strict mode.`);
    const initialValue = kind === "var" && hidesParameter ? earlier : undefined;
    this.bindings.set(
      name,
      this.add({ kind, name: name.text, node: name, declaration, scope: this.scope, initialValue }),
    );
  }

  private reportDuplicate(name: ts.Identifier): void {
    this.reporter.syntaxError(name, `Identifier '${name.text}' has already been declared.`);
  }

  private use(node: ts.Node, binding: Binding): Use {
    const use = { node, binding, scope: this.scope };
    binding.uses.push(use);
    this.uses.set(node, use);
    return use;
  }

  private visitIdentifier(node: ts.Identifier): void {
    const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
    if (parent.propertyName === node || parent.label === node) return;
    if (parent.name === node && !ts.isShorthandPropertyAssignment(parent)) {
      if (ts.isVariableDeclaration(parent) || ts.isBindingElement(parent)) this.visitDeclaredName(node);
      return;
    }
    const { text } = node;
    if (text === "arguments") return this.useImplicit(node, text);
    for (let scope: LexicalScope | null = this.scope; scope; scope = scope.parent) {
      if (this.unborn.get(scope)?.includes(text))
        return void this.deadUses.set(node, `Cannot access '${text}' before initialization`);
      const binding = scope.names.get(text);
      if (binding) return void this.use(node, binding);
    }
  }

  /** A `var` initializes whichever variable has its name at that place. */
  private visitDeclaredName(name: ts.Identifier): void {
    let scope: LexicalScope | null = this.scope;
    while (scope && !scope.names.has(name.text)) scope = scope.parent;
    const binding = scope?.names.get(name.text);
    if (!binding || binding.node === name) return;
    this.bindings.set(name, binding);
    const isCaught = ts.isCatchClause(binding.scope.node);
    if (binding.kind !== "var" && binding.kind !== "parameter" && !isCaught) this.reportDuplicate(name);
  }

  private useImplicit(node: ts.Node, name: "this" | "arguments" | "new.target"): void {
    let owner = bodyOf(this.scope);
    while (owner.parent && (owner.kind === "type" || ts.isArrowFunction(owner.node)))
      owner = bodyOf(owner.parent);
    if (owner.kind === "main") {
      if (name === "arguments") this.deadUses.set(node, "arguments is not defined");
      else if (name === "new.target") this.reporter.unsupported(node, node.getText());
      return;
    }
    const place = { node: owner.node, declaration: owner.node, scope: owner };
    const use = this.use(node, owner.names.get(name) ?? this.add({ kind: "implicit", name, ...place }));
    if (name === "this" && owner.kind === "member" && scopesCrossed(use).some(({ kind }) => kind === "type"))
      this.reporter.unsupported(node, "class … extends this…");
  }

  private visitSuper(node: ts.Node): void {
    this.useImplicit(node, "this");
    const owner = this.uses.get(node)?.binding.scope;
    if (!owner) this.reporter.syntaxError(node, "'super' can only be used in a method or a constructor.");
    else if (owner !== bodyOf(this.scope) && (owner.kind !== "member" || isSuperCall(node.parent)))
      this.reporter.unsupported(node, "() => super");
  }

  private visitBody(body: ts.ConciseBody | ts.SourceFile): void {
    if (!ts.isBlock(body) && !ts.isSourceFile(body)) return this.visit(body);
    for (const declared of [...blockDeclarations(body.statements), ...hoistedVariables(body)])
      this.declare(declared);
    body.statements.forEach(this.visit);
  }

  private visitBlock(node: ts.Node, declarations: readonly Declared[]): void {
    this.within("block", node, () => {
      for (const declared of declarations) this.declare(declared);
      forEachValueChild(node, this.visit);
    });
  }

  private visitCatch(node: ts.CatchClause): void {
    const declaration = node.variableDeclaration;
    const names = declaration ? declaredNames(declaration.name) : [];
    this.visitBlock(
      node,
      names.map((name) => ({ kind: "let", name, declaration: declaration ?? name })),
    );
  }

  private visitLoop(node: ts.IterationStatement): void {
    const { initializer } = node as Partial<ts.ForStatement>;
    const isLexical =
      initializer && ts.isVariableDeclarationList(initializer) && declarationKind(initializer) !== "var";
    const variables = isLexical ? variablesOf(initializer) : [];
    const source = ts.isForOfStatement(node) || ts.isForInStatement(node) ? node.expression : undefined;
    this.unborn.set(
      this.scope,
      variables.map(({ name }) => name.text),
    );
    this.visit(source);
    this.unborn.delete(this.scope);

    const wasInLoop = this.inLoop;
    this.inLoop = true;
    this.within("block", node, () => {
      this.inLoop = true;
      for (const declared of variables) this.declare(declared);
      forEachValueChild(node, (child) => child !== source && this.visit(child));
    });
    this.inLoop = wasInLoop;
  }

  private visitFunction(node: FunctionNode): void {
    this.visitHead(node);
    const parameters = parametersOf(node);
    for (const parameter of parameters) this.visitHead(parameter);
    this.within(ts.isClassLike(node.parent) ? "member" : "function", node, () => {
      if (ts.isFunctionExpression(node) && node.name)
        this.declare({ kind: "implicit", name: node.name, declaration: node });
      for (const declaration of parameters)
        for (const name of declaredNames(declaration.name))
          this.declare({ kind: "parameter", name, declaration });
      for (const { name, initializer } of parameters) [name, initializer].forEach(this.visit);
      this.visitBody(node.body);
    });
  }

  /** Decorators and a computed name are evaluated outside what they stand on. */
  private visitHead(node: ts.NamedDeclaration): void {
    if (ts.canHaveDecorators(node)) ts.getDecorators(node)?.forEach(this.visit);
    if (node.name && ts.isComputedPropertyName(node.name)) this.visit(node.name);
  }

  /** Inside itself a class or an enum has a name of its own, which `super` needs even when it is anonymous. */
  private withinType(node: ts.ClassLikeDeclaration | ts.EnumDeclaration, visitInside: () => void): void {
    this.within("type", node, () => {
      const name = node.name?.text ?? "(class)";
      this.add({ kind: "type", name, node: node.name ?? node, declaration: node, scope: this.scope });
      visitInside();
    });
  }

  private visitClass(node: ts.ClassLikeDeclaration): void {
    this.visitHead(node);
    this.withinType(node, () => {
      this.visit(baseClassOf(node));
      for (const member of node.members) {
        if (isTypeOnly(member)) continue;
        if (ts.isClassStaticBlockDeclaration(member))
          this.within("member", member, () => this.visitBody(member.body));
        else if (ts.isPropertyDeclaration(member)) this.visitProperty(member);
        else this.visit(member);
      }
    });
  }

  private visitProperty(node: ts.PropertyDeclaration): void {
    refuseUnsupported(node, this.scope, this.reporter);
    this.visitHead(node);
    if (node.initializer) this.within("member", node, () => this.visit(node.initializer));
  }

  private visitEnum(node: ts.EnumDeclaration): void {
    this.withinType(node, () => {
      for (const member of node.members) {
        const name = keyOf(member.name);
        if (name === null)
          this.reporter.syntaxError(member.name, "Computed property names are not allowed in enums.");
        const place = { node: member.name, declaration: member, scope: this.scope };
        this.bindings.set(member.name, this.add({ kind: "enum-member", name: name ?? "", ...place }));
      }
      for (const { initializer } of node.members) this.visit(initializer);
    });
  }
}
