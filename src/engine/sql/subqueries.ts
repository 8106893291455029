import { ProblemError } from "../../core/problem.ts";
import { applyFunction, checkRowLevel } from "../expressions/calls.ts";
import * as tree from "../expressions/expression.ts";
import type { Attribute, Expression } from "../expressions/expression.ts";
import { asCondition, resolveColumns, resolveExpression } from "../expressions/resolve.ts";
import { findName, scopeOf, type Scope } from "../expressions/scope.ts";
import type { SubquerySyntax, Syntax } from "../expressions/syntax.ts";
import { findFunction } from "../functions/registry.ts";
import { apartFrom, joinWhere } from "../plans/join.ts";
import { filterNode, type Plan } from "../plans/plan.ts";
import { planSelection, type Scalars } from "../plans/select.ts";
import { engineProblems, unsupported } from "../problems.ts";
import { INTEGER, STRING } from "../types/data-types.ts";

const TOO_MANY_ROWS = "More than one row returned by a subquery used as an expression.";

/** Plans a subquery by itself. One that reads the outer query's columns is refused as such. */
function planAlone(subquery: SubquerySyntax, outer: Scope): Plan {
  try {
    return subquery.plan();
  } catch (thrown) {
    const problem = thrown instanceof ProblemError ? thrown.problem : null;
    const name = problem?.code === "unknown-column" ? String(problem.values.name) : null;
    throw name !== null && findName(name.split("."), outer) ? unsupported(`(SELECT … ${name} …)`) : thrown;
  }
}

/** False for what holds an aggregate, a window, a generator or another subquery. */
export function isRowLevel(syntax: Syntax): boolean {
  if (syntax.kind === "call")
    return (findFunction(syntax.name)?.kind ?? "scalar") === "scalar" && syntax.args.every(isRowLevel);
  return (
    syntax.kind !== "subquery" &&
    syntax.kind !== "window" &&
    (!("child" in syntax) || isRowLevel(syntax.child))
  );
}

function checkWidth(expected: number, actual: number): void {
  if (expected !== actual)
    throw engineProblems.error("column-count-mismatch", { operation: "(SELECT …)", expected, actual });
}

/** The subqueries that one SELECT uses as values. Each is a plan of one row, joined in where it is read. */
export class ScalarSubqueries implements Scalars {
  readonly #plans: Plan[] = [];

  get attributes(): Attribute[] {
    return this.#plans.map(({ output }) => output[0]);
  }

  add(subquery: SubquerySyntax, outer: Scope): Expression {
    const plan = planAlone(subquery, outer);
    checkWidth(1, plan.output.length);
    const one = tree.literal(1, INTEGER);
    const value = applyFunction("when", [
      applyFunction(">", [applyFunction("count", [one]), one]),
      applyFunction("raise_error", [tree.literal(TOO_MANY_ROWS, STRING)]),
      applyFunction("first", plan.output.map(tree.reference)),
    ]);
    const column = tree.named("scalarsubquery()", value);
    this.#plans.push(planSelection(plan, { columns: [column], generated: null }));
    return tree.reference(column.attribute);
  }

  attach(input: Plan, expressions: readonly Expression[]): Plan {
    const read = tree.referencedIds(expressions);
    for (const { id } of input.output) read.delete(id);
    return this.#plans
      .filter(({ output }) => read.has(output[0].id))
      .reduce((left, right) => joinWhere(left, right, "left", null), input);
  }
}

function conjunctsOf(syntax: Syntax): Syntax[] {
  return syntax.kind === "call" && syntax.name === "and" ? syntax.args.flatMap(conjunctsOf) : [syntax];
}

function asRowTest(syntax: Syntax, negated: boolean = false): [SubquerySyntax, negated: boolean] | null {
  if (syntax.kind === "call" && syntax.name === "not") return asRowTest(syntax.args[0], !negated);
  return syntax.kind === "subquery" && syntax.compared ? [syntax, negated] : null;
}

/** Applies a WHERE clause. Each `IN (SELECT …)` or `EXISTS` that all rows must meet becomes a join. */
export function planWhere(from: Plan, where: Syntax, scope: Scope, scalars: Scalars): Plan {
  const parts = conjunctsOf(where);
  const plain = parts.filter((part) => !asRowTest(part));
  const conditions = (plain.length === parts.length ? [where] : plain).map((part) =>
    asCondition(resolveExpression(part, scope), "WHERE"),
  );
  return parts.reduce(
    (plan, part) => {
      const test = asRowTest(part);
      return test ? joinSubquery(plan, ...test, { ...scope, scalarSubquery: undefined }) : plan;
    },
    filterNode(scalars.attach(from, conditions), tree.conjunction(conditions)),
  );
}

function joinSubquery(left: Plan, subquery: SubquerySyntax, negated: boolean, outer: Scope): Plan {
  const { plain } = subquery;
  const right = apartFrom(left, plain?.from ?? planAlone(subquery, outer));
  const own = scopeOf(right, outer.udfs);
  const inner = { ...own, layers: [...own.layers, ...outer.layers] };
  const selected = (plain?.items.flatMap((item) => resolveColumns(item, inner)) ?? own.layers[0]).map(
    ({ expression }) => checkRowLevel(expression, "(SELECT …)"),
  );
  const compared = subquery.compared!.map((value) => checkRowLevel(resolveExpression(value, outer), "WHERE"));
  if (compared.length > 0) checkWidth(compared.length, selected.length);
  const matches = compared.map((value, index) => {
    const equal = applyFunction("=", applyFunction("in", [value, selected[index]]).args);
    // `NOT IN` drops a row when it cannot tell, because of a null on either side.
    return negated && equal.nullable ? applyFunction("or", [equal, applyFunction("isnull", [equal])]) : equal;
  });
  const filters = plain?.where ? [asCondition(resolveExpression(plain.where, inner), "WHERE")] : [];
  return joinWhere(left, right, negated ? "anti" : "semi", tree.conjunction([...matches, ...filters]));
}
