import type { CaptureStep } from "../../core/problem.ts";
import { currentDriver, type DriverServices } from "../driver-services.ts";

/** What the driver remembers of a run's broadcasts. */
interface BroadcastLedger {
  readonly destroyed: Set<number>;
  /** By broadcast id: itself, and the broadcasts inside its value. */
  readonly needs: Map<number, readonly number[]>;
  /** By UDF id, then broadcast id: how the UDF came to carry it. */
  readonly paths: Map<number, ReadonlyMap<number, readonly CaptureStep[]>>;
}

const ledgers = new WeakMap<DriverServices, BroadcastLedger>();

export function broadcastLedger(): BroadcastLedger {
  const driver = currentDriver();
  const ledger = ledgers.get(driver) ?? { destroyed: new Set(), needs: new Map(), paths: new Map() };
  ledgers.set(driver, ledger);
  return ledger;
}
