/**
 * Sizes V8's young generation by how much data the program holds.
 *
 * V8 doubles it whenever the survivors since the last doubling would fill it, and start-up alone does that twice. A
 * program that holds little gains nothing from the room, while one that holds a lot runs far faster with all of it.
 * The factor is a flag that V8 reads each time, on any thread.
 */

/** How much the process must have grown since the worker began, the engine's own 25 MB included, to count as holding a lot. */
const LARGE_GROWTH_BYTES = 52 * 2 ** 20;
const EAGER_FACTOR = 4;

export class YoungGeneration {
  private readonly v8: typeof import("node:v8") = require("node:v8");
  private readonly firstSize = process.memoryUsage.rss();
  private isHeld = false;

  /** Not before the engine is loaded: V8 refuses every code cache, Node's own too, once a flag has changed. */
  hold(): void {
    this.v8.setFlagsFromString("--semi-space-growth-factor=1");
    this.isHeld = true;
  }

  noteProcessSize(size: number): void {
    if (!this.isHeld || size < this.firstSize + LARGE_GROWTH_BYTES) return;
    this.v8.setFlagsFromString(`--semi-space-growth-factor=${EAGER_FACTOR}`);
    this.isHeld = false;
  }
}
