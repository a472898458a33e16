// Preloaded into a benchmark's process, to report its peak memory in kilobytes.
if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => require("node:fs").writeSync(2, `${process.resourceUsage().maxRSS}`));
}
