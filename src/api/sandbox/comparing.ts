/** A comparison needs several interpreters, so it is conducted from outside them. */
import { loadComparer } from "../../compare/load.ts";
import type { Script } from "../../embedding/tasks.ts";
import type { Program } from "../../program/invocation.ts";
import { GuestHost } from "./guest-host.ts";
import type { Job } from "./job.ts";
import type { Result } from "./messages.ts";
import type { Engines } from "./surroundings.ts";

/** No interpreter listens to this. Each run checks the memory of its own accord. */
const UNHEARD_SIGNAL = new Int32Array(1);

export function compareFor(job: Job, script: Script, engines: Engines): Result {
  const program: Program = script.kind === "file" ? script : { kind: "command", source: script.source };
  const host = new GuestHost("3.13", engines.collectGarbage);
  job.watch(UNHEARD_SIGNAL);
  host.begin(job);
  return loadComparer(engines.resources).serveRequest({ program }, host, engines, {
    isOutOfMemory: () => host.isOutOfMemory(),
    checkOutput: (bytes) => bytes > job.request.outputBytes && job.halt("outputBytes"),
    showPrompt: (printed) => job.request.asksForInput && job.write("stdout", printed),
  });
}
