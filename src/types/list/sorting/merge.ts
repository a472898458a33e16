/** Merging two neighbouring sorted runs in place, with the comparisons that CPython would make. */

export type Less<Item> = (left: Item, right: Item) => boolean;

/** Galloping goes on while it skips at least this many items at a time. */
const WORTHWHILE_GALLOP = 7;

export class Merger<Item> {
  /** How many times in a row one run must win before galloping starts. It adapts to how well that has paid. */
  private patience = WORTHWHILE_GALLOP;
  /** The shorter run is set aside, and the merge starts at the end that this frees. */
  private aside: Item[] = [];
  private step = 1;
  private asideAt = 0;
  private asideLeft = 0;
  private otherAt = 0;
  private otherLeft = 0;
  private outputAt = 0;

  constructor(
    private readonly items: Item[],
    private readonly less: Less<Item>,
  ) {}

  merge(start: number, middle: number, end: number): void {
    const { items } = this;
    // The items at either end that are in place already take no part.
    const first = this.gallop(items, start, middle, items[middle], true, 1);
    if (first === middle) return;
    const stop = this.gallop(items, middle, end, items[middle - 1], false, -1);
    if (stop === middle) return;
    this.setAside(first, middle, stop);
    try {
      this.takeOther(1);
      while (!this.isDecided) {
        this.takeSingly();
        if (!this.isDecided) this.takeInBulk();
      }
      this.takeOther(this.otherLeft);
    } finally {
      // Even if a comparison raises, no item may be lost.
      this.takeAside(this.asideLeft);
    }
  }

  /** The last item that was set aside is known to go beyond all of the other run. */
  private get isDecided(): boolean {
    return this.otherLeft === 0 || this.asideLeft <= 1;
  }

  private setAside(start: number, middle: number, end: number): void {
    const isForward = middle - start <= end - middle;
    this.step = isForward ? 1 : -1;
    this.aside = isForward ? this.items.slice(start, middle) : this.items.slice(middle, end);
    this.asideLeft = this.aside.length;
    this.asideAt = isForward ? 0 : this.asideLeft - 1;
    this.otherLeft = end - start - this.asideLeft;
    this.otherAt = isForward ? middle : middle - 1;
    this.outputAt = isForward ? start : end - 1;
  }

  private takeSingly(): void {
    const { items, aside, less, patience, step } = this;
    let asideWins = 0;
    let otherWins = 0;
    while (asideWins < patience && otherWins < patience && !this.isDecided) {
      const kept = aside[this.asideAt];
      const other = items[this.otherAt];
      if (step > 0 ? less(other, kept) : less(kept, other)) {
        items[this.outputAt] = other;
        this.otherAt += step;
        this.otherLeft--;
        otherWins++;
        asideWins = 0;
      } else {
        items[this.outputAt] = kept;
        this.asideAt += step;
        this.asideLeft--;
        asideWins++;
        otherWins = 0;
      }
      this.outputAt += step;
    }
  }

  private takeInBulk(): void {
    this.patience++;
    for (let longest = WORTHWHILE_GALLOP; longest >= WORTHWHILE_GALLOP; ) {
      if (this.patience > 1) this.patience--;
      const fromLeftRun = this.step > 0 ? this.skipAside() : this.skipOther();
      if (this.isDecided) return;
      longest = Math.max(fromLeftRun, this.step > 0 ? this.skipOther() : this.skipAside());
      if (this.isDecided) return;
    }
    this.patience++;
  }

  /** Takes what was set aside, up to the other run's next item, and then that item. Gives how many were skipped. */
  private skipAside(): number {
    const count = this.countAhead(this.aside, this.asideAt, this.asideLeft, this.items[this.otherAt], this.step > 0);
    this.takeAside(count);
    if (!this.isDecided) this.takeOther(1);
    return count;
  }

  private skipOther(): number {
    const count = this.countAhead(this.items, this.otherAt, this.otherLeft, this.aside[this.asideAt], this.step < 0);
    this.takeOther(count);
    if (!this.isDecided) this.takeAside(1);
    return count;
  }

  /** How many of a run's remaining items the merge will take before it takes `key`. */
  private countAhead(run: Item[], at: number, left: number, key: Item, isLeftRun: boolean): number {
    if (this.step > 0) return this.gallop(run, at, at + left, key, isLeftRun, 1) - at;
    return at + 1 - this.gallop(run, at + 1 - left, at + 1, key, isLeftRun, -1);
  }

  private takeAside(count: number): void {
    this.asideAt = this.move(this.aside, this.asideAt, count);
    this.asideLeft -= count;
  }

  private takeOther(count: number): void {
    this.otherAt = this.move(this.items, this.otherAt, count);
    this.otherLeft -= count;
  }

  private move(source: Item[], at: number, count: number): number {
    const { items, step, outputAt } = this;
    for (let i = 0; i < count; i++) items[outputAt + i * step] = source[at + i * step];
    this.outputAt += count * step;
    return at + count * step;
  }

  /** Where a key belongs in a run: probes 0, 1, 3, 7... items in from one end, and then bisects the last gap. */
  private gallop(run: Item[], start: number, end: number, key: Item, isLeftRun: boolean, step: number): number {
    let low = start;
    let high = end;
    for (let distance = 0; distance < end - start; distance = 2 * distance + 1) {
      const probe = step > 0 ? start + distance : end - 1 - distance;
      const isBefore = this.precedes(run[probe], key, isLeftRun);
      if (isBefore) low = probe + 1;
      else high = probe;
      if (isBefore !== step > 0) break;
    }
    while (low < high) {
      const probe = (low + high) >>> 1;
      if (this.precedes(run[probe], key, isLeftRun)) low = probe + 1;
      else high = probe;
    }
    return low;
  }

  /** The left run wins ties, which is what makes the sort stable. */
  private precedes(item: Item, key: Item, isLeftRun: boolean): boolean {
    return isLeftRun ? !this.less(key, item) : this.less(item, key);
  }
}
