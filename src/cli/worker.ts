/** The thread that runs Python. It is a worker because only a worker can be given a large stack. */
import { parentPort, workerData } from "node:worker_threads";
import { INTERRUPT } from "../hosts/host.ts";
import { inMicrotask } from "../hosts/microtask.ts";
import { EngineLoader, resources } from "../hosts/node/engine-loader.ts";
import { Link, Waiter } from "../hosts/node/link.ts";
import { NodeHost } from "../hosts/node/node-host.ts";
import type { WorkerData, WorkerMessage } from "./messages.ts";
import { attachEditor } from "./prompting.ts";

function tell(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

const { invocation, memory }: WorkerData = workerData;
const link = new Link(memory);
tell({ kind: "booted" });
link.waitUntilTuned();
const { run, signal } = new EngineLoader(invocation.dialect).instantiate();
const waiter = new Waiter(
  link,
  () => Atomics.load(signal, 0) === INTERRUPT,
  () => tell({ kind: "input-wanted" }),
);
const host = Object.assign(new NodeHost(waiter), {
  exit(status: number): never {
    tell({ kind: "ended", status });
    for (;;) waiter.sleep(1);
  },
});
if (invocation.prompts) attachEditor(host, parentPort);
tell({ kind: "started", signal });
inMicrotask(() => tell({ kind: "ended", status: run(invocation, host, resources) }));
