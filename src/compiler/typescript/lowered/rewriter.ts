import ts from "typescript";
import type { ClosurePlan, PlannedFunction } from "../../closures/plan.ts";
import { groupBy } from "../../closures/group-by.ts";
import type { UserClass } from "../../closures/scope-tree.ts";
import type { Analysis } from "../analysis.ts";
import { isLocalFunction, type Binding, type LexicalScope } from "../scopes/lexical.ts";
import { code, joined, type Code } from "../syntax/code.ts";
import {
  declarationKind,
  declaredNames,
  hasModifier,
  isCallee,
  isFunctionNode,
  isShorthand,
  parametersOf,
  unwrapped,
  type FunctionNode,
} from "../syntax/nodes.ts";
import { crossesClass, LoweredNames } from "./names.ts";
import { Printer } from "./printer.ts";

/** Rewrites the snippet's code for reading: captures become fields, and lambdas become delegates. */
export class Rewriter {
  readonly printer: Printer;
  readonly names: LoweredNames;
  private readonly analysis: Analysis;
  private readonly classMethods: Map<UserClass<ts.Node> | null, PlannedFunction<ts.Node>[]>;

  constructor(analysis: Analysis, plan: ClosurePlan<ts.Node>) {
    this.analysis = analysis;
    this.printer = new Printer(analysis.file);
    this.names = new LoweredNames(analysis, plan);
    this.classMethods = groupBy([...plan.functions.values()], ({ container }) =>
      "functions" in container ? null : container.owner,
    );
  }

  readonly rewrite = (node: ts.Node): Code => {
    const scope = this.analysis.scopes.get(node);
    if (ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword || ts.isMetaProperty(node))
      return this.name(node);
    if (ts.isCallExpression(node)) return this.call(node);
    if (ts.isVariableStatement(node) && this.capturesAny(node.declarationList))
      return this.printer.replacing(node, () => this.declarations(node.declarationList));
    if (ts.isLabeledStatement(node) && ts.isForStatement(node.statement))
      return this.forLoop(node.statement, node);
    if (!scope) return this.copy(node);
    if (isFunctionNode(node))
      return scope.kind === "member" ? this.member(node) : this.nestedFunction(node, scope);
    if (ts.isClassLike(node)) return this.userClass(node);
    if (ts.isBlock(node)) return this.body(scope, node);
    if (ts.isClassStaticBlockDeclaration(node)) return code`static ${this.body(scope, node.body)}`;
    if (ts.isCaseBlock(node))
      return this.printer.braces(() => [...this.entry(scope), ...this.printer.list(node.clauses, this.copy)]);
    if (ts.isForStatement(node)) return this.forLoop(node, node);
    if (ts.isForOfStatement(node) || ts.isForInStatement(node))
      return this.withReceived(node, node.statement, scope);
    return ts.isCatchClause(node) ? this.withReceived(node, node.block, scope) : this.copy(node);
  };

  /** The generated methods that are declared by the class itself. */
  methodsOf(owner: UserClass<ts.Node>): Code[] {
    return (this.classMethods.get(owner) ?? []).flatMap((planned) => ["", this.method(planned)]);
  }

  method({ source, name, container, structs }: PlannedFunction<ts.Node>): Code {
    const node = source.node as FunctionNode;
    const isAsync = hasModifier(node, ts.SyntaxKind.AsyncKeyword);
    const prefix = `${container.kind === "static" ? "static " : ""}${isAsync ? "async " : ""}${node.asteriskToken ? "*" : ""}`;
    return this.printer.at(node, () => {
      const parameters = [
        ...structs.map((struct) => `${this.names.localOf(struct)}: ${struct.name}`),
        ...parametersOf(node).map(this.copy),
      ];
      const generics = node.typeParameters ? code`<${joined(node.typeParameters.map(this.copy))}>` : "";
      const result = node.type ? code`: ${this.copy(node.type)}` : "";
      const body = this.body(this.analysis.scopes.get(node)!, node.body);
      return { node, code: code`${prefix}${name}${generics}(${joined(parameters)})${result} ${body}` };
    });
  }

