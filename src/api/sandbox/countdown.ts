/** A longer delay would make a timer fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** If the caller's own thread was held up, an answer that came in time may be waiting behind the timer. */
const GRACE_MILLISECONDS = 10;

/** A time limit that can be paused. */
export class Countdown {
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private resumedAt = 0;
  private millisecondsLeft: number;

  constructor(
    seconds: number,
    private readonly expire: () => void,
  ) {
    this.millisecondsLeft = seconds * 1000;
  }

  resume(): void {
    this.resumedAt = performance.now();
    const warn = (): void => {
      this.timer = setTimeout(this.expire, GRACE_MILLISECONDS);
    };
    if (this.millisecondsLeft <= 0) this.expire();
    else if (this.millisecondsLeft <= LONGEST_TIMER) this.timer = setTimeout(warn, this.millisecondsLeft);
  }

  pause(): void {
    clearTimeout(this.timer);
    this.millisecondsLeft -= performance.now() - this.resumedAt;
  }
}
