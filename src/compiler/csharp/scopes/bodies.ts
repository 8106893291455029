import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import { isTypeDeclaration } from "./declared-types.ts";
import type { TypeCode } from "./members.ts";
import type { DeclaredType, Method, Place } from "./model.ts";
import { bodyOf, initializerOf, parametersOf } from "./nodes.ts";
import { visitFullExpression, visitStatements } from "./statements.ts";
import type { Survey } from "./survey.ts";

export function visitType(survey: Survey, code: TypeCode): void {
  const { type, methods } = code;
  // A primary constructor's parameters become fields if other members use them, so it waits for those.
  const isPrimary = ({ node }: Method): boolean => isTypeDeclaration(node);
  const callsAnother = ({ node }: Method): boolean =>
    node.childOfType("constructor_initializer")?.has("this") ?? false;
  const initializing = [".ctor", ".cctor"].map((name) =>
    methods.find((one) => one.name === name && !callsAnother(one)),
  );
  for (const method of [...methods.filter((one) => !isPrimary(one)), ...methods.filter(isPrimary)]) {
    const place = enter(method, type);
    survey.noteScope(method.node, method.root);
    survey.labels.clear();
    if (method.name !== ".cctor") declareParameters(survey, method.node, place);
    if (!initializing.includes(method)) {
      visitMethod(survey, method, place);
    } else if (isPrimary(method) || type.nodes.some((node) => node.has("struct"))) {
      visitInitializers(survey, code, place);
      visitMethod(survey, method, place);
    } else {
      visitMethod(survey, method, place);
      const apart = survey.builder.addMethod(method.owner, { ...method, isStatic: !method.thisVariable });
      visitInitializers(survey, code, enter(apart, type));
    }
  }
}

function enter({ root }: Method, type: DeclaredType): Place {
  return { scope: root, type, names: { outer: null, meanings: new Map(), home: root } };
}

/** `inferred` are the types of a lambda's parameters, for those that it does not write down. */
export function declareParameters(
  survey: Survey,
  node: SyntaxNode,
  place: Place,
  inferred: readonly (string | undefined)[] = [],
): void {
  const property = node.type === "accessor_declaration" ? node.parent?.parent : undefined;
  const parameters = parametersOf(property ?? node);
  const discards = parameters.filter(({ name }) => name.text === "_").length > 1;
  for (const [index, { name, type }] of parameters.entries())
    if (!discards || name.text !== "_") survey.declare(name, place, type ?? inferred[index], "parameter");
  if (property && nameOf(node.child("name")) !== "get")
    survey.declare(node, place, property.child("type"), "parameter", "value");
}

function visitMethod(survey: Survey, { node, name }: Method, place: Place): void {
  if (node.type === "compilation_unit") {
    survey.declare(node, place, "string[]", "parameter", "args");
    const statements = node.childrenOfType("global_statement").flatMap(({ namedChildren }) => namedChildren);
    visitStatements(survey, statements, place);
  } else if (isTypeDeclaration(node)) {
    const bases = node.childOfType("base_list");
    const passed = (bases?.childOfType("primary_constructor_base_type") ?? bases)?.childOfType(
      "argument_list",
    );
    if (passed && name === ".ctor") visitFullExpression(survey, passed, place);
  } else if (/^(con|de)structor_/.test(node.type)) {
    const initializer = node.childOfType("constructor_initializer");

    visitFullExpression(survey, initializer?.childOfType("argument_list"), place);
    const body = node.child("body");
    if (body) visitBody(survey, body, survey.openScope(body, place));
  } else visitBody(survey, bodyOf(node), place);
}

/** A function's outermost block, or its expression, shares the scope of its parameters. */
export function visitBody(survey: Survey, body: SyntaxNode | undefined, place: Place): void {
  if (body?.type === "block") return visitStatements(survey, body.namedChildren, place);
  const value = body?.type === "arrow_expression_clause" ? body.namedChildren[0] : body;
  survey.addSource(place.scope.body.node, value);
  visitFullExpression(survey, value, place);
}

function visitInitializers(survey: Survey, { initialized }: TypeCode, place: Place): void {
  for (const member of initialized) {
    const value = initializerOf(member.node);
    if (!value || member.isStatic !== !place.scope.method.thisVariable) continue;
    survey.addSource(member, value);
    visitFullExpression(survey, value, survey.openScope(value, place));
  }
}