  /** `prelude` is what an enclosing loop or `catch` does on entering its own scope. */
  body(scope: LexicalScope, body: ts.ConciseBody | ts.SourceFile, prelude: () => Code[] = () => []): Code {
    return this.printer.braces(() => [
      ...prelude(),
      ...this.entry(scope),
      ...(ts.isBlock(body) || ts.isSourceFile(body)
        ? this.printer.list(body.statements, (statement) =>
            this.isMovedOut(statement) ? null : this.rewrite(statement),
          )
        : [code`return ${{ node: body, code: this.rewrite(body) }};`]),
    ]);
  }

  private readonly copy = (node: ts.Node): Code => this.printer.copy(node, this.rewrite);

  private isMovedOut(statement: ts.Statement): boolean {
    return this.names.plannedAs(statement)?.source.kind === "local-function" || isTopLevelCode(statement);
  }

  private entry(scope: LexicalScope): Code[] {
    return this.names.entry(
      scope,
      scope.bindings.filter(({ kind }) => kind === "parameter" || kind === "implicit"),
    );
  }

  private name(node: ts.Node): Code {
    const use = this.analysis.uses.get(node);
    if (!use) return node.getText();
    const planned =
      isLocalFunction(use.binding) && !crossesClass(use) && this.names.plannedAs(use.binding.declaration);
    let text = this.names.variable(use);
    if (planned)
      text = isCallee(node)
        ? `${this.names.target(use.scope, planned.container)}.${planned.name}`
        : this.delegate(use.scope, planned);
    if (text === null) return node.getText();
    return { node, code: ts.isIdentifier(node) && isShorthand(node) ? `${node.text}: ${text}` : text };
  }

  private delegate(from: LexicalScope, { container, name }: PlannedFunction<ts.Node>): string {
    return `delegate(${container.kind === "static" ? "null" : this.names.target(from, container)}, ${name})`;
  }

  /** A local function that is only ever called takes its closures as arguments: first, since the last may be optional. */
  private call(node: ts.CallExpression): Code {
    const use = this.analysis.uses.get(unwrapped(node.expression));
    const structs =
      (use && !crossesClass(use) && this.names.plannedAs(use.binding.declaration)?.structs) || [];
    if (structs.length === 0 || !isLocalFunction(use!.binding)) return this.copy(node);
    const values = [
      ...structs.map((struct) => this.names.localOf(struct)),
      ...node.arguments.map(this.rewrite),
    ];
    return code`${this.rewrite(node.expression)}(${joined(values)})`;
  }

  private nestedFunction(node: FunctionNode, scope: LexicalScope): Code {
    const planned = this.names.plannedAs(node)!;
    if (planned.source.kind === "local-function") return `/* ${planned.name} */`;
    const made = { node, code: this.delegate(scope.parent!, planned) };
    if (ts.isFunctionDeclaration(node) && node.name)
      return code`${this.names.homeOf(this.analysis.bindings.get(node.name)!) ?? `let ${node.name.text}`} = ${made};`;
    if (!node.name || ts.isFunctionExpression(node)) return made;
    return code`${ts.isGetAccessor(node) ? "get " : ts.isSetAccessor(node) ? "set " : ""}${this.rewrite(node.name)}: ${made}`;
  }

  private member(node: FunctionNode): Code {
    const scope = this.analysis.scopes.get(node)!;
    return this.printer.copy(node, (child) =>
      child === node.body ? this.body(scope, node.body) : this.rewrite(child),
    );
  }

  private userClass(node: ts.ClassLikeDeclaration): Code {
    const head = this.analysis.file.text.slice(node.getStart(), node.members.pos - 1).trim();
    const members = (): Code[] => [
      ...this.printer.list(node.members, this.rewrite),
      ...this.methodsOf(this.analysis.model.classes.byNode.get(node)!),
    ];
    const heritage = node.heritageClauses ?? [];
    const name =
      heritage.length > 0
        ? this.analysis.file.text.slice(node.getStart(), heritage[0].getStart()).trim()
        : head;
    return joined(
      [this.printer.lines(name.split(/\s*\n\s*/)), ...heritage.map(this.copy), this.printer.braces(members)],
      " ",
    );
  }

