import type { TypeDescriptor } from "../../assembly/assembly.ts";
import { currentProcess } from "../../assembly/process.ts";
import { typeOf } from "../../assembly/reflection.ts";
import type { NativeError } from "../../core/problem.ts";
import { anatomyOf, lineage, typeNameOf } from "../contents.ts";
import { findType } from "../library-types.ts";
import {
  captureError,
  type CaptureRules,
  type Cargo,
  type Slot,
  slotsIn,
  SPARK_ASSEMBLY,
} from "./capture.ts";

const EXCEPTION = "System.Runtime.Serialization.SerializationException";
const SNIPPET_ASSEMBLY = "Snippet, Version=1.0.0.0, Culture=neutral, PublicKeyToken=null";
/** Types that stand in for many private ones of .NET's, whose names vary with its version. */
const STAND_IN = /^System\.(Linq\.(Iterator|OrderedEnumerable)|Collections\.Generic\.Enumerator)`/;
const DELEGATE_REFUSED: NativeError = {
  type: EXCEPTION,
  message: "Serializing delegates is not supported on this platform.",
};

function unmarkedPart(type: TypeDescriptor): TypeDescriptor | undefined {
  const item = type.itemTypeId === undefined ? undefined : findType(currentProcess().loaded, type.itemTypeId);
  const unmarkedItem =
    item && !item.serializable && item.assemblyName === undefined && item.isAbstract === false;
  return lineage(type).find((part) => !part.serializable) ?? (unmarkedItem ? item : undefined);
}

/** Microsoft.Spark up to 2.1. `sparkVersion` is its assembly's, as messages print it. */
export function binaryFormatterRules(sparkVersion: string): CaptureRules {
  function notMarked(fullName: string, assemblyName: string = SNIPPET_ASSEMBLY): NativeError {
    const assembly =
      assemblyName === SPARK_ASSEMBLY
        ? `${SPARK_ASSEMBLY}, Version=${sparkVersion}, Culture=neutral, PublicKeyToken=cc7b13ffcd2ddd51`
        : assemblyName;
    const [type, home] = STAND_IN.test(fullName) ? ["…", "…"] : [fullName, assembly];
    const message = `Type '${type}' in Assembly '${home}' is not marked as serializable.`;
    return { type: EXCEPTION, message };
  }

  function slotsBelow(cargo: Cargo, slot: Slot): Slot[] {
    const { value } = slot;
    if (typeof value === "function") throw captureError("capture-function", cargo, slot, DELEGATE_REFUSED);
    const type = typeof value === "object" ? typeOf(value as object) : undefined;
    const unmarked = type && unmarkedPart(type);
    if (unmarked) {
      const native = notMarked(unmarked.fullName, unmarked.assemblyName);
      throw captureError("capture-unmarked", cargo, slot, native, { type: unmarked.name });
    }
    const anatomy = anatomyOf(value);
    if (anatomy === "opaque")
      throw captureError("capture-unmarked", cargo, slot, notMarked(typeNameOf(value)));
    return anatomy === "leaf" ? [] : slotsIn(anatomy, slot);
  }

  return {
    planWriting(cargo) {
      // BinaryFormatter works breadth first, which decides the fault that it meets first.
      const queue = slotsIn(cargo.contents, null);
      const seen = new Set<unknown>();
      for (const slot of queue) {
        if (seen.has(slot.value)) continue;
        seen.add(slot.value);
        for (const below of slotsBelow(cargo, slot)) queue.push(below);
      }
      return {};
    },
  };
}
