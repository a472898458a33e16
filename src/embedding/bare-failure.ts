import type { Failure } from "./tasks.ts";

/** A failure that Amphis reports on its own account, so that it has no frames. */
export function bareFailure(type: string, message: string): Failure {
  return { type, message, traceback: `${type}: ${message}\n`, frames: [], exitCode: 1 };
}
