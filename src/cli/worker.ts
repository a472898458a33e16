/** The thread that runs Python. It is a worker because only a worker can be given a large stack. */
import { parentPort, workerData } from "node:worker_threads";
import { loadComparer } from "../compare/load.ts";
import type { Engine } from "../engine.ts";
import { CHECK_MEMORY, INTERRUPT } from "../hosts/host.ts";
import { inMicrotask } from "../hosts/microtask.ts";
import { EngineLoader, resources } from "../hosts/node/engine-loader.ts";
import { Link, Waiter } from "../hosts/node/link.ts";
import { NodeHost } from "../hosts/node/node-host.ts";
import { setV8Flags } from "../hosts/node/tuning.ts";
import type { DialectName } from "../program/invocation.ts";
import type { WorkerData, WorkerMessage } from "./messages.ts";
import { attachEditor } from "./prompting.ts";

function tell(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

const askForInput = (): void => tell({ kind: "input-wanted" });

const { invocation, isPlain, memory, released }: WorkerData = workerData;
const link = new Link(memory);
setV8Flags();

function runProgram(): number {
  const { run, signal } = new EngineLoader(invocation.dialect, isPlain ? "plain" : undefined).instantiate();
  const waiter = new Waiter(link, () => Atomics.load(signal, 0) === INTERRUPT, askForInput);
  const host = Object.assign(new NodeHost(waiter, released), {
    exit(status: number): never {
      tell({ kind: "ended", status });
      for (;;) waiter.sleep(1);
    },
  });
  if (invocation.prompts) attachEditor(host, parentPort);
  tell({ kind: "started", signal });
  return run(invocation, host, resources);
}

function runComparison(): number {
  const host = new NodeHost(new Waiter(link, () => false, askForInput));
  // No interpreter listens to this word. It only tells when the memory is worth measuring.
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const isOutOfMemory = (): boolean => Atomics.exchange(signal, 0, 0) === CHECK_MEMORY && host.isOutOfMemory();
  const instantiate = (dialect: DialectName): Engine => new EngineLoader(dialect).instantiate();
  tell({ kind: "started", signal });
  return loadComparer(resources).runCommand(invocation, host, { resources, instantiate }, isOutOfMemory);
}

inMicrotask(() => tell({ kind: "ended", status: invocation.compares ? runComparison() : runProgram() }));
