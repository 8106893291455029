type Handler = (...values: unknown[]) => void;
type NativeTimer = ReturnType<typeof setTimeout>;

/** The snippet's timers, counted, so that a run lasts as long as one of them can still fire. */
export class Timers {
  private readonly live = new Map<number, NativeTimer>();
  private lastId = 0;
  private readonly afterChange: () => void;

  /** These shadow the globals of the same names in the snippet. */
  readonly functions = {
    setTimeout: (handler: Handler, delay?: number, ...values: unknown[]): number =>
      this.start(false, handler, delay, values),
    setInterval: (handler: Handler, delay?: number, ...values: unknown[]): number =>
      this.start(true, handler, delay, values),
    clearTimeout: (id: number): void => this.clear(id),
    clearInterval: (id: number): void => this.clear(id),
  };

  constructor(afterChange: () => void = () => {}) {
    this.afterChange = afterChange;
  }

  get pending(): number {
    return this.live.size;
  }

  clearAll(): void {
    for (const id of this.live.keys()) this.clear(id);
  }

  private start(repeats: boolean, handler: Handler, delay: number | undefined, values: unknown[]): number {
    const id = (this.lastId += 1);
    const fire = (): void => {
      if (!repeats) this.clear(id);
      handler(...values);
    };
    this.live.set(id, repeats ? setInterval(fire, delay) : setTimeout(fire, delay));
    this.afterChange();
    return id;
  }

  private clear(id: number): void {
    clearTimeout(this.live.get(id));
    this.live.delete(id);
    this.afterChange();
  }
}
