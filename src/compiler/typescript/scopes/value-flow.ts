import ts from "typescript";
import type { DelegateSite } from "../../closures/scope-tree.ts";
import {
  forEachValueChild,
  isAssignment,
  isCallee,
  isFunctionNode,
  isStatic,
  keyOf,
  parametersOf,
  unwrapped,
  wrapped,
  type FunctionNode,
} from "../syntax/nodes.ts";
import { accessOn } from "../syntax/targets.ts";
import type { Resolved } from "./context.ts";
import type { Binding } from "./lexical.ts";
import type { Model } from "./model.ts";

const PASSING_OPERATORS = new Set([
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.AmpersandAmpersandToken,
]);
const ELEMENT_CALLBACKS = new Set(["map", "forEach", "flatMap"]);

/** Follows a function value back to where it is made: through variables, calls, properties and arrays. */
export class ValueFlow {
  private readonly resolved: Resolved;
  private readonly model: Model;
  private readonly active = new Set<ts.Node>();
  private readonly known = new Map<ts.Node, ts.Node[]>();

  constructor(resolved: Resolved, model: Model) {
    this.resolved = resolved;
    this.model = model;
  }

  sitesOf(expression: ts.Node): DelegateSite<ts.Node>[] {
    return this.origins(expression).flatMap(
      (node) => this.model.sites.get(node) ?? this.methodGroup(node) ?? [],
    );
  }

  /** The expressions that make the values that `expression` may have. */
  private origins(expression: ts.Node): ts.Node[] {
    const node = unwrapped(expression);
    if (this.active.has(node)) return [];
    if (!this.known.has(node)) {
      this.active.add(node);
      const sources = this.model.sites.has(node) ? null : this.sources(node);
      this.known.set(
        node,
        sources ? [...new Set(sources.flatMap((source) => this.origins(source)))] : [node],
      );
      this.active.delete(node);
    }
    return this.known.get(node)!;
  }

  /** One step back, or null when the value is made here. */
  private sources(node: ts.Node): readonly ts.Node[] | null {
    if (ts.isIdentifier(node)) {
      const binding = this.resolved.uses.get(node)?.binding;
      return binding ? this.valuesOf(binding) : null;
    }
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
    if (ts.isBinaryExpression(node))
      return PASSING_OPERATORS.has(node.operatorToken.kind) ? [node.left, node.right] : [node.right];
    if (ts.isAwaitExpression(node)) return [node.expression];
    if (ts.isElementAccessExpression(node)) return this.elementsOf(node.expression);
    if (ts.isPropertyAccessExpression(node)) return this.propertyValues(node);
    if (ts.isCallExpression(node) && !boundMethod(node))
      return this.functionsOf(node.expression).flatMap(returnedBy);
    return null;
  }

  private valuesOf({ kind, node, declaration, uses }: Binding): ts.Node[] {
    const assigned = uses.flatMap((use) => {
      const { parent } = wrapped(use.node);
      return isAssignment(parent) && unwrapped(parent.left) === use.node ? parent.right : [];
    });
    if (kind === "function") return [declaration, ...assigned];
    return [...this.receivedBy(node.parent), ...assigned];
  }

  /** What a parameter, a variable or a part of a pattern starts with. */
  private receivedBy(declaration: ts.Node): ts.Node[] {
    if (ts.isParameter(declaration)) return this.argumentsFor(declaration);
    if (ts.isBindingElement(declaration)) {
      const { parent: pattern, initializer } = declaration;
      const wholes = this.receivedBy(pattern.parent).flatMap((whole) => this.origins(whole));
      return [
        ...wholes.flatMap((whole) => partFor(declaration, whole) ?? []),
        ...(initializer ? [initializer] : []),
      ];
    }
    if (!ts.isVariableDeclaration(declaration)) return [];
    const loop = declaration.parent.parent;
    if (ts.isForOfStatement(loop)) return this.elementsOf(loop.expression);
    return declaration.initializer ? [declaration.initializer] : [];
  }

  private argumentsFor(parameter: ts.ParameterDeclaration): ts.Node[] {
    const owner = parameter.parent;
    const index = parametersOf(owner).indexOf(parameter);
    const passed = [...this.resolved.calls.keys()].flatMap((call) => {
      const callee = unwrapped(call.expression);
      const isCallback = ts.isPropertyAccessExpression(callee) && ELEMENT_CALLBACKS.has(callee.name.text);
      if (isCallback && index === 0 && call.arguments[0] === owner) return this.elementsOf(callee.expression);
      return call.arguments[index] && this.functionsOf(callee).some((one) => one === owner)
        ? call.arguments[index]
        : [];
    });
    return parameter.initializer ? [parameter.initializer, ...passed] : passed;
  }

