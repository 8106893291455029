import type { Schema } from "../../core/data-type.ts";
import type { ShippedUdf } from "../../engine/task.ts";
import { ownDelegate, shipDelegate } from "./ship.ts";
import { signatureOf } from "./signature.ts";

/**
 * Turns one group into any number of rows. Its parameter's type says how the group arrives: as rows,
 * `{ name: string }[]`, as columns, `{ name: Vector<string> }`, or as a `RecordBatch`. It may return any of these,
 * or a single row.
 */
export type GroupedFunction<Group = never> = (group: Group) => object;

/** The values of a row by column name. */
// oxlint-disable-next-line typescript/no-explicit-any -- The columns' types are known only when the snippet runs.
export type UntypedRow = { [column: string]: any };

export function shipGroupedUdf(f: GroupedFunction, schema: Schema): ShippedUdf {
  const delegate = ownDelegate(f);
  return shipDelegate(delegate, {
    kind: "grouped",
    name: delegate.method.label,
    registered: false,
    returnType: { kind: "struct", fields: schema },
    signature: signatureOf(f) ?? null,
    arity: null,
  });
}
