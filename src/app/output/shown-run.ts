import type { RunEvent } from "../../cluster/run.ts";
import type { ActiveRun, PlaygroundState } from "../state/store.ts";

/** The last run stays until the new one has something of this kind to show, so that a quick rerun does not flicker. */
export function shownRun(kind: RunEvent["type"]): (state: PlaygroundState) => ActiveRun | null {
  return ({ activeRun, lastRun }) =>
    activeRun?.events.some(({ type }) => type === kind) ? activeRun : lastRun;
}
