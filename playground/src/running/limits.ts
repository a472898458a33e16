import { LimitError, type Limits } from "amphis";

const OUTPUT_MB = 20;

/** There is no limit on time, since there is Stop. */
export const LIMITS = { seconds: Infinity, memoryMB: 128, outputBytes: OUTPUT_MB * 1e6 } satisfies Limits;

/** Why a run came to no end of its own, in words for the person who started it. */
export function describeTrouble(error: unknown, signal: AbortSignal): string {
  if (signal.aborted) return "Stopped.";
  if (error instanceof LimitError && error.limit === "outputBytes") {
    return `Stopped, because it printed more than ${OUTPUT_MB} MB.`;
  }
  if (error instanceof LimitError) return `Stopped, because it needed more than ${LIMITS.memoryMB} MB of memory.`;
  return `Python could not go on: ${error instanceof Error ? error.message : "the cause is unknown"}.`;
}
