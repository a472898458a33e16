/** The ways in which the command's process ends. */
import { writeSync } from "node:fs";
import { effectOf } from "../hosts/node/outcome.ts";
import { INTERRUPTED } from "../program/invocation.ts";

export function exitWith(text: string, status: number): never {
  effectOf(() => writeSync(status === 0 ? 1 : 2, text));
  process.exit(status);
}

/** A shell stops its own script only if the command died of the signal. */
export function dieOfInterrupt(): void {
  process.removeAllListeners("SIGINT");
  process.kill(process.pid, "SIGINT");
}

/** `status` is what the engine gave for a run. */
export function endWith(status: number): void {
  if (status === INTERRUPTED) dieOfInterrupt();
  else process.exit(status);
}
