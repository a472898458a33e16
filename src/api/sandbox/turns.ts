/** Lets only so many actions run at once, and the rest in the order in which they came. */
export class Turns {
  private running = 0;
  private readonly waiting = new Set<() => void>();

  constructor(private readonly count: number) {}

  async take<Result>(signal: AbortSignal | undefined, action: () => Promise<Result>): Promise<Result> {
    signal?.throwIfAborted();
    if (this.running < this.count) this.running++;
    else await this.wait(signal);
    try {
      signal?.throwIfAborted();
      return await action();
    } finally {
      const [next] = this.waiting;
      if (next === undefined) this.running--;
      else next();
    }
  }

  private wait(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.waiting.delete(proceed);
        reject(signal?.reason);
      };
      const proceed = (): void => {
        this.waiting.delete(proceed);
        signal?.removeEventListener("abort", leave);
        resolve();
      };
      this.waiting.add(proceed);
      signal?.addEventListener("abort", leave, { once: true });
    });
  }
}
