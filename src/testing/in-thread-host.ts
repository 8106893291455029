import type { SpawnedWorker, WorkerHost } from "../cluster/protocol.ts";
import type { LanguageRuntime } from "../cluster/worker/language-runtime.ts";
import { serveWorker, type ServedWorker } from "../cluster/worker/serve-worker.ts";

/** Workers that share the test's thread. They need no build, and still talk through real ports. */
export class InThreadHost implements WorkerHost {
  /** In the order of their starts: the driver, then the executors. */
  readonly workers: ServedWorker[] = [];
  private readonly language: LanguageRuntime;
  private readonly reportUncaught = (thrown: unknown): void => this.workers[0]?.uncaught(thrown);

  constructor(language: LanguageRuntime) {
    this.language = language;
    process.on("unhandledRejection", this.reportUncaught);
    process.on("uncaughtException", this.reportUncaught);
  }

  spawn(): SpawnedWorker {
    const { port1, port2 } = new MessageChannel();
    const worker = serveWorker(port2, this.language);
    this.workers.push(worker);
    const terminate = (): void => {
      worker.die();
      port1.close();
    };
    return { port: port1, ended: new Promise(() => {}), terminate };
  }

  dispose(): void {
    process.off("unhandledRejection", this.reportUncaught);
    process.off("uncaughtException", this.reportUncaught);
  }
}
