import type { FieldDescriptor, Usage } from "../../assembly/assembly.ts";
import { currentProcess } from "../../assembly/process.ts";
import { anatomyOf, type Contents } from "../contents.ts";
import { Tag } from "../format.ts";
import { captureError, type CaptureRules, fieldOf, type Slot, slotsIn } from "./capture.ts";

export function usageOf(methodId: string): Usage {
  const { usage } = currentProcess().assembly;
  return Object.hasOwn(usage, methodId) ? usage[methodId] : true;
}

function usageOfField(usage: Usage, field: FieldDescriptor | undefined): Usage | undefined {
  if (usage === true || !field) return true;
  return Object.hasOwn(usage, field.name) ? usage[field.name] : undefined;
}

/** No real runtime: what would travel if each function shipped only what it reads, as PySpark's do. */
export const referencedOnlyRules: CaptureRules = {
  planWriting(cargo) {
    // Several functions may read different parts of one closure, which then ships their union.
    const usages = new Map<unknown, Set<Usage>>([[cargo.target, new Set([cargo.usage])]]);
    const queue: { contents: Contents; parent: Slot | null; usage: Usage }[] = [
      { contents: cargo.contents, parent: null, usage: cargo.usage },
    ];
    for (const { contents, parent, usage: holderUsage } of queue)
      for (const slot of slotsIn(contents, parent)) {
        const usage =
          contents.tag === Tag.delegate ? usageOf(contents.id) : usageOfField(holderUsage, fieldOf(slot));
        const known = usages.get(slot.value) ?? new Set();
        if (usage === undefined || known.has(usage)) continue;
        usages.set(slot.value, known.add(usage));
        const anatomy = anatomyOf(slot.value);
        if (anatomy === "opaque")
          throw captureError("capture-unmarked", { ...cargo, usage: true }, slot, undefined);
        if (anatomy !== "leaf") queue.push({ contents: anatomy, parent: slot, usage });
      }
    return {
      target: cargo.target,
      keeps: (holder, field) =>
        [...(usages.get(holder) ?? [true as const])].some((usage) => usageOfField(usage, field)),
    };
  },
};