  private homeOf(name: ts.Identifier): string | null {
    const binding = this.analysis.bindings.get(name);
    return binding ? this.names.homeOf(binding) : null;
  }

  private capturesAny({ declarations }: ts.VariableDeclarationList): boolean {
    return declarations.some(({ name }) => declaredNames(name).some((one) => this.homeOf(one)));
  }

  /** A pattern keeps its variables, which are then copied to their fields. */
  private declarations(list: ts.VariableDeclarationList): Code[] {
    return list.declarations.flatMap((declaration) => {
      const { name, initializer } = declaration;
      const home = ts.isIdentifier(name) && this.homeOf(name);
      if (home) {
        const field = { node: name, code: home };
        if (initializer) return [code`${field} = ${this.rewrite(initializer)};`];
        return [declarationKind(list) === "var" ? code`/* ${field} */` : code`${field} = undefined;`];
      }
      const copies = declaredNames(name).flatMap((one) =>
        this.homeOf(one) ? { node: one, code: `${this.homeOf(one)} = ${one.text};` } : [],
      );
      return [code`${declarationKind(list)} ${this.copy(declaration)};`, ...copies];
    });
  }

  /** `whole` is the loop with its label, if it has one. */
  private forLoop(node: ts.ForStatement, whole: ts.Statement): Code {
    const { initializer, condition, incrementor, statement } = node;
    if (!initializer || !ts.isVariableDeclarationList(initializer) || !this.capturesAny(initializer))
      return this.copy(whole);
    const scope = this.analysis.scopes.get(node)!;
    const closure = this.names.closureOf(scope);
    const local = closure && this.names.localOf(closure);
    const label = ts.isLabeledStatement(whole) ? `${whole.label.text}: ` : "";
    return this.printer.replacing(whole, () => {
      const steps = [
        ...(local ? [`${local} = copy(${local})`] : []),
        ...(incrementor ? [this.rewrite(incrementor)] : []),
      ];
      const head = code`${label}for (; ${condition ? this.rewrite(condition) : ""}; ${joined(steps)})`;
      const loop = code`${head} ${this.rewrite(statement)}`;
      return [...this.names.entry(scope, [], "let"), ...this.declarations(initializer), loop];
    });
  }

  /** The variables of a `for…of` or a `catch` move into the closure as the body starts. */
  private withReceived(node: ts.Node, body: ts.Statement, scope: LexicalScope): Code {
    const list = (node as Partial<ts.ForOfStatement>).initializer;
    const names =
      list && ts.isVariableDeclarationList(list)
        ? list.declarations.flatMap(({ name }) => declaredNames(name))
        : [];
    const received = new Set<Binding>([
      ...scope.bindings,
      ...names.flatMap((name) => this.analysis.bindings.get(name) ?? []),
    ]);
    const prelude = (): Code[] => this.names.entry(scope, [...received]);
    if (prelude().length === 0) return this.copy(node);
    const rewritten = ts.isBlock(body)
      ? this.body(this.analysis.scopes.get(body)!, body, prelude)
      : this.printer.braces(() => [...prelude(), this.printer.at(body, () => this.rewrite(body))]);
    return this.printer.copy(node, (child) => (child === body ? rewritten : this.rewrite(child)));
  }
}

/** Imports, classes and types stand beside `Program`, not inside `Main`. */
export function isTopLevelCode(statement: ts.Statement): boolean {
  if (!ts.isSourceFile(statement.parent)) return false;
  return (
    ts.isImportDeclaration(statement) ||
    (ts.isDeclarationStatement(statement) &&
      !ts.isFunctionDeclaration(statement) &&
      !ts.isExportAssignment(statement))
  );
}
