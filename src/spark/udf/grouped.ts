import type { Schema } from "../../core/data-type.ts";
import type { ShippedUdf } from "../../engine/task.ts";
import { ownDelegate, shipDelegate } from "./ship.ts";
import { signatureOf } from "./signature.ts";

/**
 * Turns one group into any number of rows. Its parameter's type says how the group arrives: as rows,
 * `{ name: string }[]`, or as columns, `{ name: Vector<string> }`. It may return either form.
 */
export type GroupedFunction = (group: never) => object;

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
