/** The worker's half of the memory limit. `child.ts` has the other. */
import { getHeapStatistics } from "node:v8";
import { parentPort } from "node:worker_threads";
import { MemoryGauge } from "../../hosts/node/memory-gauge.ts";
import type { MemoryWatch } from "../sandbox/surroundings.ts";
import { Gauge, MEGABYTE } from "./gauges.ts";

/** What the code and the idle interpreters of one dialect take, which is not held against a program. */
const ENGINE_MEGABYTES = 16;
/** Room for garbage, for V8's own needs, and for a copy of the largest value while it is being made. */
const CEILING_FACTOR = 2;
const CEILING_MARGIN_MEGABYTES = 128;
const WORN_OUT_MEGABYTES = 320;

export class ProcessMemoryWatch implements MemoryWatch {
  private readonly gauge = new MemoryGauge();
  private baseline = getHeapStatistics().used_heap_size;
  private budget = Number.POSITIVE_INFINITY;
  private signal: Int32Array | undefined = undefined;

  constructor(private readonly gauges: Int32Array) {
    Atomics.store(gauges, Gauge.size, process.memoryUsage.rss() / MEGABYTE);
  }

  allowForEngine(): void {
    this.baseline += ENGINE_MEGABYTES * MEGABYTE;
  }

  begin(signal: Int32Array, limitBytes: number): void {
    if (signal !== this.signal) parentPort?.postMessage(signal);
    this.signal = signal;
    this.budget = this.baseline + limitBytes;
    const limit = Math.ceil(limitBytes / MEGABYTE);
    const size = Atomics.load(this.gauges, Gauge.size);
    Atomics.store(this.gauges, Gauge.ceiling, size + limit * CEILING_FACTOR + CEILING_MARGIN_MEGABYTES);
    Atomics.store(this.gauges, Gauge.limit, limit);
    Atomics.notify(this.gauges, Gauge.limit);
  }

  isPastLimit(): boolean {
    return this.gauge.isPast(this.budget);
  }

  end(): boolean {
    Atomics.store(this.gauges, Gauge.limit, 0);
    return Atomics.load(this.gauges, Gauge.size) > WORN_OUT_MEGABYTES;
  }
}
