import type { Language } from "../core/settings.ts";
import type { SpawnedWorker, WorkerHost } from "./protocol.ts";

/** Keeps unused workers started, because a worker serves one run and takes a while to boot. */
export class WorkerPool {
  private readonly host: WorkerHost;
  private readonly spares = new Map<SpawnedWorker, Language>();

  constructor(host: WorkerHost) {
    this.host = host;
  }

  /** Leaves exactly `count` spares, all for `language`. */
  keepWarm(language: Language, count: number): void {
    let kept = 0;
    for (const [worker, spoken] of this.spares) {
      if (spoken === language && kept < count) kept += 1;
      else this.discard(worker);
    }
    for (; kept < count; kept += 1) {
      const worker = this.host.spawn(language);
      this.spares.set(worker, language);
      const forget = (): void => void (this.spares.has(worker) && this.discard(worker));
      worker.ended.then(forget, forget);
    }
  }

  take(language: Language): SpawnedWorker {
    for (const [worker, spoken] of this.spares) {
      if (spoken !== language) continue;
      this.spares.delete(worker);
      return worker;
    }
    return this.host.spawn(language);
  }

  dispose(): void {
    for (const worker of this.spares.keys()) this.discard(worker);
    this.host.dispose();
  }

  private discard(worker: SpawnedWorker): void {
    this.spares.delete(worker);
    worker.terminate();
  }
}
