import type { DataType } from "../../core/data-type.ts";
import type { ProblemError } from "../../core/problem.ts";
import { toCells } from "../columns/cells.ts";
import type { FunctionDefinition } from "../functions/definition.ts";
import { findFunction } from "../functions/registry.ts";
import { engineProblems, unknownName } from "../problems.ts";
import type { ShippedUdf } from "../task.ts";
import { cellCaster } from "../types/cast-cell.ts";
import { castMayFail } from "../types/coercion.ts";
import { arrayType, containsMap, sameType, simpleString, type StructType } from "../types/data-types.ts";
import { compileExpression } from "./evaluate.ts";
import { contains, literal, type Expression } from "./expression.ts";
import { callLabel, labelOf } from "./label.ts";

export function typeMismatch(label: string, args: readonly Expression[]): ProblemError {
  const actual = args.map((arg) => simpleString(arg.type)).join(", ");
  return engineProblems.error("column-type-mismatch", { expression: label, actual });
}

export function misplaced(expression: Expression, place: string): ProblemError {
  return engineProblems.error("misplaced-expression", { expression: labelOf(expression), place });
}

/** Applies a built-in function, with the casts that Spark adds unasked. */
export function applyFunction(
  calledAs: string,
  given: readonly Expression[],
  distinct: boolean = false,
): Expression {
  const name = calledAs.toLowerCase();
  const definition = findFunction(name)!;
  const args = withDefaults(name, definition, given);
  const other = definition.standsFor?.(args);
  if (other) return applyFunction(other.name, other.args);
  const signature = definition.resolve(args);
  if (!signature)
    throw typeMismatch(
      callLabel(
        name,
        args.map((arg) => labelOf(arg)),
      ),
      given,
    );
  const cast = args.map((arg, index) => castTo(arg, signature.parameters[index], true));
  const common = {
    name,
    args: cast,
    type: signature.returns,
    nullable: signature.nullable ?? cast.some((arg) => arg.nullable),
  };
  if (definition.kind !== "aggregate") {
    const call: Expression = { ...common, kind: definition.kind === "scalar" ? "call" : definition.kind };
    if (distinct) throw misplaced(call, "DISTINCT");
    return call;
  }
  if (distinct) for (const arg of cast) checkComparable(arg, "DISTINCT");
  return { ...common, kind: "aggregate", distinct };
}

function withDefaults(
  name: string,
  { arity: [fewest, most], defaults = [] }: FunctionDefinition,
  given: readonly Expression[],
): Expression[] {
  if (given.length < fewest || given.length > most) {
    const expected = fewest === most ? fewest : most === Infinity ? `${fewest}+` : `${fewest}–${most}`;
    throw engineProblems.error("function-argument-count", { name, expected, actual: given.length });
  }
  return [...given, ...defaults.slice(Math.max(0, defaults.length - (most - given.length)))];
}

export function checkUdfArguments({ name, arity }: ShippedUdf, count: number): void {
  if (arity !== null && arity !== count)
    throw engineProblems.error("function-argument-count", { name, expected: arity, actual: count });
}

export function castTo(child: Expression, type: DataType, implicit: boolean): Expression {
  if (implicit && sameType(child.type, type)) return child;
  const cast: Expression = {
    kind: "cast",
    implicit,
    type,
    nullable: child.nullable || castMayFail(child.type, type),
    args: [child],
  };
  if (!cellCaster(child.type, type)) throw typeMismatch(labelOf({ ...cast, implicit: false }), [child]);
  return cast;
}

/** Reads a struct's field, an array's element or a map's value. */
export function extract(child: Expression, key: Expression): Expression {
  const { type } = child;
  const struct = type.kind === "array" ? type.element : type;
  if (struct.kind !== "struct" || key.kind !== "literal" || typeof key.cell !== "string")
    return applyFunction("[]", [child, key]);
  const index = fieldIndex(struct, key.cell);
  const field = struct.fields[index];
  const common = { kind: "field", index, name: key.cell, args: [child] } as const;
  return type.kind === "array"
    ? {
        ...common,
        type: arrayType(field.type, type.containsNull || field.nullable),
        nullable: child.nullable,
      }
    : { ...common, type: field.type, nullable: child.nullable || field.nullable };
}

function fieldIndex({ fields }: StructType, name: string): number {
  const matches = fields.filter((field) => field.name.toLowerCase() === name.toLowerCase());
  const names = (matches.length > 0 ? matches : fields).map((field) => field.name);
  if (matches.length === 0) throw unknownName("unknown-column", name, names);
  if (matches.length > 1) throw engineProblems.error("ambiguous-column", { name, matches: names.join(", ") });
  return fields.indexOf(matches[0]);
}

/** Maps can be neither compared nor grouped. */
export function checkComparable(expression: Expression, place: string): void {
  if (containsMap(expression.type)) throw typeMismatch(`${place} ${labelOf(expression)}`, [expression]);
}

/** Refuses what needs more than the current row: aggregates, windows and generators. */
export function checkRowLevel(expression: Expression, place: string): Expression {
  if (["aggregate", "window", "ranking", "generator"].includes(expression.kind))
    throw misplaced(expression, place);
  for (const arg of expression.args) checkRowLevel(arg, place);
  return expression;
}

export function isVolatile(expression: Expression): boolean {
  return contains(expression, (part) => {
    const definition = part.kind === "call" ? findFunction(part.name) : undefined;
    return definition?.kind === "scalar" && definition.volatile === true;
  });
}

/** What is left of a choice whose first condition is constant, or of an `and` or `or` that a constant settles. */
function decidedPart(expression: Expression): Expression | undefined {
  if (expression.kind !== "call") return undefined;
  const { name, args, type } = expression;
  if (name === "and" || name === "or")
    return args.find((arg) => arg.kind === "literal" && arg.cell === (name === "or"));
  if ((name !== "when" && name !== "if") || args[0].kind !== "literal") return undefined;
  if (args[0].cell === true) return args[1];
  return args.length > 3
    ? foldConstants({ ...expression, args: args.slice(2) })
    : (args[2] ?? literal(null, type));
}

/** Computes the parts that need no row. One that fails is left for a row that really reaches it. */
export function foldConstants(expression: Expression): Expression {
  const folded = { ...expression, args: expression.args.map(foldConstants) };
  const decided = decidedPart(folded);
  if (decided) return decided;
  const isComputed = folded.kind === "call" || folded.kind === "cast" || folded.kind === "field";
  if (!isComputed || folded.args.some((arg) => arg.kind !== "literal") || isVolatile(folded)) return folded;
  try {
    return literal(toCells(compileExpression(folded, 0)({ rowCount: 1, columns: [] }))[0], folded.type);
  } catch {
    return folded;
  }
}
