import type { SyntaxNode } from "../syntax/syntax-node.ts";
import type { DelegateSite } from "./model.ts";
import { argumentsOf, oneLine, simpleName, withoutParentheses } from "./nodes.ts";
import { delegateHandedOver } from "./spark-api.ts";
import type { Survey } from "./survey.ts";

/** Finds the delegates that reach Spark, and names each delegate as a reader would. */
export function markUdfs(survey: Survey): void {
  for (const site of survey.builder.delegates)
    if (site.callee.kind === "lambda") site.label = nameGivenTo(site.node) ?? site.label;
  for (const { node, scope } of survey.calls) {
    const value = delegateHandedOver(survey, node);
    if (!value) continue;
    const [first] = argumentsOf(node);
    const isRegistered = first !== value && first.type === "string_literal";
    const name = isRegistered ? first.text.slice(1, -1) : nameGivenTo(node);
    for (const site of sitesFlowingInto(survey, value)) {
      const isWrittenHere = site.node.start >= node.start && site.node.end <= node.end;
      if (name && site.udfCalls.length === 0 && (isWrittenHere || !nameGivenTo(site.node))) site.label = name;
      site.udfCalls.push({ node, scope, range: survey.syntax.rangeOf(node) });
    }
  }
}

function nameGivenTo({ parent, field }: SyntaxNode): string | undefined {
  switch (parent?.type) {
    case "parenthesized_expression":
    case "cast_expression":
      return nameGivenTo(parent);
    case "variable_declarator":
    case "property_declaration":
      return simpleName(parent) || undefined;
    case "assignment_expression": {
      const [left] = parent.children;
      return field === "right" && left.text !== "_" ? simpleName(left) || oneLine(left) : undefined;
    }
    default:
      return undefined;
  }
}

/** Follows a value back through variables, parameters, returns and collections to where its delegates are made. */
function sitesFlowingInto(survey: Survey, start: SyntaxNode): DelegateSite[] {
  const sites: DelegateSite[] = [];
  const pending = new Set([start]);
  for (const wrapped of pending) {
    const node = withoutParentheses(wrapped);
    const site = survey.siteAt.get(node);
    if (site) sites.push(site);
    else for (const origin of originsOf(survey, node)) if (origin) pending.add(origin);
  }
  return [...new Set(sites)];
}

function originsOf(survey: Survey, node: SyntaxNode): readonly (SyntaxNode | undefined)[] {
  const { meanings, sources } = survey;
  const returnedBy = (declaration: SyntaxNode): SyntaxNode[] => sources.get(declaration) ?? [];
  const meaning = meanings.get(node.type === "invocation_expression" ? node.children[0] : node);
  if (meaning && meaning.kind !== "type") {
    const assigned = sources.get(meaning) ?? [];
    if ("methods" in meaning && meaning.methods.length > 0)
      return meaning.methods.flatMap((method) => returnedBy(method.node));
    if (node.type === "invocation_expression") return [meaning.node, ...assigned].flatMap(returnedBy);
    const loop = meaning.node.parent?.type === "foreach_statement" ? meaning.node.parent : undefined;
    return [...assigned, ...returnedBy(meaning.node), loop?.child("right")];
  }
  switch (node.type) {
    case "conditional_expression":
      return [node.child("consequence"), node.child("alternative")];
    case "cast_expression":
    case "switch_expression_arm":
    case "assignment_expression":
    case "array_creation_expression":
    case "implicit_array_creation_expression":
      return [node.children.at(-1)];
    case "element_access_expression":
      return [node.children[0]];
    case "object_creation_expression":
    case "implicit_object_creation_expression":
      return [...argumentsOf(node), node.childOfType("initializer_expression")];
    case "binary_expression":
    case "switch_expression":
    case "initializer_expression":
    case "collection_expression":
    case "collection_element":
    case "expression_element":
      return node.namedChildren;
    default:
      return [];
  }
}
