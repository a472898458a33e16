/** What every engine does. Each dialect has an entry that calls this, and each instance of its bundle is one interpreter. */
import "./runtime/operators/slots.ts";
import "./runtime/calls/construct.ts";
import "./runtime/dict-subclass.ts";
import type { Summons, Testimony, WitnessHost } from "./compare/recording/testimony.ts";
import type { Dialect } from "./dialects/dialect.ts";
import type { Guest } from "./embedding/tasks.ts";
import type { Host } from "./hosts/host.ts";
import { offerExplanation } from "./program/advice.ts";
import { failureOf, finish, reportUncaught } from "./program/ending.ts";
import type { Invocation } from "./program/invocation.ts";
import { prepareMainModule, runMainModule } from "./program/main-module.ts";
import { type Resources, startUp } from "./program/start-up.ts";
import { runWithPrompt } from "./prompt/session.ts";
import { loadNow } from "./runtime/chunks.ts";
import type { PyException } from "./runtime/exceptions/exception.ts";
import { LIMIT, registers } from "./runtime/frames.ts";

export type { Resources };

export interface Engine {
  /** The word in which another thread may store `INTERRUPT` or `CHECK_MEMORY`. */
  readonly signal: Int32Array;
  /** Runs a program to its end, and gives its exit status or `INTERRUPTED`. */
  run(invocation: Invocation, host: Host, resources: Resources): number;
  /** In place of `run`: starts the interpreter, and leaves it waiting for a JavaScript program's tasks. */
  embed(host: Host, resources: Resources): Guest;
  /** In place of `run`: one of the runs of a comparison. */
  witness(summons: Summons, host: WitnessHost, resources: Resources): Testimony;
}

export function engineFor(dialect: Dialect, makeGuest: () => Guest): Engine {
  const signal = registers.subarray(LIMIT, LIMIT + 1);
  return {
    signal,
    run(invocation, host, resources): number {
      const { explains } = invocation;
      let status = 0;
      let explain: ((error?: PyException) => void) | undefined;
      const error = failureOf(() => {
        startUp(dialect, invocation, host, resources);
        const main = prepareMainModule(invocation);
        explain = explains && loadNow(import("./explain/command.ts")).startCommand(invocation, explains, host);
        status = invocation.prompts ? runWithPrompt(main, invocation) : runMainModule(main, invocation.program);
      });
      if (error !== undefined) {
        status = reportUncaught(error);
        offerExplanation(error, invocation);
      }
      status = finish(status);
      explain?.(error);
      return status;
    },
    embed(host, resources): Guest {
      const invocation: Invocation = { program: { kind: "command", source: "" }, unbuffered: true };
      startUp(dialect, invocation, host, resources);
      prepareMainModule(invocation);
      return makeGuest();
    },
    witness(summons, host, resources): Testimony {
      startUp(dialect, summons.invocation, host, resources);
      return loadNow(import("./compare/recording/witness.ts")).witness(summons, host, signal);
    },
  };
}
