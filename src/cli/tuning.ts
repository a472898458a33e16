/** How V8 is set up for the thread that runs Python. */
import type { ResourceLimits } from "node:worker_threads";

/** Set before the worker starts, and when the build makes the code cache, which V8 accepts only under the same flags. */
const V8_FLAGS: readonly string[] = [];

export function setV8Flags(flags = V8_FLAGS): void {
  if (flags.length > 0) require("node:v8").setFlagsFromString(flags.join(" "));
}

export const RESOURCE_LIMITS: ResourceLimits = {
  // Only the pages that a program reaches take memory, but every collection scans them all.
  stackSizeMb: 256,
  // Three times a semi-space. `YoungGeneration` keeps small programs far below it.
  maxYoungGenerationSizeMb: 96,
  // Far above a program's budget: see `MemoryGauge`.
  maxOldGenerationSizeMb: 12288,
};

/** `--max-old-space-size` sets the budget, but V8 would also let it override the worker's own limit. */
export function liftHeapFlag(): void {
  const given = /max.old.space.size=(\d+)/.exec([process.env.NODE_OPTIONS, ...process.execArgv].join(" "));
  if (given !== null) setV8Flags([`--max-old-space-size=${Number(given[1]) * 2 + 4096}`]);
}
