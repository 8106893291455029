import { SPARK_ASSEMBLY } from "../../payload/rules/capture.ts";
import { defineType, type Members, type TypeDefinition, type TypeOptions } from "../runtime/define.ts";

export const SQL = "Microsoft.Spark.Sql";
export const TYPES = "Microsoft.Spark.Sql.Types";

/** Apache.Arrow has types of the same simple name. */
export const STRUCT_TYPE = `${TYPES}.StructType`;

export function defineSparkType(
  namespace: string,
  header: string,
  members: Members = {},
  options: TypeOptions = {},
): TypeDefinition {
  return defineType(namespace, header, members, { assembly: SPARK_ASSEMBLY, ...options });
}

/** `T1, T2, …`, or the lone `T`, as Microsoft.Spark names a UDF's parameters. */
export function parameterNames(count: number): string[] {
  return count === 1 ? ["T"] : Array.from({ length: count }, (_, index) => `T${index + 1}`);
}
