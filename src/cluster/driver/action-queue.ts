/**
 * Runs actions one after another, as a blocking driver would. What the snippet does while one is
 * pending waits its turn, so a forgotten `await` changes no order.
 */
export class ActionQueue {
  /** One entry for each pending action: the effects that came after it. */
  private readonly followers: (() => void)[][] = [];
  private last: Promise<unknown> = Promise.resolve();
  private readonly afterChange: () => void;

  constructor(afterChange: () => void) {
    this.afterChange = afterChange;
  }

  get pending(): number {
    return this.followers.length;
  }

  /** Nothing here handles the promise that is returned, so ignoring its failure is still reported. */
  add<Result>(perform: () => Promise<Result>): Promise<Result> {
    this.followers.push([]);
    const outcome = this.last.then(perform).finally(() => {
      for (const effect of this.followers.shift() ?? []) effect();
      this.afterChange();
    });
    this.last = outcome.catch(() => {});
    this.afterChange();
    return outcome.then();
  }

  inTurn(effect: () => void): void {
    const waiting = this.followers.at(-1);
    if (waiting) waiting.push(effect);
    else effect();
  }
}
