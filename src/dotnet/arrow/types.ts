import type { AtomicKind, DataType } from "../../core/data-type.ts";
import { defineType } from "../runtime/define.ts";
import { DotnetObject } from "../runtime/objects.ts";
import { tag } from "../runtime/runtime-type.ts";

export const ARROW_ASSEMBLY = "Apache.Arrow, Version=2.0.0.0, Culture=neutral, PublicKeyToken=null";

export class ArrowType extends DotnetObject {
  name = "";
}

defineType(
  "Apache.Arrow.Types",
  "interface IArrowType",
  { "string Name { get; }": (self: ArrowType) => self.name },
  { assembly: ARROW_ASSEMBLY },
);

/** Arrow's class name without `Type` or `Array`, its name for the type, its C# item, and Spark's type. */
export const ARROW_KINDS: readonly (readonly [
  prefix: string,
  name: string,
  item: string,
  kind: AtomicKind,
])[] = [
  ["Boolean", "bool", "bool", "boolean"],
  ["Int8", "int8", "sbyte", "byte"],
  ["UInt8", "uint8", "byte", "byte"],
  ["Int16", "int16", "short", "short"],
  ["Int32", "int32", "int", "integer"],
  ["Int64", "int64", "long", "long"],
  ["Float", "float", "float", "float"],
  ["Double", "double", "double", "double"],
  ["String", "utf8", "string", "string"],
  ["Binary", "binary", "byte[]", "binary"],
];

function named(name: string): ArrowType {
  return Object.assign(new ArrowType(), { name });
}

const OTHER_TYPE = defineType(
  "Apache.Arrow.Types",
  "class ArrowType : IArrowType",
  {},
  { assembly: ARROW_ASSEMBLY },
);

const defaults = ARROW_KINDS.map(([prefix, name, , kind]) => {
  const header = `sealed class ${prefix}Type : ArrowType`;
  const definition = defineType("Apache.Arrow.Types", header, {}, { assembly: ARROW_ASSEMBLY });
  const create = (): ArrowType => tag(named(name), definition.of());
  const instance = create();
  definition.addMembers({
    [`${prefix}Type()`]: create,
    [`static readonly ${prefix}Type Default`]: () => instance,
  });
  return { kind, instance };
});

export function arrowTypeOf(type: DataType): ArrowType {
  return defaults.find(({ kind }) => kind === type.kind)?.instance ?? tag(named(type.kind), OTHER_TYPE.of());
}
