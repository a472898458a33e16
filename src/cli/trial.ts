/**
 * Running a small program without the worker, which would take longer to start than the program takes to run.
 *
 * The main thread has a small stack, no guard on its heap and no ear for Ctrl-C. So the run there is only a trial: it
 * changes nothing outside, and if it needs any of those, the worker runs the program from the start.
 */
import { writeSync } from "node:fs";
import { Script } from "node:vm";
import { EngineLoader, resources } from "../hosts/node/engine-loader.ts";
import { outcomeOf } from "../hosts/node/outcome.ts";
import { type HeldWrite, Trial } from "../hosts/node/trial-host.ts";
import { givenHeapMegabytes } from "../hosts/node/tuning.ts";
import type { Invocation } from "../program/invocation.ts";

const TIME_LIMIT_MILLISECONDS = 40;

export interface TrialResult {
  readonly status: number;
  readonly writes: readonly HeldWrite[];
}

/** Only a script can be given a time limit, and only through a global can a script be handed a function. */
function withinTimeLimit(action: () => number): number {
  Object.assign(globalThis, { amphisTrial: action });
  try {
    return new Script("amphisTrial()").runInThisContext({ timeout: TIME_LIMIT_MILLISECONDS, displayErrors: false });
  } finally {
    Reflect.deleteProperty(globalThis, "amphisTrial");
  }
}

/** Gives undefined if the program is left to the worker. Either way, nothing has been written yet. */
export function tryOnMainThread(invocation: Invocation): TrialResult | undefined {
  if (givenHeapMegabytes() !== undefined) return undefined;
  const trial = new Trial();
  try {
    const { run } = new EngineLoader(invocation.dialect, "trial").instantiate();
    const status = withinTimeLimit(() => run(invocation, trial.host, resources));
    return trial.isAbandoned ? undefined : { status, writes: trial.writes };
  } catch {
    return undefined;
  } finally {
    trial.closeFiles();
  }
}

/**
 * Writes what a trial held, and counts the bytes by descriptor. If a write falls short, the program should have been
 * told, so it has to run again.
 */
export function release(writes: readonly HeldWrite[]): { isComplete: boolean; counts: number[] } {
  const counts = [0, 0, 0];
  const isComplete = writes.every(({ descriptor, data }) => {
    const count = outcomeOf(() => writeSync(descriptor, data));
    if (typeof count === "number") counts[descriptor] += count;
    return count === data.length;
  });
  return { isComplete, counts };
}
