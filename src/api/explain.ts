import type { Explanation } from "../explain/results.ts";
import { scriptFor } from "./exchange.ts";
import type { ExplainOptions } from "./options.ts";
import { orderFor, performInPool } from "./sandbox/pool.ts";
import { checkOptions, SANDBOX_OPTIONS, STREAM_OPTIONS } from "./validation.ts";

/**
 * Runs a program in the sandbox with tracing on, and says why it did what it did.
 *
 * An exception in the program is part of the answer. It rejects only at a limit, or if it is aborted.
 */
export async function explain(source: string, options: ExplainOptions = {}): Promise<Explanation> {
  checkOptions(options, ["dialect", "filename", "line", "timeline", ...STREAM_OPTIONS, ...SANDBOX_OPTIONS]);
  const { script, options: all } = scriptFor(source, options);
  const { line = "last", timeline = false } = options;
  const work = { kind: "explain", script, options: { line }, hasTimeline: timeline } as const;
  const { stdout, result } = await performInPool(orderFor({ work, options: all }, options));
  if (!("diagnosis" in result)) throw new Error("the sandbox gave no explanation");
  return { output: stdout, ...result.diagnosis };
}
