import { groupBy } from "../../closures/group-by.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { expectedTypeOf } from "./expression-trees.ts";
import { typeOfExpression } from "./inferred-types.ts";
import type { DeclaredType, Meaning, Member } from "./model.ts";
import {
  argumentsOf,
  callAround,
  initializerOf,
  isFunctionNode,
  parameterFor,
  parametersOf,
  receiverOf,
  simpleName,
  withoutParentheses,
} from "./nodes.ts";
import type { Survey } from "./survey.ts";

type Origins = readonly (SyntaxNode | undefined)[];

const GIVES_WHAT_ITS_LAMBDA_RETURNS = /^(Select(Many)?|ConvertAll|ToDictionary|GetOrAdd)$/;
const GIVES_ITS_ARGUMENTS_TOO = /^(Append|Prepend|Concat|Union|Zip|Repeat|Create|GetValueOrDefault)$/;

/** Follows values back to where they are made. A collection or a tuple stands for all that it holds. */
export class ValueFlow {
  private readonly survey: Survey;
  private readonly membersByName: Map<string, Member[]>;
  /** What the walk could not place as it went, by the declaration that receives it. */
  private readonly received = new Map<SyntaxNode, SyntaxNode[]>();

  constructor(survey: Survey) {
    this.survey = survey;
    const members = survey.types.all.flatMap((type) => [...type.members.values()].flat());
    this.membersByName = groupBy(members, ({ name }) => name);
    survey.syntax.root.walk((node) => this.noteReceipts(node));
  }

  /** The expressions that `start` may have its value from, and that cannot be followed further. */
  makersOf(start: SyntaxNode): SyntaxNode[] {
    const makers = new Set<SyntaxNode>();
    const pending = new Set([start]);
    for (const wrapped of pending) {
      const node = withoutParentheses(wrapped);
      const origins = this.survey.siteAt.has(node) ? [] : this.originsOf(node).filter((one) => !!one);
      if (origins.length === 0) makers.add(node);
      for (const origin of origins) pending.add(origin);
    }
    return [...makers];
  }

  /** The file's own type that `node` makes an object of. */
  typeCreatedBy(node: SyntaxNode): DeclaredType | undefined {
    const { survey } = this;
    if (node.type === "object_creation_expression") return survey.types.named(simpleName(node.child("type")));
    if (node.type !== "implicit_object_creation_expression") return undefined;
    return survey.types.named(expectedTypeOf(survey, node)?.replace(/<.*|\?$/, "") ?? "");
  }

  private receive(declaration: SyntaxNode | undefined, value: SyntaxNode | undefined): void {
    if (declaration && value && !this.received.get(declaration)?.push(value))
      this.received.set(declaration, [value]);
  }

  private pass(call: SyntaxNode, declaration: SyntaxNode): void {
    const receiver = receiverOf(call.child("function"));
    const extendsReceiver =
      receiver && isExtension(declaration) && this.survey.meanings.get(receiver)?.kind !== "type";
    if (extendsReceiver) this.receive(parametersOf(declaration)[0].name, receiver);
    for (const value of argumentsOf(call))
      this.receive(parameterFor(value, declaration, extendsReceiver ? 1 : 0)?.name, value);
  }

  private noteReceipts(node: SyntaxNode): void {
    const { meanings } = this.survey;
    if (node.type === "invocation_expression") {
      for (const declaration of this.functionsCalledBy(node)) this.pass(node, declaration);
    } else if (node.type === "assignment_expression") {
      const [left, , right] = node.children;
      if (meanings.has(left) || left.type === "element_access_expression") return;
      const creation = node.parent?.type === "initializer_expression" ? node.parent.parent : null;
      const owner = creation && this.typeCreatedBy(creation);
      const name = simpleName(left);
      for (const member of owner?.members.get(name) ?? this.membersByName.get(name) ?? [])
        this.receive(member.node, right);
    } else if (node.childOfType("argument_list")) {
      for (const part of this.typeConstructedBy(node)?.nodes ?? [])
        for (const one of [part, ...(part.child("body")?.childrenOfType("constructor_declaration") ?? [])])
          this.pass(node, one);
    }
  }

  private typeConstructedBy(node: SyntaxNode): DeclaredType | undefined {
    const { types } = this.survey;
    if (node.type.endsWith("creation_expression")) return this.typeCreatedBy(node);
    const owner = types.named(
      simpleName(node.ancestor(({ type }) => /^(class|record|struct)_dec/.test(type))),
    );
    return node.has("this") ? owner : (owner?.base ?? undefined);
  }

