import type { QuerySettings } from "../engine/execution/query-runner.ts";
import type { CacheEntry, Plan } from "../engine/plans/plan.ts";
import { engineProblems } from "../engine/problems.ts";
import { Catalog } from "../engine/sql/catalog.ts";
import type { ShippedUdf } from "../engine/task.ts";
import { currentDriver, type DriverServices } from "./driver-services.ts";
import { Settings } from "./settings.ts";

export interface SessionState {
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly caches: Map<Plan, CacheEntry>;
  stopped: boolean;
}

const states = new WeakMap<DriverServices, SessionState>();

/** With `restart`, a stopped session gives way to a new one. */
export function sessionState(restart: boolean = false): SessionState {
  const driver = currentDriver();
  const known = states.get(driver);
  if (known && !(restart && known.stopped)) return known;
  const state = { catalog: new Catalog(), settings: new Settings(), caches: new Map(), stopped: false };
  states.set(driver, state);
  return state;
}

/** A copy, because an action may start after the snippet has moved on. */
export function querySettings(): QuerySettings {
  const { settings, caches, stopped } = sessionState();
  if (stopped) throw engineProblems.error("session-stopped");
  const { shufflePartitions, broadcastThreshold } = settings;
  return { shufflePartitions, broadcastThreshold, caches: new Map(caches) };
}

export function registerUdf(udf: ShippedUdf): void {
  sessionState().catalog.udfs.set(udf.name.toLowerCase(), udf);
}