  private functionsOf(callee: ts.Node): FunctionNode[] {
    return this.origins(callee).flatMap((origin) => {
      const made = ts.isPropertyAccessExpression(origin) ? this.declarationOf(origin) : origin;
      return made && isFunctionNode(made) ? made : [];
    });
  }

  private elementsOf(collection: ts.Node): ts.Node[] {
    const uses = this.resolved.uses.get(unwrapped(collection))?.binding.uses ?? [];
    const added = uses.flatMap(({ node }) => addedTo(node));
    const initial = this.origins(collection).flatMap((origin): readonly ts.Node[] => {
      if (ts.isArrayLiteralExpression(origin)) return origin.elements;
      return ts.isObjectLiteralExpression(origin) ? origin.properties.map(propertyValue) : [];
    });
    return [...initial, ...added];
  }

  private propertyValues(access: ts.PropertyAccessExpression): ts.Node[] | null {
    const declaration = this.declarationOf(access);
    if (!declaration) return null;
    if (ts.isObjectLiteralElementLike(declaration) && ts.isObjectLiteralExpression(declaration.parent))
      return [propertyValue(declaration)];
    return ts.isPropertyDeclaration(declaration) && declaration.initializer
      ? [declaration.initializer]
      : null;
  }

  private declarationOf({ name }: ts.PropertyAccessExpression): ts.Node | undefined {
    const declarations = this.resolved.checker.getSymbolAtLocation(name)?.declarations ?? [];
    const own = declarations.filter((declaration) => declaration.getSourceFile() === this.resolved.file);
    return own.find(isFunctionNode) ?? own[0];
  }

  /** `Class.method` and `object.method.bind(object)`. A method that is not bound loses its object, as in JavaScript. */
  private methodGroup(node: ts.Node): DelegateSite<ts.Node> | undefined {
    const bound = ts.isCallExpression(node) ? boundMethod(node) : null;
    const access = bound?.method ?? node;
    if (!ts.isPropertyAccessExpression(access) || isCallee(access)) return undefined;
    const declaration = this.declarationOf(access);
    const method =
      declaration && ts.isMethodDeclaration(declaration) && this.model.classes.methods.get(declaration);
    if (!method) return undefined;
    const receiver =
      bound && !isStatic(declaration)
        ? (this.model.classes.classOf(this.resolved.checker.getTypeAtLocation(bound.receiver)) ??
          method.owner)
        : null;
    return this.model.addSite(
      node,
      { kind: "method-group", name: method.name, method, receiver },
      method.name,
    );
  }
}

/** The parts of `method.bind(receiver)`. */
export function boundMethod(call: ts.CallExpression): { method: ts.Node; receiver: ts.Expression } | null {
  const { expression, arguments: values } = call;
  if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== "bind") return null;
  const isPlain = values.length === 1 && !ts.isSpreadElement(values[0]) && !ts.isOptionalChain(call);
  const method = unwrapped(expression.expression);
  return isPlain && method.kind !== ts.SyntaxKind.SuperKeyword ? { method, receiver: values[0] } : null;
}

/** The values in `list.push(…)` and `list[key] = …`. */
function addedTo(list: ts.Node): readonly ts.Node[] {
  const access = accessOn(list);
  if (!access) return [];
  const { parent } = access;
  if (isAssignment(parent)) return parent.left === access ? [parent.right] : [];
  const adds = ts.isPropertyAccessExpression(access) && /^(push|unshift|add)$/.test(access.name.text);
  return adds && ts.isCallExpression(parent) ? parent.arguments : [];
}

function partFor(element: ts.BindingElement, literal: ts.Node): ts.Node | undefined {
  const { parent: pattern, propertyName, name } = element;
  if (ts.isArrayBindingPattern(pattern))
    return ts.isArrayLiteralExpression(literal)
      ? literal.elements[pattern.elements.indexOf(element)]
      : undefined;
  const key = propertyName ? keyOf(propertyName) : name.getText();
  const properties = ts.isObjectLiteralExpression(literal) ? literal.properties : undefined;
  const property = properties?.find((one) => one.name && keyOf(one.name) === key);
  return property && propertyValue(property);
}

function propertyValue(property: ts.ObjectLiteralElementLike): ts.Node {
  if (ts.isPropertyAssignment(property)) return property.initializer;
  return ts.isShorthandPropertyAssignment(property) ? property.name : property;
}

function returnedBy({ body }: FunctionNode): ts.Node[] {
  if (!ts.isBlock(body)) return [body];
  const values: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) values.push(node.expression);
    else if (!ts.isExpression(node) && !ts.isDeclarationStatement(node)) forEachValueChild(node, visit);
  };
  visit(body);
  return values;
}
