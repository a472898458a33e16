import type { Outcome } from "../host.ts";

/** Runs a call of Node's, and turns what it throws into a failure. */
export function outcomeOf<Result>(action: () => Result): Outcome<Result> {
  try {
    return action();
  } catch (thrown) {
    if (!(thrown instanceof Error && "code" in thrown && typeof thrown.code === "string")) throw thrown;
    return { failure: thrown.code.startsWith("ERR_") ? "EINVAL" : thrown.code };
  }
}

/** Like `outcomeOf`, for a call that gives nothing. */
export function effectOf(action: () => unknown): Outcome {
  return outcomeOf(() => void action());
}
