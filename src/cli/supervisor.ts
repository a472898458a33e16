/** The main thread's part in a run: it starts the worker, passes on Ctrl-C and input, watches memory, and ends the process. */
import { join } from "node:path";
import { CHECK_MEMORY, INTERRUPT } from "../hosts/host.ts";
import { InputRelay } from "../hosts/node/input-relay.ts";
import { Link } from "../hosts/node/link.ts";
import { heapAllowance } from "../hosts/node/memory-gauge.ts";
import { outcomeOf } from "../hosts/node/outcome.ts";
import {
  LARGE_GROWTH_BYTES,
  LARGE_YOUNG_GENERATION,
  liftHeapFlag,
  RESOURCE_LIMITS,
  setV8Flags,
} from "../hosts/node/tuning.ts";
import { dieOfInterrupt, endWith, exitWith } from "./exit.ts";
import type { Job, WorkerData, WorkerMessage } from "./messages.ts";
import { startEditor } from "./prompting.ts";

/** A program that has ignored Ctrl-C for this long is stuck inside one operation, and the next Ctrl-C ends it. */
const PATIENCE_MILLISECONDS = 1000;
const WATCH_MILLISECONDS = 20;
/** Below this size it is not worth loading the module that tells the budget. */
const SMALL_PROCESS_BYTES = 200 * 2 ** 20;
/** For `compare`, 1 is an answer. */
const TROUBLE_STATUS = 2;

function reportCrash(error: Error, status: number): void {
  const isOutOfMemory = "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY";
  exitWith(isOutOfMemory ? "MemoryError\n" : `SystemError: internal error in Amphis: ${error.message}\n`, status);
}

/** Gives 0 when it cannot tell: measuring needs a descriptor, and the program may have used them all. */
function processSize(): number {
  const size = outcomeOf(() => process.memoryUsage.rss());
  return typeof size === "number" ? size : 0;
}

export class Supervisor {
  private readonly link = new Link();
  private readonly input = new InputRelay(this.link);
  /** The size of the process at which the young generation is let grow. */
  private largeSize = Number.POSITIVE_INFINITY;
  private signal: Int32Array | undefined = undefined;
  private interruptedAt: number | undefined = undefined;

  start(job: Job): void {
    const { invocation } = job;
    const threads: typeof import("node:worker_threads") = require("node:worker_threads");
    liftHeapFlag();
    const workerData: WorkerData = { ...job, memory: this.link.memory };
    // Asking for the worker's own streams keeps Node from setting up the process's, which the engine never uses.
    const options = { stdout: true, stderr: true, trackUnmanagedFds: false, resourceLimits: RESOURCE_LIMITS };
    const worker = new threads.Worker(join(__dirname, "worker.cjs"), {
      ...options,
      env: threads.SHARE_ENV,
      workerData,
    });
    worker.on("message", (message) => this.receive(message));
    worker.on("error", (error) => reportCrash(error, invocation.compares ? TROUBLE_STATUS : 1));
    // A comparison has nothing to save, so Ctrl-C ends it at once.
    if (!invocation.compares) process.on("SIGINT", () => this.interrupt());
    setInterval(() => this.watchMemory(), WATCH_MILLISECONDS).unref();
  }

  private watchMemory(): void {
    const size = processSize();
    if (size > this.largeSize) {
      setV8Flags(LARGE_YOUNG_GENERATION);
      this.largeSize = Number.POSITIVE_INFINITY;
    }
    if (size < SMALL_PROCESS_BYTES || this.signal === undefined) return;
    this.link.memoryBudget ||= heapAllowance();
    const word = Atomics.load(this.signal, 0);
    if (size > this.link.memoryBudget && word >= 0) Atomics.compareExchange(this.signal, 0, word, CHECK_MEMORY);
  }

  private receive(message: WorkerMessage): void {
    if (message.kind === "input-wanted") this.input.request();
    else if (message.kind === "editor-wanted") startEditor(message.channel);
    else if (message.kind === "started") {
      this.signal = message.signal;
      this.largeSize = processSize() + LARGE_GROWTH_BYTES;
      if (this.interruptedAt !== undefined) this.interrupt();
    } else endWith(message.status);
  }

  private interrupt(): void {
    const isUnanswered = this.signal !== undefined && Atomics.exchange(this.signal, 0, INTERRUPT) === INTERRUPT;
    if (!isUnanswered || this.interruptedAt === undefined) this.interruptedAt = Date.now();
    else if (Date.now() - this.interruptedAt > PATIENCE_MILLISECONDS) dieOfInterrupt();
    this.link.wake();
  }
}
