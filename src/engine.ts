/** The entry of the engine's bundle. Each instance of the bundle is one interpreter, which runs one program. */
import "./runtime/operators/slots.ts";
import "./runtime/calls/construct.ts";
import { python3Parts } from "./dialects/python3/parts.ts";
import type { Host } from "./hosts/host.ts";
import { failureOf, finish, reportUncaught } from "./program/ending.ts";
import type { Invocation } from "./program/invocation.ts";
import { runMainModule } from "./program/main-module.ts";
import { type Resources, startUp } from "./program/start-up.ts";
import { LIMIT, registers } from "./runtime/frames.ts";

export type { Resources };

/** The word in which another thread may store `INTERRUPT` or `CHECK_MEMORY`. */
export const signal: Int32Array = registers.subarray(LIMIT, LIMIT + 1);

/** Runs a program to its end, and gives its exit status or `INTERRUPTED`. */
export function run(invocation: Invocation, host: Host, resources: Resources): number {
  let status = 0;
  const error = failureOf(() => {
    startUp(python3Parts, invocation, host, resources);
    status = runMainModule(invocation);
  });
  return finish(error === undefined ? status : reportUncaught(error));
}
