import { scriptFor } from "./exchange.ts";
import type { RunOptions, RunResult } from "./options.ts";
import { orderFor, performInPool } from "./sandbox/pool.ts";
import { checkOptions, SANDBOX_OPTIONS, STREAM_OPTIONS } from "./validation.ts";

/**
 * Runs a program in the sandbox, with fresh state.
 *
 * Rejects with a `PythonError` if it raises, with a `LimitError` if it passes a limit, and with the signal's reason if
 * it is aborted.
 */
export async function run(source: string, options: RunOptions = {}): Promise<RunResult> {
  checkOptions(options, ["dialect", "globals", "filename", ...STREAM_OPTIONS, ...SANDBOX_OPTIONS]);
  const { script, options: all } = scriptFor(source, options);
  const order = orderFor({ work: { kind: "run", script }, options: all }, options);
  const { value, stdout, stderr, files } = await performInPool(order);
  return { value, stdout, stderr, files };
}
