import { refuse, reject } from "../problems.ts";
import type { NestedFunction } from "../scopes/model.ts";
import { withoutParentheses } from "../scopes/nodes.ts";
import type { Value } from "../semantics/value.ts";
import { NONE } from "../symbols/types.ts";
import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import { returnCode } from "./bodies.ts";
import { callGroup, callMethod, methodsOf } from "./calls.ts";
import { type Context, requireType } from "./context.ts";
import { anonymousObject } from "./creation.ts";
import { lambdaValue } from "./lambdas.ts";
import { propertyOf } from "./members.ts";
import { resultOf } from "./values.ts";

/** A parameter of a query's lambdas: one range variable, or a transparent identifier that carries two ranges. */
interface Range {
  readonly name: string;
  readonly parts?: readonly Range[];
}

/** Makes the range variables inside a transparent identifier visible. */
function expose(context: Context, node: SyntaxNode, { name, parts = [] }: Range): void {
  const carrier = context.findLocal(name)!;
  for (const part of parts) {
    const use = (inner: Context, at: SyntaxNode): Value =>
      resultOf(propertyOf(inner, at, carrier.use(inner, at) as Value, part.name));
    context.addLocal(node, part.name, { use });
    expose(context, node, part);
  }
}

/** Translates a query into calls, as the language specification does. */
class Query {
  readonly #context: Context;
  readonly #node: SyntaxNode;
  /** The lambdas that only pair two ranges, in order. */
  readonly #pairings: NestedFunction[];
  #transparents = 0;
  range: Range;
  result: Value;

  constructor(context: Context, node: SyntaxNode, from: SyntaxNode) {
    this.#context = context;
    this.#node = node;
    this.#pairings = context.unit.functionsAt(node);
    this.range = { name: nameOf(from.child("name")) };
    this.result = this.source(context, from, from.children.at(-1)!);
  }

  source(context: Context, clause: SyntaxNode, node: SyntaxNode): Value {
    const value = context.typed(node);
    const type = clause.child("type");
    return type
      ? callGroup(
          context,
          node,
          { ...methodsOf(context, node, value, "Cast"), typeArguments: [context.type(type)] },
          [],
        )
      : value;
  }

  lambda(
    node: SyntaxNode | undefined,
    ranges: readonly Range[],
    result = (inner: Context): Value => inner.value(node!),
  ): Value {
    const at = node ?? this.#node;
    return lambdaValue(this.#context, {
      node: at,
      nested: node ? this.#context.unit.closures.queryFunctions.get(node) : this.#pairings.shift(),
      parameters: ranges.map(({ name }) => ({ name, type: NONE })),
      bind: (inner) => {
        for (const range of ranges) expose(inner, at, range);
        return returnCode(inner, at, result(inner), true);
      },
    });
  }

  apply(clause: SyntaxNode, name: string, ...values: Value[]): void {
    this.result = callMethod(this.#context, clause, this.result, name, ...values);
  }

  /** The lambda that pairs the current range with `added`, whose value is `node` or else a second parameter. */
  carry(added: Range, node?: SyntaxNode): Value {
    const { range } = this;
    const read = (inner: Context, { name }: Range): Value =>
      inner.findLocal(name)!.use(inner, this.#node) as Value;
    this.range = { name: `<>h__TransparentIdentifier${this.#transparents++}`, parts: [range, added] };
    return this.lambda(node, node ? [range] : [range, added], (inner) =>
      anonymousObject(inner, this.#node, [
        [range.name, read(inner, range)],
        [added.name, node ? requireType(inner.value(node)) : read(inner, added)],
      ]),
    );
  }

  isIdentity(node: SyntaxNode): boolean {
    return nameOf(withoutParentheses(node)) === this.range.name;
  }
}

export function bindQuery(context: Context, node: SyntaxNode): Value {
  const [from, ...clauses] = node.namedChildren;
  const query = new Query(context, node, from);
  let isUntouched = true;
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index];
    const parts = clause.namedChildren.filter(({ field }) => field !== "type");
    const { range } = query;
    const select = (part: SyntaxNode): Value => query.lambda(part, [range]);
    const combine = (name: SyntaxNode): Value => {
      const added = { name: nameOf(name) };
      return clauses[index + 1]?.type === "select_clause"
        ? query.lambda(clauses[++index].namedChildren[0], [range, added])
        : query.carry(added);
    };
    switch (clause.type) {
      case "identifier":
        query.range = { name: nameOf(clause) };
        isUntouched = true;
        continue;
      case "from_clause":
        query.apply(
          clause,
          "SelectMany",
          query.lambda(parts[1], [range], (inner) => query.source(inner, clause, parts[1])),
          combine(parts[0]),
        );
        break;
      case "let_clause":
        query.apply(clause, "Select", query.carry({ name: nameOf(parts[0]) }, parts[1]));
        break;
      case "where_clause":
        query.apply(clause, "Where", select(parts[0]));
        break;
      case "join_clause": {
        const into = parts[4]?.namedChildren[0];
        const keys = [select(parts[2]), query.lambda(parts[3], [{ name: nameOf(parts[0]) }])];
        query.apply(
          clause,
          into ? "GroupJoin" : "Join",
          query.source(context, clause, parts[1]),
          ...keys,
          combine(into ?? parts[0]),
        );
        break;
      }
      case "order_by_clause":
        parts.forEach((part, position) => {
          const descends = clause.children[clause.children.indexOf(part) + 1]?.type === "descending";
          query.apply(
            clause,
            `${position === 0 ? "OrderBy" : "ThenBy"}${descends ? "Descending" : ""}`,
            select(part),
          );
        });
        break;
      case "group_clause":
        query.apply(
          clause,
          "GroupBy",
          select(parts[1]),
          ...(query.isIdentity(parts[0]) ? [] : [select(parts[0])]),
        );
        break;
      case "select_clause":
        if (isUntouched || !query.isIdentity(parts[0])) query.apply(clause, "Select", select(parts[0]));
        break;
      default:
        refuse(clause);
    }
    isUntouched = false;
  }
  return clauses.length > 0 ? { ...query.result, node } : reject(node, "CS0742");
}
