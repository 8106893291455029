import type { Problem } from "../../core/problem.ts";
import { clusterProblems } from "../problems.ts";

// Work that the driver cannot count, such as `crypto.subtle`, gets this long to wake `Main`.
const PATIENCE_MILLISECONDS = 1500;

/** Decides when a run is over: `Main` has settled, or never can, and no counted work is left. */
export class RunEnding {
  readonly outcome: Promise<Problem | null>;
  private finish!: (outcome: Problem | null) => void;
  private readonly isBusy: (failed: boolean) => boolean;
  private mainSettled = false;
  private error: Problem | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(isBusy: (failed: boolean) => boolean) {
    this.isBusy = isBusy;
    this.outcome = new Promise((resolve) => (this.finish = resolve));
  }

  settleMain(): void {
    this.mainSettled = true;
    this.review();
  }

  fail(problem: Problem): void {
    this.error ??= problem;
    this.settleMain();
  }

  /** Call whenever counted work starts or ends. */
  review(): void {
    clearTimeout(this.timer);
    if (this.isBusy(this.error !== null)) return;
    if (!this.mainSettled) {
      this.timer = setTimeout(
        () => this.fail(clusterProblems.create("never-settles")),
        PATIENCE_MILLISECONDS,
      );
      return;
    }
    // Browsers report an unhandled rejection in a task of its own, which may follow the first timer.
    this.timer = setTimeout(() => (this.timer = setTimeout(() => this.finish(this.error), 0)), 0);
  }
}
