import type { Field } from "../../core/data-type.ts";
import { childTypes } from "../columns/column-data.ts";
import { INTEGER, structType, type StructType } from "../types/data-types.ts";
import { asGiven } from "./builders.ts";
import type { GeneratorFunction } from "./definition.ts";

function exploder(name: string, api: string, positions: boolean, outer: boolean): GeneratorFunction {
  return {
    kind: "generator",
    name,
    api: `${api}(column)`,
    arity: [1, 1],
    outer,
    positions,
    resolve(args) {
      const { type } = args[0];
      if (type.kind !== "array" && type.kind !== "map") return null;
      const fields: Field[] = positions ? [{ name: "pos", type: INTEGER, nullable: false }] : [];
      if (type.kind === "array")
        fields.push({ name: "col", type: type.element, nullable: type.containsNull });
      else fields.push(...(childTypes(type)[0] as StructType).fields);
      return asGiven(args, structType(fields));
    },
  };
}

export const GENERATOR_FUNCTIONS: readonly GeneratorFunction[] = [
  exploder("explode", "explode", false, false),
  exploder("explode_outer", "explodeOuter", false, true),
  exploder("posexplode", "posExplode", true, false),
  exploder("posexplode_outer", "posExplodeOuter", true, true),
];
