/**
 * Tells when a program has used up its memory.
 *
 * V8 answers a full heap by ending the thread, or the whole process. So the worker's real limit is far above the
 * budget, and a program that passes the budget gets a `MemoryError` that it can catch.
 */

import { collectGarbage } from "./collector.ts";

/** How much more than the budget may be in use, garbage included, before it is worth collecting to find out. */
const SLACK = 0.1;

function v8(): typeof import("node:v8") {
  return require("node:v8");
}

/** The budget: what Node allows the calling thread, which follows the machine's size and `--max-old-space-size`. */
export function heapAllowance(): number {
  return v8().getHeapStatistics().heap_size_limit;
}

function bytesInUse(): number {
  const statistics = v8().getHeapStatistics();
  return statistics.used_heap_size + statistics.external_memory;
}

export class MemoryGauge {
  /** What the last collection left. A handler of the error needs room to run in, even while the memory is held. */
  private survivors = 0;

  isPast(budget: number): boolean {
    const used = bytesInUse();
    this.survivors = Math.min(this.survivors, used);
    if (used < Math.max(budget, this.survivors) + budget * SLACK) return false;
    collectGarbage();
    // Buffers are freed in the background, and are counted as gone only when the next collection begins.
    if (bytesInUse() > budget && v8().getHeapStatistics().external_memory > budget * SLACK) collectGarbage();
    this.survivors = bytesInUse();
    return this.survivors > budget;
  }
}
