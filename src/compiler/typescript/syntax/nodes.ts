import ts from "typescript";

export type FunctionNode = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

/** Parentheses and type-level wrappers: none of them changes the value inside. */
export type Wrapper =
  | ts.ParenthesizedExpression
  | ts.AssertionExpression
  | ts.SatisfiesExpression
  | ts.NonNullExpression
  | ts.ExpressionWithTypeArguments;

export function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  );
}

export function unwrapped(node: ts.Node): ts.Node {
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The outermost wrapper around `node`: what its real parent holds. */
export function wrapped(node: ts.Node): ts.Node {
  while (isWrapper(node.parent)) node = node.parent;
  return node;
}

export function isFunctionNode(node: ts.Node): node is FunctionNode {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

export function isLambda(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function hasModifier(node: ts.Node, kind: ts.ModifierSyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers?.some((one) => one.kind === kind) ?? false);
}

export function isStatic(member: ts.Node): boolean {
  return ts.isClassStaticBlockDeclaration(member) || hasModifier(member, ts.SyntaxKind.StaticKeyword);
}

export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function isCallee(node: ts.Node): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  return ts.isCallExpression(parent)
    ? parent.expression === outer
    : ts.isTaggedTemplateExpression(parent) && parent.tag === outer;
}

export function isSuperCall(node: ts.Node): node is ts.SuperCall {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

/** A declaration that leaves no JavaScript behind. */
export function isTypeOnly(node: ts.Node): boolean {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return true;
  if (ts.isModuleBlock(node)) return node.statements.every(isTypeOnly);
  if (ts.isExportDeclaration(node)) return node.isTypeOnly || !node.moduleSpecifier;
  if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return true;
  if (ts.isModuleDeclaration(node)) return !node.body || isTypeOnly(node.body);
  if (ts.isPropertyDeclaration(node)) return hasModifier(node, ts.SyntaxKind.AbstractKeyword);
  return ts.isFunctionLike(node) && !isFunctionNode(node);
}

/** Calls `visit` for each child that is not a type. */
export function forEachValueChild(node: ts.Node, visit: (child: ts.Node) => void): void {
  const { type, typeParameters, typeArguments } = node as Partial<
    ts.SignatureDeclaration & ts.NodeWithTypeArguments
  >;
  ts.forEachChild(
    node,
    (child) => void (child !== type && visit(child)),
    (children) => void (children !== typeParameters && children !== typeArguments && children.forEach(visit)),
  );
}

/** The identifiers that a name or a destructuring pattern declares. */
export function declaredNames(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) =>
    ts.isBindingElement(element) ? declaredNames(element.name) : [],
  );
}

/** Without TypeScript's `this: T`, which is a type annotation. */
export function parametersOf(node: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return node.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== "this");
}

/** The key that a property name stands for, or null when it is computed. */
export function keyOf(name: ts.PropertyName): string | null {
  if (!ts.isComputedPropertyName(name)) return name.text;
  return ts.isStringLiteralLike(name.expression) ? name.expression.text : null;
}

export function declarationKind(list: ts.VariableDeclarationList): "var" | "let" | "const" {
  if (list.flags & ts.NodeFlags.Let) return "let";
  return list.flags & ts.NodeFlags.BlockScoped ? "const" : "var";
}

export function baseClassOf(node: ts.ClassLikeDeclaration): ts.Expression | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
    ?.expression;
}

/** The descendants that pass `test`, in source order. */
export function findAll<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    forEachValueChild(node, visit);
  };
  visit(root);
  return found;
}

/** Whether evaluating the parameters runs any of the snippet's code: a default or a computed key. */
export function hasParameterCode({ parameters }: ts.SignatureDeclaration): boolean {
  const runsCode = ({ name, initializer, propertyName }: Partial<ts.BindingElement>): boolean =>
    (initializer !== undefined && !ts.isLiteralExpression(initializer)) ||
    (propertyName !== undefined && ts.isComputedPropertyName(propertyName)) ||
    (name !== undefined &&
      !ts.isIdentifier(name) &&
      name.elements.some((one) => ts.isBindingElement(one) && runsCode(one)));
  return parameters.some(({ name, initializer }) => runsCode({ name, initializer }));
}

/** Whether the name is also its property's key, as in `{ name }`. */
export function isShorthand(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node;
  if (!ts.isBindingElement(parent) || parent.name !== node) return false;
  return ts.isObjectBindingPattern(parent.parent) && !parent.propertyName && !parent.dotDotDotToken;
}

/** The first member that declares `#name` in the nearest class around it that has one. */
export function privateMemberNamed(name: ts.PrivateIdentifier): ts.ClassElement | undefined {
  const declares = (member: ts.ClassElement): boolean =>
    member.name !== undefined && ts.isPrivateIdentifier(member.name) && member.name.text === name.text;
  const owner = ts.findAncestor(
    name,
    (node): node is ts.ClassLikeDeclaration => ts.isClassLike(node) && node.members.some(declares),
  );
  return owner?.members.find(declares);
}
