import type { Comparison } from "../compare/results.ts";
import { scriptFor } from "./exchange.ts";
import type { CompareOptions } from "./options.ts";
import { orderFor, performInPool } from "./sandbox/pool.ts";
import { checkOptions, SANDBOX_OPTIONS, STREAM_OPTIONS } from "./validation.ts";

/**
 * Runs a program in the sandbox as 2.7 and as 3.13, and says where the two part and why.
 *
 * An exception in the program is part of the answer. It rejects with a `PythonError` if the source is valid in neither
 * dialect, at a limit, and if it is aborted.
 */
export async function compare(source: string, options: CompareOptions = {}): Promise<Comparison> {
  checkOptions(options, ["filename", ...STREAM_OPTIONS, ...SANDBOX_OPTIONS]);
  const { script, options: all } = scriptFor(source, options);
  const { result } = await performInPool(orderFor({ work: { kind: "compare", script }, options: all }, options));
  if (!("comparison" in result)) throw new Error("the sandbox gave no comparison");
  return result.comparison;
}
