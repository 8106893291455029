import { engineProblems, unknownName } from "../problems.ts";
import type { Plan } from "../plans/plan.ts";
import type { ShippedUdf } from "../task.ts";
import { passThrough, reference, type Attribute, type Expression, type Named } from "./expression.ts";
import type { SubquerySyntax } from "./syntax.ts";

/** The UDFs that were registered, by lower-case name. */
export type RegisteredUdfs = ReadonlyMap<string, ShippedUdf>;

/** What the names in an expression can mean. */
export interface Scope {
  /** What `*` stands for. */
  readonly visible: readonly Attribute[];
  readonly hidden: readonly Attribute[];
  /** Tried in turn; the first that has the name decides. */
  readonly layers: readonly (readonly Named[])[];
  /** Takes over inside an aggregate function. */
  readonly inAggregate?: Scope;
  readonly udfs: RegisteredUdfs;
  /** Gives the value of a subquery, where one may stand. */
  readonly scalarSubquery?: (subquery: SubquerySyntax, scope: Scope) => Expression;
}

export function scopeOf(
  { output, hidden = [] }: Pick<Plan, "output" | "hidden">,
  udfs: RegisteredUdfs,
): Scope {
  return { visible: output, hidden, layers: [output.map(passThrough), hidden.map(passThrough)], udfs };
}

export function sameName(left: string | undefined, right: string): boolean {
  return left === right || left?.toLowerCase() === right.toLowerCase();
}

export interface Found {
  readonly column: Named;
  /** The parts of the name that are left, which select fields. */
  readonly rest: readonly string[];
}

export function findName(parts: readonly string[], { layers }: Scope): Found | null {
  for (const length of parts.length > 1 ? [2, 1] : [1]) {
    const name = parts[length - 1];
    for (const layer of layers) {
      const matches = layer.filter(
        ({ attribute }) =>
          sameName(attribute.name, name) && (length === 1 || sameName(attribute.qualifier, parts[0])),
      );
      if (matches.length === 0) continue;
      const [{ attribute, expression }] = matches;
      if (matches.some((match) => match.attribute.id !== attribute.id))
        throw ambiguous(
          name,
          matches.map((match) => match.attribute),
        );
      // The header takes the query's spelling.
      const spelled =
        expression.kind === "attribute" && expression.id === attribute.id
          ? { ...expression, name }
          : expression;
      return {
        column: { attribute: { ...attribute, name }, expression: spelled },
        rest: parts.slice(length),
      };
    }
  }
  return null;
}

export function unknownColumn(parts: readonly string[], scope: Scope): Error {
  const attributes = scope.layers.flat().map((column) => column.attribute);
  const names = attributes.map((attribute) =>
    attribute.name.includes(".")
      ? `\`${attribute.name}\``
      : parts.length > 1
        ? qualifiedName(attribute)
        : attribute.name,
  );
  return unknownName("unknown-column", parts.join("."), [...new Set(names)]);
}

export function findPinned(attribute: Attribute, origin: Plan, scope: Scope): Expression {
  const attributes = scope.layers.flat().map((column) => column.attribute);
  const own = attributes.find(({ id }) => id === attribute.id);
  // Of two keys that a join by names merged, the one that it kept is meant.
  const twin = (scope.visible.some(({ id }) => id === attribute.id) ? scope.visible : attributes).find(
    ({ replaces }) => replaces?.id === attribute.id && isPartOf(origin, replaces.side),
  );
  if (twin) throw ambiguous(attribute.name, [own ?? attribute, twin]);
  if (!own) throw engineProblems.error("foreign-column", { name: attribute.name });
  return reference({ ...own, name: attribute.name });
}

function isPartOf(part: Plan, whole: Plan): boolean {
  return part === whole || whole.inputs.some((input) => isPartOf(part, input));
}

function qualifiedName({ qualifier, name }: Attribute): string {
  return qualifier === undefined ? name : `${qualifier}.${name}`;
}

function ambiguous(name: string, matches: readonly Attribute[]): Error {
  return engineProblems.error("ambiguous-column", { name, matches: matches.map(qualifiedName).join(", ") });
}
