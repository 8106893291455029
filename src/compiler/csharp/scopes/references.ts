import { libraryTypes } from "../../../dotnet/declarations.ts";
import type { MethodGroup, Reference } from "../../closures/scope-tree.ts";
import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import { accessOf } from "./access.ts";
import { basesOf, membersNamed } from "./declared-types.ts";
import { typeOfExpression } from "./inferred-types.ts";
import { addField } from "./members.ts";
import { addMethodGroup, chooseOverloads, noteUnseenMethodGroup } from "./method-groups.ts";
import type { DeclaredType, Meaning, Member, Place, Variable } from "./model.ts";
import { argumentsOf, isCalled, parametersOf, receiverOf, simpleName, withoutParentheses } from "./nodes.ts";
import { scopeProblems } from "./problems.ts";
import { isSparkFunction } from "./spark-api.ts";
import type { Survey, Visitor } from "./survey.ts";

const IMMUTABLE = /^(string|DateTime(Offset)?|TimeSpan|Immutable\w+<.*>)\??$/;
/** Those of `object`, and those that a record gets. */
const IMPLICIT_METHODS = /^(ToString|GetHashCode|GetType|MemberwiseClone|Equals|Deconstruct|PrintMembers)$/;

/** Several meanings are the overloads of a method. */
export function lookUp(survey: Survey, name: string, place: Place): Meaning[] | undefined {
  for (let names: Place["names"] | null = place.names; names; names = names.outer) {
    const meaning = names.meanings.get(name);
    if (meaning) return [meaning];
  }
  for (let type: DeclaredType | null = place.type; type; type = type.outer) {
    const members = membersNamed(type, name);
    if (members.length > 0) return members;
    const captured = type === place.type && capturePrimaryParameter(survey, type, name);
    if (captured) return [captured];
  }
  const type = survey.types.named(name, place.type);
  if (type) return [type];
  for (const imported of survey.types.staticImports) {
    const members = survey.types.named(imported)?.members.get(name);
    if (members) return members;
  }
  return undefined;
}

/** A primary constructor's parameter that a member uses becomes a field, ahead of the declared ones. */
function capturePrimaryParameter(survey: Survey, owner: DeclaredType, name: string): Member | undefined {
  const parameter = owner.nodes.flatMap(parametersOf).find((one) => nameOf(one.name) === name);
  if (!parameter) return undefined;
  const member: Member = {
    kind: "field",
    name,
    owner,
    node: parameter.name,
    type: parameter.type,
    isStatic: false,
    methods: [],
  };
  member.field = addField(survey, member, `<${name}>P`, false);
  owner.members.set(name, [member]);
  // It also counts among the members, right after the constructor.
  for (const method of survey.builder.methods)
    if (method.owner === owner.userClass && method.ordinal > 0) method.ordinal++;
  owner.userClass.fields.sort((a, b) => a.range.start - b.range.start);
  return member;
}

export const visitName: Visitor = (survey, node, place) => {
  const name = simpleName(node);
  const meanings = lookUp(survey, name, place) ?? impliedVariable(survey, node, place);
  if (!meanings) return visitUnknownName(survey, node, place);
  const [meaning] = meanings;
  if ("methods" in meaning) {
    if (!namesItsType(survey, node, meaning, place))
      referToMembers(survey, node, meanings as Member[], place, "this");
    return;
  }
  survey.meanings.set(node, meaning);
  if ("scope" in meaning) {
    survey.variableAt.set(node, meaning);
    const stored =
      isPrimaryParameter(meaning) && place.scope.body.kind !== "method" && place.type.members.get(name);
    if (stored && stored[0].node === meaning.node && stored[0].kind === "field")
      referToMembers(survey, node, stored, place, "this");
    else refer(survey, node, place, meaning);
  } else if ("declaredIn" in meaning) {
    survey.functionAt.set(node, meaning);
    refer(survey, node, place, meaning);
    if (!isCalled(node)) addMethodGroup(survey, node, meaning);
  }
};

function isPrimaryParameter({ kind, scope }: Variable): boolean {
  return kind === "parameter" && scope.body.node.type === "class_declaration";
}

