import type { DataType as CoreType } from "../../core/data-type.ts";
import type { ShippedUdf } from "../../engine/task.ts";
import { type DataType, toDataType } from "../types.ts";
import { ANY_SHAPE } from "./from-spark.ts";
import { udfProblems } from "./problems.ts";
import { returnTypeOf } from "./return-type.ts";
import { ownDelegate, shipDelegate } from "./ship.ts";
import { signatureOf } from "./signature.ts";

export const MAX_ARGUMENTS = 10;

/** Checks the return type and then serializes, in Microsoft.Spark's order. */
export function shipScalarUdf(
  kind: "row" | "vector",
  f: (...values: never[]) => unknown,
  declaredType: DataType | string | undefined,
  registeredName?: string,
): ShippedUdf {
  const delegate = ownDelegate(f);
  const signature = signatureOf(f) ?? null;
  const name = registeredName ?? delegate.method.label;
  const count = signature && !signature.hasRest ? signature.parameters.length : null;
  const least = kind === "vector" ? 1 : 0;
  if (count !== null && (count < least || count > MAX_ARGUMENTS))
    throw udfProblems.error("udf-arity", { udf: name, count, least, most: MAX_ARGUMENTS });
  const returnType: CoreType =
    declaredType === undefined
      ? returnTypeOf(signature?.result ?? ANY_SHAPE, name, kind === "vector")
      : toDataType(declaredType);
  const registered = registeredName !== undefined;
  return shipDelegate(delegate, { kind, name, registered, returnType, signature, arity: count });
}
