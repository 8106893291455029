import { statements } from "../emit/code.ts";
import { arrayLiteral } from "../emit/descriptors.ts";
import { run, typeCode } from "../emit/library.ts";
import { IMPLIED_NAMES } from "../implied.ts";
import type { Value } from "../semantics/value.ts";
import { STRING } from "../symbols/known-types.ts";
import { libraryType } from "../symbols/library.ts";
import { arrayOf } from "../symbols/types.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { callMethod } from "./calls.ts";
import { Context, type Local, type LocalScope } from "./context.ts";
import { constantValue, store } from "./values.ts";
import { variableLocal } from "./variables.ts";

function impliedValue(context: Context, node: SyntaxNode, name: string): Value {
  const type = libraryType("Microsoft.Spark.Sql.SparkSession");
  const spark = callMethod(
    context,
    node,
    callMethod(context, node, { kind: "type", type }, "Builder"),
    "GetOrCreate",
  );
  if (name === "spark") return spark;
  const items = arrayLiteral(IMPLIED_NAMES.map((one) => constantValue(node, STRING, one).code));
  const names = { node, type: arrayOf(STRING), code: run("arrayOf", typeCode(STRING), items) };
  return callMethod(
    context,
    node,
    callMethod(context, node, spark, "CreateDataFrame", names),
    "ToDF",
    constantValue(node, STRING, "name"),
  );
}

/** `spark` or `df`, where the snippet uses one without declaring it. It is set before the entry point's first statement. */
export function impliedLocal(context: Context, node: SyntaxNode): Local | undefined {
  const { unit, frame, names } = context;
  const name = node.text;
  const variable = name === "spark" || name === "df" ? unit.closures.implied.get(name) : undefined;
  const { root } = frame;
  if (!variable || variable.scope.body !== root.body) return undefined;
  const known = root.implied.get(name);
  if (known) return known;
  const scope: LocalScope = { frame: root, names: new Map() };
  const entry = new Context(unit, names, scope);
  const value = impliedValue(entry, node, name);
  const local = variableLocal(entry, variable, root.temporary(name), value.type);
  root.prologue.push(statements([store(local.use(entry, node), value.code)]));
  root.implied.set(name, local);
  return local;
}