/** In `Color.Red`, `Color` is the type even where a property has that name too. */
function namesItsType(survey: Survey, node: SyntaxNode, member: Member, place: Place): boolean {
  if (
    member.kind === "method" ||
    simpleName(member.type) !== member.name ||
    receiverOf(node.parent ?? undefined) !== node
  )
    return false;
  const type = survey.types.named(member.name);
  const name = simpleName(node.parent ?? undefined);
  const isStatic = type ? membersNamed(type, name)[0]?.isStatic : isStaticInLibrary(member.name, name);
  if (type && isStatic) survey.meanings.set(node, type);
  if (!type && isStatic === undefined && !member.isStatic)
    doubt(survey, node, place, "uncertain-member", name);
  return isStatic === true;
}

/** Undefined when the playground's library does not know. */
function isStaticInLibrary(typeName: string, name: string): boolean | undefined {
  const type = libraryTypes.find((one) => one.name === typeName);
  if (type?.enumValues.has(name)) return true;
  const signatures = [...(type?.members.keys() ?? [])];
  const signature = signatures.find((one) => /(\w+)(<[\w, ]+>)?(\(| \{|$)/.exec(one)?.[1] === name);
  return signature === undefined ? undefined : /^(static|const) /.test(signature);
}

/** Whether a function captures `this` hangs on something that the walk cannot see. */
function doubt(
  survey: Survey,
  node: SyntaxNode,
  { scope }: Place,
  code: "uncertain-member" | "uncertain-overload",
  name: string,
): void {
  const details = { range: survey.syntax.rangeOf(node) };
  if (scope.body.kind !== "method")
    survey.doubts.push({ scope, problem: scopeProblems.create(code, { name }, details) });
}

/** `spark` and `df` are locals of the entry point, unless the snippet has its own. */
function impliedVariable(survey: Survey, node: SyntaxNode, { scope }: Place): Variable[] | undefined {
  const name = node.text;
  const { root, thisVariable, name: methodName } = scope.method;
  if ((name !== "spark" && name !== "df") || thisVariable || !/^(<Main>\$|Main)$/.test(methodName))
    return undefined;
  let variable = survey.implied.get(name);
  if (variable?.scope !== root) {
    const type = name === "spark" ? "SparkSession" : "DataFrame";
    const facts = { type, obstacle: { kind: "spark-object", type } } as const;
    variable = survey.builder.addVariable(root, {
      kind: "local",
      name,
      node,
      range: survey.syntax.rangeOf(node),
      isImplied: true,
      facts: () => facts,
    });
    survey.declaredTypes.set(variable, type);
    survey.implied.set(name, variable);
  }
  return [variable];
}

function visitUnknownName(survey: Survey, node: SyntaxNode, place: Place): void {
  const name = simpleName(node);
  const { scope, type } = place;
  const isInstanceCode = scope.method.thisVariable && !node.ancestor(isStaticContext);
  const call = isCalled(node) ? node.parent : null;
  let usesThis =
    call !== null && IMPLICIT_METHODS.test(name) && (name !== "Equals" || argumentsOf(call).length < 2);
  const looksLikeType = /^\p{Lu}/u.test(name) && receiverOf(node.parent ?? undefined) === node;
  const mayBeInherited = basesOf(type).some((one) => one.hasUnseenMembers) && name !== "_" && !looksLikeType;
  if (isInstanceCode && !usesThis && mayBeInherited && !(call && isSparkFunction(name))) {
    usesThis = !call || survey.types.staticImports.length === 0;
    doubt(survey, node, place, "uncertain-member", name);
  }
  if (isInstanceCode && usesThis) refer(survey, node, place, scope.method.thisVariable);
  noteUnseenMethodGroup(survey, node, isInstanceCode && usesThis ? type.userClass : null);
}

function isStaticContext(node: SyntaxNode): boolean {
  const { type } = node;
  if (type === "field_declaration" || type === "constructor_initializer" || type === "base_list") return true;
  if (node.field === "value" && node.parent?.type === "property_declaration")
    return type !== "arrow_expression_clause";
  return (type === "lambda_expression" || type === "local_function_statement") && node.has("static");
}

export const visitThis: Visitor = (survey, node, place) =>
  refer(survey, node, place, place.scope.method.thisVariable);

export const visitMemberAccess: Visitor = (survey, node, place) => {
  const receiver = withoutParentheses(node.children[0]);
  const name = simpleName(node);
  if (receiver.type === "this" || receiver.type === "base") {
    const type = receiver.type === "this" ? place.type : place.type.base;
    const members = type ? membersNamed(type, name) : [];
    if (members.length > 0) return referToMembers(survey, node, members, place, "this");
    visitThis(survey, receiver, place);
    return noteUnseenMethodGroup(survey, node, place.type.userClass);
  }
  survey.visit(receiver, place);
  const meaning = survey.meanings.get(receiver);
  const typeName = meaning?.kind === "type" ? undefined : typeOfExpression(survey, receiver);
  const type =
    meaning?.kind === "type"
      ? meaning
      : survey.types.named(typeName?.replace(/<.*>$|\?$/, "") ?? "", place.type);
  const members = type ? membersNamed(type, name) : [];
  if (type && members.length > 0) return referToMembers(survey, node, members, place, type);
  const isValue = typeName !== undefined || startsWithValue(survey, receiver);
  const nested = isValue ? undefined : survey.types.named(name, type);
  if (nested) survey.meanings.set(node, nested);
  else noteUnseenMethodGroup(survey, node, isValue ? (type?.userClass ?? typeName ?? "?") : null);
};

function startsWithValue(survey: Survey, node: SyntaxNode): boolean {
  const meaning = survey.meanings.get(node);
  if (meaning) return meaning.kind !== "type";
  const receiver = receiverOf(node);
  return receiver
    ? startsWithValue(survey, receiver)
    : !/^(identifier|predefined_type)$|_name$/.test(node.type);
}

/** A constructor may touch statics. */
export const visitCreation: Visitor = (survey, node, place) => {
  survey.visitChildren(node, place);
  const type = survey.types.named(simpleName(node.child("type")), place.type);
  for (const base of type ? basesOf(type) : [])
    for (const constructor of survey.constructors.get(base) ?? []) refer(survey, node, place, constructor);
};

function referToMembers(
  survey: Survey,
  node: SyntaxNode,
  named: Member[],
  place: Place,
  receiver: DeclaredType | "this",
): void {
  let members = named[0].kind === "method" ? chooseOverloads(survey, node, named) : [named[0]];
  if (receiver === "this" && new Set(members.map(({ isStatic }) => isStatic)).size > 1) {
    const isOnThis = receiverOf(node) !== undefined;
    const hasThis = place.scope.method.thisVariable !== null && !node.ancestor(isStaticContext);
    if (isOnThis || !hasThis) members = members.filter(({ isStatic }) => isStatic !== isOnThis);
    else {
      survey.undecidedCalls.add(node);
      doubt(survey, node, place, "uncertain-overload", named[0].name);
    }
  }
  const [first] = members;
  survey.meanings.set(node, first);
  for (const member of members) {
    const parts = member.field ? [member.field] : accessorsFor(node, member);
    if (member.isStatic) for (const part of parts) refer(survey, node, place, part);
    else if (receiver !== "this") {
      if (!member.field) for (const part of parts) refer(survey, node, place, part);
    } else if (
      member.kind === "property" &&
      (parts.length === 0 || ["virtual", "abstract", "override"].some((word) => member.node.has(word)))
    )
      visitThis(survey, node, place);
    else for (const part of parts) refer(survey, node, place, place.scope.method.thisVariable, part);
  }
  if (first.kind !== "method" || isCalled(node)) return;
  const owner = receiver === "this" ? place.type : receiver;
  const group: MethodGroup<SyntaxNode> = {
    kind: "method-group",
    name: first.name,
    method: first.methods[0],
    receiver: first.isStatic ? null : owner.userClass,
  };
  addMethodGroup(survey, node, group);
}

function accessorsFor(node: SyntaxNode, { kind, methods }: Member): Member["methods"] {
  if (kind !== "property") return methods;
  const isWritten = accessOf(node) === "write";
  const isRead = !isWritten || !node.parent?.has("=");
  return methods.filter(({ name }) => (name.startsWith("get_") ? isRead : isWritten));
}

function refer(
  survey: Survey,
  node: SyntaxNode,
  { scope }: Place,
  target: Reference<SyntaxNode>["target"] | null,
  member?: Reference<SyntaxNode>["member"],
): void {
  if (!target) return;
  const seeming = accessOf(node);
  const access =
    seeming === "mutate" && IMMUTABLE.test(typeOfExpression(survey, node) ?? "") ? "read" : seeming;
  survey.builder.addReference({ target, member, access, scope, node, range: survey.syntax.rangeOf(node) });
  const meaning = access === "mutate" && survey.meanings.get(node);
  if (meaning && !survey.mutations.get(meaning)?.push(node)) survey.mutations.set(meaning, [node]);
}
