import ts from "typescript";
import type { UdfSignature, ValueShape } from "../../../spark/udf/signature.ts";
import { originOf } from "../language/project.ts";
import type { Resolved } from "../scopes/context.ts";
import type { SparkHandover } from "../scopes/udf-calls.ts";
import { isTestedForNull } from "./null-tests.ts";

type Structure<Shape = ValueShape> = Shape extends ValueShape ? Omit<Shape, "text" | "missing"> : never;

const PRIMITIVES = [
  [ts.TypeFlags.StringLike, "string"],
  [ts.TypeFlags.NumberLike, "number"],
  [ts.TypeFlags.BigIntLike, "bigint"],
  [ts.TypeFlags.BooleanLike, "boolean"],
  [ts.TypeFlags.Any | ts.TypeFlags.Unknown, "any"],
] as const;
const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;
/** Ends types that unfold without end, or that double at every level. */
const MOST_SHAPES = 2000;
const MOST_LEVELS = 30;

/** The signature to attach to each expression whose value goes to Spark. */
export function udfSignatures(
  handovers: readonly SparkHandover[],
  resolved: Resolved,
): Map<ts.Node, UdfSignature> {
  const signatures = new Map<ts.Node, UdfSignature>();
  for (const { call, argument, sites, guesses } of handovers) {
    const atCall = udfSignatureOf(argument, resolved, statedTypes(call, resolved));
    // In `<T, R>(f: (x: T) => R) => udf(f)` only the functions that arrive there know their types.
    const isOpen = !atCall || atCall.hasRest || isVague(atCall.result);
    const origins = isOpen ? [...sites, ...guesses].map(({ node }) => node).filter(ts.isExpression) : [];
    for (const node of origins.length > 0 ? origins : [argument]) {
      const signature = node === argument ? atCall : udfSignatureOf(node, resolved);
      if (signature) signatures.set(node, signature);
    }
  }
  return signatures;
}

/** The type arguments of `udf<string, number>(…)`. A single one may be a tuple of the parameters' types. */
function statedTypes({ typeArguments }: ts.CallExpression, { checker }: Resolved): ts.Type[] {
  return typeArguments && typeArguments.length > 1 ? typeArguments.map(checker.getTypeFromTypeNode) : [];
}

function isVague(shape: ValueShape): boolean {
  if ("element" in shape) return isVague(shape.element);
  if ("value" in shape) return isVague(shape.key) || isVague(shape.value);
  if ("fields" in shape) return shape.fields.some((field) => isVague(field.shape));
  return shape.kind === "other" || shape.kind === "any";
}

/** The parameter and result types of the function that `expression` gives, unless they are not known there. */
function udfSignatureOf(
  expression: ts.Node,
  resolved: Resolved,
  stated: readonly ts.Type[] = [],
): UdfSignature | null {
  const { checker } = resolved;
  const signature = checker.getNonNullableType(checker.getTypeAtLocation(expression)).getCallSignatures()[0];
  if (!signature) return null;
  const declarations = signature.parameters.map(({ valueDeclaration }) => valueDeclaration);
  const hasRest = declarations.some((one) => one && ts.isParameter(one) && one.dotDotDotToken);
  const shapes = new ShapeReader(checker);
  const parameters = signature.parameters.map((symbol, index) => {
    const declaration = declarations[index];
    const shape = shapes.shapeOf(checker.getTypeOfSymbol(symbol));
    if (shape.missing || !declaration || !ts.isParameter(declaration)) return { name: symbol.name, shape };
    const name = declaration.name.getText();
    if (checker.isOptionalParameter(declaration) || declaration.initializer)
      return { name, shape: { ...shape, missing: "undefined" as const } };
    const isTested = resolved.bindings.get(declaration.name)?.uses.some(({ node }) => isTestedForNull(node));
    return { name, shape: isTested ? { ...shape, missing: "null" as const } : shape };
  });
  for (const ignored of hasRest ? [] : stated.slice(parameters.length, -1))
    parameters.push({
      name: "_",
      shape: { kind: "any", text: checker.typeToString(ignored), missing: "null" },
    });
  const returned = stated.at(-1) ?? signature.getReturnType();
  const result = shapes.shapeOf(returned);
  const givesNothing = !(returned.flags & ts.TypeFlags.Void) && valuesIn(returned).length === 0;
  return {
    parameters,
    ...(hasRest && { hasRest }),
    result: givesNothing ? { ...result, kind: "string" } : result,
  };
}

function valuesIn(type: ts.Type): ts.Type[] {
  const absent = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Never;
  return (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & absent));
}

class ShapeReader {
  private readonly checker: ts.TypeChecker;
  private readonly open = new Set<ts.Type>();
  private count = 0;

  constructor(checker: ts.TypeChecker) {
    this.checker = checker;
  }

  shapeOf(type: ts.Type): ValueShape {
    return this.shapeOfAny([type], type);
  }

