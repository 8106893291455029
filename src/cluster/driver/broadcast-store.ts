import { ProblemError } from "../../core/problem.ts";
import type { ShippedUdf } from "../../engine/task.ts";
import { destroyedBroadcast } from "../../spark/udf/job-failure.ts";
import type { BroadcastDelivery } from "../protocol.ts";
import type { ExecutorLink } from "./executor-slots.ts";

/** The serialized broadcasts of a run. Each goes to an executor once, with its first task that names it. */
export class BroadcastStore {
  /** Null once destroyed. `unpersist` renews the entry, which outdates the executors' copies. */
  private readonly entries: ({ readonly bytes: Uint8Array } | null)[] = [];

  create(bytes: Uint8Array): number {
    return this.entries.push({ bytes }) - 1;
  }

  unpersist(id: number): void {
    const entry = this.entries[id];
    this.entries[id] = entry && { ...entry };
  }

  destroy(id: number): void {
    this.entries[id] = null;
  }

  /** What `executor` lacks for these UDFs, which it is then taken to hold. */
  deliver(executor: ExecutorLink, udfs: readonly ShippedUdf[], action: string): BroadcastDelivery {
    const needed = udfs.flatMap((udf) =>
      udf.broadcastIds.map((id) => {
        const entry = this.entries[id];
        if (!entry) throw new ProblemError(destroyedBroadcast(id, udf, action));
        return { id, entry };
      }),
    );
    const held = executor.broadcasts;
    const dropped = [...held.keys()].filter((id) => held.get(id) !== this.entries[id]);
    for (const id of dropped) held.delete(id);
    const added = new Map<number, Uint8Array>();
    for (const { id, entry } of needed) {
      if (!held.has(id)) added.set(id, entry.bytes);
      held.set(id, entry);
    }
    return { added, dropped };
  }
}
