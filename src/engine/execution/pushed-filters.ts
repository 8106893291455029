import type { Expression } from "../expressions/expression.ts";
import { isIntegral } from "../types/data-types.ts";
import { castToText } from "../types/format-cell.ts";

const NAMES = new Map([
  ["=", "EqualTo"],
  ["<=>", "EqualNullSafe"],
  [">", "GreaterThan"],
  [">=", "GreaterThanOrEqual"],
  ["<", "LessThan"],
  ["<=", "LessThanOrEqual"],
  ["isnull", "IsNull"],
  ["isnotnull", "IsNotNull"],
  ["startswith", "StringStartsWith"],
  ["endswith", "StringEndsWith"],
  ["contains", "StringContains"],
]);
const CONNECTIVES = new Map(Object.entries({ not: "Not", and: "And", or: "Or" }));
const MIRRORED = new Map(
  Object.entries({ "=": "=", "<=>": "<=>", "<": ">", ">": "<", "<=": ">=", ">=": "<=" }),
);
const NEGATED = new Map(Object.entries({ "<": ">=", ">": "<=", "<=": ">", ">=": "<" }));
/** What a LIKE pattern comes to, by where it has a `%`. */
const LIKE_FORMS = new Map(
  Object.entries({ x: "=", "x%": "startswith", "%x": "endswith", "%x%": "contains" }),
);

/** The condition as Spark hands it to a file's reader, or null if it cannot. */
export function pushedFilter(condition: Expression): string | null {
  if (condition.kind !== "call") {
    const column = columnPath(condition);
    return column && `EqualTo(${column},true)`;
  }
  const { name, args } = condition;
  const [first, second] = args;
  if (name === "not" && first.kind === "call" && NEGATED.has(first.name))
    return pushedFilter({ ...first, name: NEGATED.get(first.name)! });
  if (CONNECTIVES.has(name)) {
    const parts = args.map(pushedFilter);
    return parts.includes(null) ? null : `${CONNECTIVES.get(name)}(${parts.join(",")})`;
  }
  if (first?.kind === "literal" && MIRRORED.has(name))
    return comparison(MIRRORED.get(name)!, [second, first]);
  return first ? comparison(name, args) : null;
}

function comparison(name: string, [subject, ...constants]: readonly Expression[]): string | null {
  const column = columnPath(subject);
  const values = constants.map((value) =>
    value.kind === "literal" ? castToText(value.cell, value.type) : null,
  );
  if (column === null || values.includes(null)) return null;
  if (name === "in") return `In(${column}, [${values.join(",")}])`;
  if (name !== "like") return NAMES.has(name) ? `${NAMES.get(name)}(${[column, ...values].join(",")})` : null;
  const [, before, text, after] = /^(%?)([^%_\\]+)(%?)$/.exec(values[0]!) ?? [];
  return text ? `${NAMES.get(LIKE_FORMS.get(`${before}x${after}`)!)}(${column},${text})` : null;
}

/** Widening a whole number does not hide its column. */
function columnPath(expression: Expression): string | null {
  if (expression.kind === "attribute") return expression.name;
  const [child] = expression.args;
  const widens =
    expression.kind === "cast" &&
    expression.implicit &&
    isIntegral(expression.type) &&
    isIntegral(child.type);
  return widens ? columnPath(child) : null;
}