  private shapeOfAny(types: readonly ts.Type[], shown: ts.Type): ValueShape {
    const members = types.flatMap((type) => (type.isUnion() ? type.types : [type]));
    const has = (flag: ts.TypeFlags): boolean => members.some(({ flags }) => flags & flag);
    const missing = has(ts.TypeFlags.Null) ? "null" : has(ts.TypeFlags.Undefined) ? "undefined" : undefined;
    const text = this.checker.typeToString(this.checker.getBaseTypeOfLiteralType(shown));
    const [first = { kind: "any" }, ...rest] = members
      .flatMap(valuesIn)
      .map((type) => this.structureOf(type));
    return { ...rest.reduce(merged, first), text, ...(missing && { missing }) } as ValueShape;
  }

  private structureOf(type: ts.Type): Structure {
    const constraint = type.isTypeParameter() && this.checker.getBaseConstraintOfType(type);
    if (constraint && PRIMITIVES.some(([flag]) => constraint.flags & flag))
      return this.structureOf(constraint);
    const flags = type.isIntersection() ? type.types.reduce((all, part) => all | part.flags, 0) : type.flags;
    const primitive = PRIMITIVES.find(([flag]) => flags & flag);
    if (primitive) return { kind: primitive[1] };
    const isEndless = this.open.has(type) || this.open.size > MOST_LEVELS || this.count++ > MOST_SHAPES;
    if (isEndless || !(flags & ts.TypeFlags.Object) || type.getCallSignatures().length > 0)
      return { kind: "other" };
    this.open.add(type);
    const structure = this.collection(type) ?? this.record(type);
    this.open.delete(type);
    return structure;
  }

  private collection(type: ts.Type): Structure | undefined {
    const symbol = type.getSymbol();
    const parts = (): readonly ts.Type[] => this.checker.getTypeArguments(type as ts.TypeReference);
    if (this.checker.isTupleType(type)) {
      const element = this.shapeOfAny(parts(), type.getNumberIndexType() ?? type);
      return element.kind === "other" ? element : { kind: "array", element };
    }
    const alias = type.aliasSymbol;
    if (alias?.name === "ColumnValues" && originOf(alias) === "spark")
      return { kind: "vector", element: this.shapeOf(this.checker.getUnknownType()) };
    const origin = originOf(symbol);
    if (!symbol || origin === "snippet" || symbol.flags & ts.SymbolFlags.TypeLiteral) return undefined;
    const name = symbol.name.replace(/^Readonly/, "");
    if (origin === "spark") {
      if (name === "Vector") return { kind: "vector", element: this.shapeOf(parts()[0]) };
      return { kind: /^(Generic)?Row$/.test(name) ? "row" : name === "RecordBatch" ? "batch" : "other" };
    }
    if (name === "Array" || name === "Set")
      return { kind: name === "Set" ? "set" : "array", element: this.shapeOf(parts()[0]) };
    if (name === "Map")
      return { kind: "map", key: this.shapeOf(parts()[0]), value: this.shapeOf(parts()[1]) };
    if (/^RegExp\w+Array$/.test(name)) return { kind: "array", element: { kind: "string", text: "string" } };
    if (TYPED_ARRAY.test(name)) return { kind: "typed-array", name };
    return { kind: name === "Date" ? "date" : "other" };
  }

  private record(type: ts.Type): Structure {
    const [index] = this.checker.getIndexInfosOfType(type);
    if (index) return { kind: "record", key: this.shapeOf(index.keyType), value: this.shapeOf(index.type) };
    const fields = type
      .getProperties()
      .filter(isPublicData)
      .map((property) => ({
        name: property.name,
        shape: this.shapeOf(this.checker.getTypeOfSymbol(property)),
      }));
    return { kind: "object", fields };
  }
}

function isPublicData({ flags, name, valueDeclaration }: ts.Symbol): boolean {
  const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return (
    !(flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor)) &&
    !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !/^(#|__[#@])/.test(name)
  );
}

/** What two members of a union have in common. `{a: 1} | {a: null}` is one struct; `string | number` is nothing. */
function merged(a: Structure, b: Structure): Structure {
  if (a.kind !== b.kind) return { kind: "other" };
  if ("element" in a && "element" in b) return { ...a, element: mergedShape(a.element, b.element) };
  if ("value" in a && "value" in b)
    return { ...a, key: mergedShape(a.key, b.key), value: mergedShape(a.value, b.value) };
  if (a.kind === "object" && b.kind === "object") {
    const shapes = new Map(a.fields.map(({ name, shape }) => [name, shape]));
    for (const { name, shape } of b.fields) shapes.set(name, mergedShape(shapes.get(name) ?? shape, shape));
    return { kind: "object", fields: Array.from(shapes, ([name, shape]) => ({ name, shape })) };
  }
  return "name" in a && "name" in b && a.name !== b.name ? { kind: "other" } : a;
}

function mergedShape(a: ValueShape, b: ValueShape): ValueShape {
  const isEmpty = ({ text }: ValueShape): boolean => /^(null|undefined|never)$/.test(text);
  const missing = a.missing ?? b.missing;
  const shape = isEmpty(a) ? b : isEmpty(b) ? a : { ...merged(a, b), text: a.text };
  return { ...shape, ...(missing && { missing }) } as ValueShape;
}
