import { describe, expect, test } from "vitest";
import recording from "../../../e2e/oracle/serializers/casts.json";
import { enterProcess } from "../../assembly/process.ts";
import type { Cell, DataType } from "../../core/data-type.ts";
import type { RuntimeId } from "../../core/settings.ts";
import { fromCells } from "../../engine/columns/cells.ts";
import { parseDataType } from "../../engine/sql/parse-type.ts";
import type { ShippedUdf } from "../../engine/task.ts";
import type { ConversionFault } from "../../spark/udf/binding.ts";
import { Dictionary } from "../collections/dictionary.ts";
import { List } from "../collections/list.ts";
import "../declarations.ts";
import { box } from "../runtime/casts.ts";
import { typeNamed } from "../runtime/define.ts";
import { objectText } from "../runtime/objects.ts";
import type { RuntimeType } from "../runtime/runtime-type.ts";
import { iterateObjects } from "../runtime/sequences.ts";
import { csharpUdfBinding } from "./udf-binding.ts";

function cellOf(json: any, type: DataType): Cell {
  if (type.kind === "array") return json.map((item: unknown) => cellOf(item, type.element));
  return type.kind === "long" ? BigInt(json) : json;
}

/** As `Show` in Casts.cs. */
function show(value: unknown): string {
  if (value instanceof Dictionary) return `{${value.count}}`;
  if (value instanceof List || Array.isArray(value))
    return `[${Array.from(iterateObjects(value), show).join(", ")}]`;
  return value === null ? "null" : objectText(value);
}

function pass(parameter: RuntimeType, column: string, rowsPerBatch: number): string {
  const type = parseDataType(column.slice(0, column.indexOf(" ")));
  const cells = JSON.parse(column.slice(column.indexOf(" "))).map((json: unknown) => cellOf(json, type));
  const reader = csharpUdfBinding.argument({ signature: [parameter.name] } as ShippedUdf, 0, type);
  const seen: string[] = [];
  try {
    while (cells.length > 0) {
      const batch: Cell[] = cells.splice(0, rowsPerBatch);
      const all = reader.readAll?.(fromCells(type, batch));
      batch.forEach((cell, row) => seen.push(show(box(all ? all[row] : reader.convert(cell), parameter))));
    }
  } catch (thrown) {
    const { type, message } = (thrown as ConversionFault).native!;
    seen.push(`${type.replace("System.", "")}: ${message}`);
  }
  return seen.join(" | ");
}

describe.each(Object.entries(recording))("under %s", (runtime, parameters) => {
  test.each(Object.entries(parameters))(
    "a parameter of type %s takes what it does on real .NET",
    (name, outcomes) => {
      enterProcess({
        runtime: runtime as RuntimeId,
        assembly: { language: "csharp" },
        loaded: { findType: typeNamed },
      } as never);
      for (const rowsPerBatch of [1, 2]) {
        const ours = Object.keys(outcomes).map((column) => [
          column,
          pass(typeNamed(name), column, rowsPerBatch),
        ]);
        expect(Object.fromEntries(ours)).toEqual(outcomes);
      }
    },
  );
});
