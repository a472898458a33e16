/**
 * The thread of a sandbox's process that runs Python. It reads and writes the caller's pipe itself, and blocks on it.
 */
import { readSync, writeSync } from "node:fs";
import { workerData } from "node:worker_threads";
import type { Engine } from "../../engine.ts";
import { inMicrotask } from "../../hosts/microtask.ts";
import { LARGE_YOUNG_GENERATION, setV8Flags } from "../../hosts/node/tuning.ts";
import type { DialectName } from "../../program/invocation.ts";
import { Runner } from "../sandbox/runner.ts";
import { MESSAGES } from "./descriptors.ts";
import { engines } from "./engines.ts";
import { LineSplitter } from "./lines.ts";
import { ProcessMemoryWatch } from "./memory-watch.ts";

const memory = new ProcessMemoryWatch(workerData);
const splitter = new LineSplitter();
const inbox = Buffer.alloc(65536);
const loaded = new Set<DialectName>();

/** The caller sends nothing more until it has been answered, so a read never holds a second line. */
function receive(): string {
  for (;;) {
    const count = readSync(MESSAGES, inbox);
    if (count === 0) process.exit();
    const line = splitter.push(Buffer.from(inbox.subarray(0, count))).at(0);
    if (line !== undefined) return line;
  }
}

function send(report: string): void {
  const data = Buffer.from(`${report}\n`);
  for (let sent = 0; sent < data.length; ) sent += writeSync(MESSAGES, data, sent);
}

/** The engine's code cache holds only under the command's flags. */
function instantiate(dialect: DialectName): Engine {
  if (loaded.has(dialect)) return engines.instantiate(dialect);
  loaded.add(dialect);
  memory.allowForEngine();
  setV8Flags();
  const engine = engines.instantiate(dialect);
  setV8Flags(LARGE_YOUNG_GENERATION);
  return engine;
}

const runner = new Runner({ engines: { ...engines, instantiate }, memory, send, receive });

/** V8 keeps the target of every weak reference alive until the thread has been back to its event loop. */
function serve(): void {
  runner.serve(receive());
  setImmediate(inMicrotask, serve);
}
inMicrotask(serve);
