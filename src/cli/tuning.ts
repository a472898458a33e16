/** How V8 is set up for the thread that runs Python. */
import type { ResourceLimits } from "node:worker_threads";

/** Set before the worker starts, and when the build makes the code cache, which V8 accepts only under the same flags. */
export const V8_FLAGS: readonly string[] = [];

export const RESOURCE_LIMITS: ResourceLimits = {
  // Only the pages that a program reaches take memory.
  stackSizeMb: 400,
};
