import ts from "typescript";
import type { UserClass, ValueFacts } from "../../closures/scope-tree.ts";
import { originOf } from "../language/project.ts";
import type { Classes } from "../scopes/classes.ts";
import type { Resolved } from "../scopes/context.ts";
import { estimatedBytes } from "./size-estimate.ts";

type Obstacle = ValueFacts<ts.Node>["obstacle"];

const COLLECTIONS = /^(Readonly)?(Array|Map|Set)$/;
const OPAQUE_BUILT_INS =
  /^(Math|JSON|Promise|Weak\w+|\w*Error|\w*Generator|\w+Iterator|\w+Format|Collator|Segmenter|Text(En|De)coder|URL\w*)$/;
/** Enough to see into any ordinary data, and an end to types that unfold without one. */
const MOST_TYPES_EXAMINED = 200;

/** What the checker knows of the variable or field that `name` declares. */
export function valueFacts(name: ts.Node, resolved: Resolved, classes: Classes): ValueFacts<ts.Node> {
  const { checker } = resolved;
  const type = checker.getTypeAtLocation(name);
  const isAnnotated = (name.parent as Partial<ts.VariableDeclaration>).type !== undefined;
  return {
    type: checker.typeToString(isAnnotated ? type : checker.getBaseTypeOfLiteralType(type)),
    ...contentsOf(type, checker, classes),
    bytes: estimatedBytes(name, resolved),
  };
}

function contentsOf(
  root: ts.Type,
  checker: ts.TypeChecker,
  classes: Classes,
): Omit<ValueFacts<ts.Node>, "type"> {
  const found = new Set<UserClass<ts.Node>>();
  const types = new Set([root]);
  for (const type of types) {
    const obstacle = obstacleIn(type, checker);
    if (obstacle) return { obstacle };
    const userClass = classes.classOf(type);
    if (userClass) found.add(userClass);
    else if (types.size < MOST_TYPES_EXAMINED) for (const part of partsOf(type, checker)) types.add(part);
  }
  return { classes: [...found] };
}

function obstacleIn(type: ts.Type, checker: ts.TypeChecker): Obstacle {
  if (type.flags & ts.TypeFlags.ESSymbolLike) return { kind: "opaque", type: "symbol" };
  if (!(type.flags & ts.TypeFlags.Object)) return undefined;
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0)
    return { kind: "delegate", type: checker.typeToString(type) };
  const symbol = type.getSymbol();
  if (!symbol) return undefined;
  const origin = originOf(symbol);
  const hasAccessor = ({ flags }: ts.Symbol): boolean => (flags & ts.SymbolFlags.Accessor) !== 0;
  if (symbol.flags & ts.SymbolFlags.ObjectLiteral && type.getProperties().some(hasAccessor))
    return { kind: "delegate", type: "get" };
  if (origin === "library" && OPAQUE_BUILT_INS.test(symbol.name))
    return { kind: "opaque", type: symbol.name };
  const isSparkObject =
    origin === "spark" && symbol.flags & ts.SymbolFlags.Class && symbol.name !== "Broadcast";
  return isSparkObject ? { kind: "spark-object", type: symbol.name } : undefined;
}

function partsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  const symbol = type.getSymbol();
  if (checker.isTupleType(type) || (originOf(symbol) === "library" && COLLECTIONS.test(symbol!.name)))
    return checker.getTypeArguments(type as ts.TypeReference);
  if (originOf(symbol) !== "snippet" && !(symbol && symbol.flags & ts.SymbolFlags.TypeLiteral)) return [];
  // An interface's method may lie on a class's prototype, which does not travel.
  const properties = type
    .getProperties()
    .filter(({ valueDeclaration }) => !valueDeclaration || !ts.isMethodSignature(valueDeclaration));
  return [
    ...properties.map((property) => checker.getTypeOfSymbol(property)),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
}
