/** Linux's descriptors that are read as a number of 64 bits: event counters and timers. */
import type { Outcome } from "../../hosts/host.ts";
import { host } from "../io/host-calls.ts";
import { LocalFile, Readiness } from "./local-file.ts";

const COUNT_SIZE = 8;
const LARGEST_COUNT = 2n ** 64n - 2n;
const INVALID = { failure: "EINVAL" };

const viewOf = (data: Uint8Array): DataView => new DataView(data.buffer, data.byteOffset, COUNT_SIZE);

function deliver(count: bigint, target: Uint8Array): number {
  viewOf(target).setBigUint64(0, count, true);
  return COUNT_SIZE;
}

export class EventCounter extends LocalFile {
  count = 0n;
  /** Each read then takes one, and not all. */
  isSemaphore = false;

  read(end: number, target: Uint8Array): Outcome<number> {
    if (target.length < COUNT_SIZE) return INVALID;
    if (this.count === 0n) return this.notReady(end);
    const taken = this.isSemaphore ? 1n : this.count;
    this.count -= taken;
    return deliver(taken, target);
  }

  write(end: number, data: Uint8Array): Outcome<number> {
    const added = data.length < COUNT_SIZE ? undefined : viewOf(data).getBigUint64(0, true);
    if (added === undefined || added > LARGEST_COUNT) return INVALID;
    if (this.count + added > LARGEST_COUNT) return this.notReady(end);
    this.count += added;
    return COUNT_SIZE;
  }

  readiness(): number {
    return (this.count > 0n ? Readiness.readable : 0) | (this.count < LARGEST_COUNT ? Readiness.writable : 0);
  }
}

export class Timer extends LocalFile {
  isOnWallClock = false;
  /** When it first expires after the last read, on the monotonic clock. */
  private due = Number.POSITIVE_INFINITY;
  private interval = 0;

  /** The seconds until it next expires, or 0 if it never will, and the seconds between repeats. */
  get setting(): number[] {
    const left = this.due - host().monotonicTime();
    if (left > 0) return [Number.isFinite(left) ? left : 0, this.interval];
    return [this.interval && this.interval + (left % this.interval), this.interval];
  }

  /** A first time of 0 stops it. */
  start(first: number, interval: number, isAbsolute: boolean): void {
    const now = host().monotonicTime();
    const delay = isAbsolute ? first - (this.isOnWallClock ? host().wallTime() : now) : first;
    this.due = first === 0 ? Number.POSITIVE_INFINITY : now + delay;
    this.interval = interval;
  }

  read(end: number, target: Uint8Array): Outcome<number> {
    if (target.length < COUNT_SIZE) return INVALID;
    for (let wait = this.secondsToWait(); wait > 0; wait = this.secondsToWait()) {
      const failure = this.isBlocking[end] && Number.isFinite(wait) ? host().sleep(wait) : this.notReady(end);
      if (failure !== undefined) return failure;
    }
    const count = 1 + (this.interval && Math.floor((host().monotonicTime() - this.due) / this.interval));
    this.due += count * (this.interval || Number.POSITIVE_INFINITY);
    return deliver(BigInt(count), target);
  }

  write(): Outcome<number> {
    return INVALID;
  }

  readiness(): number {
    return this.secondsToWait() > 0 ? 0 : Readiness.readable;
  }

  override secondsToWait(): number {
    return Math.max(this.due - host().monotonicTime(), 0);
  }
}
