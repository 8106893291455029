import { transfer, wrap, type Remote } from "comlink";
import type { Task } from "../../engine/task.ts";
import type { BroadcastDelivery, ExecutorApi, TaskAnswer, WorkerNotice } from "../protocol.ts";
import type { RunEvent } from "../run.ts";

/** The driver's connection to one executor, for that executor's life. */
export class ExecutorLink {
  readonly number: number;
  /** The values that this executor holds, by broadcast id. */
  readonly broadcasts = new Map<number, unknown>();
  private readonly remote: Remote<ExecutorApi>;
  private abandonTask: (() => void) | undefined;

  constructor(number: number, port: MessagePort) {
    this.number = number;
    this.remote = wrap<ExecutorApi>(port);
  }

  /** Gives "lost" if the executor dies first. */
  run(task: Task, broadcasts: BroadcastDelivery): Promise<TaskAnswer | "lost"> {
    return new Promise((resolve, reject) => {
      this.abandonTask = () => resolve("lost");
      this.remote.runTask(transfer(task, [...new Set(task.transfer)]), broadcasts).then(resolve, reject);
    });
  }

  abandon(): void {
    this.abandonTask?.();
  }
}

/** Lends out executors, one task at a time each, the lowest free number first. */
export class ExecutorSlots {
  private readonly links = new Map<number, ExecutorLink>();
  private readonly busy = new Set<ExecutorLink>();
  private readonly waiting: ((link: ExecutorLink) => void)[] = [];
  private readonly relay: (event: RunEvent) => void;

  constructor(relay: (event: RunEvent) => void) {
    this.relay = relay;
  }

  attach(number: number, port: MessagePort): void {
    port.addEventListener("message", ({ data }: MessageEvent<WorkerNotice>) => {
      if ("events" in data) for (const event of data.events) this.relay(event);
    });
    this.links.get(number)?.abandon();
    this.links.set(number, new ExecutorLink(number, port));
    this.lend();
  }

  acquire(): Promise<ExecutorLink> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      this.lend();
    });
  }

  release(link: ExecutorLink): void {
    this.busy.delete(link);
    this.lend();
  }

  private lend(): void {
    for (const link of this.links.values()) {
      if (this.waiting.length === 0) return;
      if (this.busy.has(link)) continue;
      this.busy.add(link);
      this.waiting.shift()?.(link);
    }
  }
}
