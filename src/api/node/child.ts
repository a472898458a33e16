/** The main thread of a sandbox's process. Python runs in a worker, so this one is always free to end them both. */
/// <reference lib="es2024.sharedmemory" />
import { writeSync } from "node:fs";
import { Socket } from "node:net";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { CHECK_MEMORY } from "../../hosts/host.ts";
import { effectOf } from "../../hosts/node/outcome.ts";
import { RESOURCE_LIMITS } from "../../hosts/node/tuning.ts";
import { LIFELINE, OUT_OF_MEMORY } from "./descriptors.ts";
import { Gauge, MEGABYTE } from "./gauges.ts";

const WATCH_MILLISECONDS = 10;

const gauges = new Int32Array(new SharedArrayBuffer(Object.keys(Gauge).length * 4));
/** The signal word of the interpreter that is running. */
let signal: Int32Array = new Int32Array(1);

/** `process.exit` would wait for the worker. */
function die(lastWords = ""): void {
  effectOf(() => writeSync(2, lastWords));
  process.kill(process.pid, "SIGKILL");
}

function measure(): number {
  const size = Math.ceil(process.memoryUsage.rss() / MEGABYTE);
  Atomics.store(gauges, Gauge.size, size);
  return size;
}

/** Only the worker can tell data from garbage, so it is asked to look. If it is too busy, the ceiling decides. */
async function watchMemory(): Promise<void> {
  for (;;) {
    await Atomics.waitAsync(gauges, Gauge.limit, 0).value;
    await new Promise((resolve) => setTimeout(resolve, WATCH_MILLISECONDS));
    const [size, limit] = [measure(), Atomics.load(gauges, Gauge.limit)];
    if (limit === 0 || size <= limit) continue;
    if (size > Atomics.load(gauges, Gauge.ceiling)) die(OUT_OF_MEMORY);
    Atomics.store(signal, 0, CHECK_MEMORY);
  }
}

// The young generation is kept small here, since it counts towards the size of the process.
const resourceLimits = { ...RESOURCE_LIMITS, maxYoungGenerationSizeMb: 24 };
const options = { stdout: true, stderr: true, trackUnmanagedFds: false, resourceLimits };
const worker = new Worker(join(__dirname, "sandbox-worker.cjs"), { ...options, workerData: gauges });
worker.on("message", (word) => {
  signal = word;
});
worker.on("error", (error) => die(String(error)));
worker.on("exit", () => die());
new Socket({ fd: LIFELINE, writable: false })
  .on("error", () => die())
  .on("close", () => die())
  .resume();
// Ctrl-C at a terminal reaches the whole group of processes, and what it means is for the caller to say.
process.on("SIGINT", () => {});
void watchMemory();
