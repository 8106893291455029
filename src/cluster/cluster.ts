import type { Language } from "../core/settings.ts";
import type { WorkerHost } from "./protocol.ts";
import type { Cluster, RunHandle } from "./run.ts";
import { SupervisedRun } from "./supervised-run.ts";
import { WorkerPool } from "./worker-pool.ts";

export function createCluster(host: WorkerHost): Cluster {
  const pool = new WorkerPool(host);
  const running = new Set<RunHandle>();
  let wanted: { language: Language; executors: number } | undefined;

  // Spares boot only between runs, so that they take no processor time from a job.
  function refill(): void {
    if (wanted && running.size === 0) pool.keepWarm(wanted.language, wanted.executors + 1);
  }

  return {
    warm(language, executors) {
      wanted = { language, executors };
      refill();
    },
    run(request, onEvents = () => {}) {
      wanted &&= { language: request.assembly.language, executors: request.executors };
      const run = new SupervisedRun(pool, request, onEvents);
      running.add(run);
      void run.result.then(() => {
        running.delete(run);
        setTimeout(refill, 0);
      });
      return run;
    },
    dispose() {
      wanted = undefined;
      for (const run of running) run.stop();
      pool.dispose();
    },
  };
}
