/** How V8 is set up for the thread that runs Python. */
import type { ResourceLimits } from "node:worker_threads";

/**
 * V8 doubles the young generation whenever the survivors since the last doubling would fill it, and start-up alone
 * does that twice. A program that holds little gains nothing from the room, while one that holds a lot runs far faster
 * with all of it. V8 reads these flags at each collection, and any thread may set them.
 */
const SMALL_YOUNG_GENERATION = ["--semi-space-growth-factor=1", "--no-parallel-scavenge"];
export const LARGE_YOUNG_GENERATION = ["--semi-space-growth-factor=4", "--parallel-scavenge"];
/** How much the process must grow, once the engine is loaded, to count as holding a lot. */
export const LARGE_GROWTH_BYTES = 34 * 2 ** 20;

/**
 * V8 accepts a code cache only under the flags that it was made with. So these are set after the worker has booted
 * from Node's caches and before it loads the engine, and also when the build makes the engine's cache.
 */
const V8_FLAGS: readonly string[] = [
  ...SMALL_YOUNG_GENERATION,
  // A script's top level is one function, and V8's own limit would leave the loops of a long one unoptimised.
  "--max-optimized-bytecode-size=400000",
  // The code of a short Python method is several times as long as V8's own limits expect.
  "--max-inlined-bytecode-size=1000",
  "--max-inlined-bytecode-size-cumulative=2500",
  // A method that many subclasses inherit sees all their shapes, and V8 gives up after four.
  "--max-valid-polymorphic-map-count=10",
  // Buffers freed in the background still count as held, so a loop over large arrays would keep forcing full collections.
  "--no-concurrent-array-buffer-sweeping",
];

export function setV8Flags(flags = V8_FLAGS): void {
  require("node:v8").setFlagsFromString(flags.join(" "));
}

export const RESOURCE_LIMITS: ResourceLimits = {
  // Only the pages that a program reaches take memory, but every collection scans them all.
  stackSizeMb: 256,
  // Three times a semi-space. It grows to this only in a program that holds a lot.
  maxYoungGenerationSizeMb: 96,
  // Far above a program's budget: see `MemoryGauge`.
  maxOldGenerationSizeMb: 12288,
};

export function givenHeapMegabytes(): number | undefined {
  const given = /max.old.space.size=(\d+)/.exec([process.env.NODE_OPTIONS, ...process.execArgv].join(" "));
  return given === null ? undefined : Number(given[1]);
}

/** `--max-old-space-size` sets the budget, but V8 would also let it override the worker's own limit. */
export function liftHeapFlag(): void {
  const given = givenHeapMegabytes();
  if (given !== undefined) setV8Flags([`--max-old-space-size=${given * 2 + 4096}`]);
}
