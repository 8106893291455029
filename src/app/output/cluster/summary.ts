import type { RunEvent, TaskEvent } from "../../../cluster/run.ts";

export interface Totals {
  readonly tasks: readonly TaskEvent[];
  readonly rows: number;
  readonly payloadBytes: number;
  readonly broadcastBytes: number;
}

export interface ClusterSummary extends Totals {
  /** One for each executor, idle ones included. */
  readonly lanes: readonly Totals[];
  readonly startedAt: number;
  readonly endedAt: number;
  /** The most payload bytes that any one task carried. */
  readonly heaviestTask: number;
  readonly udfTraffic: readonly {
    readonly methodId: string;
    readonly rows: number;
    readonly bytes: number;
  }[];
}

function totalsOf(tasks: readonly TaskEvent[]): Totals {
  const sum = (key: "rowsIn" | "payloadBytes" | "broadcastBytes"): number =>
    tasks.reduce((total, task) => total + task[key], 0);
  return {
    tasks,
    rows: sum("rowsIn"),
    payloadBytes: sum("payloadBytes"),
    broadcastBytes: sum("broadcastBytes"),
  };
}

export function summarizeCluster(events: readonly RunEvent[], executors: number): ClusterSummary {
  const tasks = events.filter((event) => event.type === "task");
  const methodIds = new Map(
    events.filter((event) => event.type === "payload").map(({ id, methodId }) => [id, methodId]),
  );
  const traffic = new Map<string, ClusterSummary["udfTraffic"][number]>();
  for (const { udfId, rows, bytes } of tasks.flatMap((task) => task.udfTraffic)) {
    const methodId = methodIds.get(udfId) ?? `#${udfId}`;
    const before = traffic.get(methodId) ?? { rows: 0, bytes: 0 };
    traffic.set(methodId, { methodId, rows: before.rows + rows, bytes: before.bytes + bytes });
  }
  return {
    ...totalsOf(tasks),
    lanes: Array.from({ length: executors }, (_, index) =>
      totalsOf(tasks.filter(({ executor }) => executor === index + 1)),
    ),
    startedAt: tasks.reduce((earliest, task) => Math.min(earliest, task.startedAt), Infinity),
    endedAt: tasks.reduce((latest, task) => Math.max(latest, task.endedAt), 0),
    heaviestTask: tasks.reduce((most, task) => Math.max(most, task.payloadBytes), 0),
    udfTraffic: [...traffic.values()],
  };
}