  /** With overloads, overrides and extension methods, and the lambdas that a called variable was given. */
  private functionsCalledBy(call: SyntaxNode): SyntaxNode[] {
    const { meanings, sources } = this.survey;
    const [callee] = call.children;
    const meaning = meanings.get(callee);
    if (meaning?.kind === "local-function") return [meaning.node];
    if (meaning && meaning.kind !== "method") return sources.get(meaning)?.filter(isFunctionNode) ?? [];
    const receiver = receiverOf(callee);
    const isUntyped = receiver !== undefined && typeOfExpression(this.survey, receiver) === undefined;
    const fits = (member: Member): boolean =>
      meaning
        ? member.owner === meaning.owner || (!member.isStatic && isOverridable(meaning))
        : isExtension(member.node) || (isUntyped && !member.isStatic);
    const namesakes = this.membersByName.get(simpleName(callee)) ?? [];
    return namesakes.filter((member) => member.kind === "method" && fits(member)).map(({ node }) => node);
  }

  private givenTo(declaration: SyntaxNode): SyntaxNode[] {
    return [...(this.survey.sources.get(declaration) ?? []), ...(this.received.get(declaration) ?? [])];
  }

  private heldBy(meaning: Exclude<Meaning, DeclaredType>): Origins {
    const { sources, mutations } = this.survey;
    const accessors = "methods" in meaning ? meaning.methods : [];
    return [
      ...(sources.get(meaning) ?? []),
      ...[meaning, ...accessors].flatMap(({ node }) => this.givenTo(node)),
      ...(mutations.get(meaning) ?? []).flatMap(storedThrough),
      "scope" in meaning ? this.takenApartFor(meaning.node) : undefined,
    ];
  }

  /** The value that a loop, a pattern, a deconstruction or a library method takes a variable out of. */
  private takenApartFor(name: SyntaxNode): SyntaxNode | undefined {
    const holder = name.ancestor(
      ({ type }) =>
        !/pattern$|designation$|^(declaration|tuple)_expression$|^(argument|parameter)(_list)?$/.test(type),
    );
    switch (holder?.type) {
      case "foreach_statement":
      case "assignment_expression":
        return holder.child("right");
      case "variable_declarator":
        return initializerOf(holder);
      case "from_clause":
        return holder.children.at(-1);
      case "is_pattern_expression":
        return holder.children[0];
      case "invocation_expression":
        return receiverOf(holder.children[0]);
      case "lambda_expression": {
        const callee = callAround(holder)?.child("function");
        return callee && !this.survey.meanings.has(callee) ? receiverOf(callee) : undefined;
      }
      default:
        return undefined;
    }
  }

  private returnedBy(call: SyntaxNode): Origins {
    const [callee] = call.children;
    const functions = this.functionsCalledBy(call);
    if (functions.length > 0 || this.survey.meanings.has(callee))
      return functions.flatMap((declaration) => this.givenTo(declaration));
    const name = simpleName(callee);
    if (GIVES_WHAT_ITS_LAMBDA_RETURNS.test(name))
      return argumentsOf(call).flatMap((lambda) => this.givenTo(lambda));
    return [receiverOf(callee), ...(GIVES_ITS_ARGUMENTS_TOO.test(name) ? argumentsOf(call) : [])];
  }

  private originsOf(node: SyntaxNode): Origins {
    const meaning = this.survey.meanings.get(node);
    if (meaning) return meaning.kind === "type" ? [] : this.heldBy(meaning);
    switch (node.type) {
      case "invocation_expression":
        return this.returnedBy(node);
      case "member_access_expression":
      case "conditional_access_expression": {
        const members = this.membersByName.get(simpleName(node)) ?? [];
        return [
          node.children[0],
          ...members.flatMap((one) => (one.kind === "method" ? [] : this.heldBy(one))),
        ];
      }
      case "conditional_expression":
        return [node.child("consequence"), node.child("alternative")];
      case "cast_expression":
      case "switch_expression_arm":
      case "assignment_expression":
      case "array_creation_expression":
      case "implicit_array_creation_expression":
      case "argument":
        return [node.children.at(-1)];
      case "element_access_expression":
      case "as_expression":
        return [node.children[0]];
      case "object_creation_expression":
      case "implicit_object_creation_expression": {
        const made = this.typeCreatedBy(node);
        if (made && made.nodes[0]?.type !== "delegate_declaration") return [];
        return [...argumentsOf(node), node.childOfType("initializer_expression")];
      }
      case "switch_expression":
        return node.childrenOfType("switch_expression_arm");
      case "binary_expression":
      case "tuple_expression":
      case "anonymous_object_creation_expression":
      case "initializer_expression":
      case "collection_expression":
      case "collection_element":
      case "expression_element":
      case "spread_element":
        return node.namedChildren;
      default:
        return [];
    }
  }
}

function isExtension(declaration: SyntaxNode): boolean {
  return parametersOf(declaration)[0]?.name.parent?.has("this") ?? false;
}

function isOverridable({ node, owner }: Member): boolean {
  return (
    owner.nodes[0]?.type === "interface_declaration" ||
    ["virtual", "abstract", "override"].some((word) => node.has(word))
  );
}

/** The `x` of `items.Add(x)` and `items[key] = x`. */
function storedThrough({ parent: path }: SyntaxNode): Origins {
  const change = path?.parent;
  if (change?.type === "invocation_expression") return argumentsOf(change);
  return path?.type === "element_access_expression" ? [change?.child("right")] : [];
}
