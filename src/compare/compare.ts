/**
 * Conducts a comparison.
 *
 * The program first runs plainly in each dialect, which decides whether it behaves the same. Only if it does not is it
 * run again with tracing on, to find out why.
 */
import type { Invocation } from "../program/invocation.ts";
import { errorText } from "../reports/phrases.ts";
import { evidenceOf } from "./evidence.ts";
import { syntaxDifference, unexplained } from "./outside.ts";
import type { Downfall, Evidence } from "./recording/testimony.ts";
import type { Behaviour, ByDialect, Comparison, Difference } from "./results.ts";
import type { Run } from "./running/run.ts";
import { type EngineSource, Runs } from "./running/runs.ts";
import type { World } from "./running/world.ts";

/** Why nothing could be compared, and what each dialect that is to blame raised. */
export interface Trouble {
  readonly reason: string;
  readonly downfalls: Partial<ByDialect<Downfall>>;
}

export interface Inquest {
  readonly comparison: Comparison;
  readonly runs: ByDialect<Run>;
  readonly evidence: Evidence | undefined;
}

/** The errors with which Amphis owns up to what it lacks. CPython would have gone on, so they prove nothing. */
const SHORTCOMING = /^(?:Import|ModuleNotFound|NotImplemented|OS|IO|System)?[Ee]rror: .*\bAmphis\b/;
const CANNOT_RUN = "Amphis cannot run all of the program";

function troubleIn({ "2.7": old, "3.13": current }: ByDialect<Run>): Trouble | undefined {
  const lacking = ({ downfall }: Run): Downfall | undefined =>
    downfall && SHORTCOMING.test(errorText(downfall)) ? downfall : undefined;
  if (lacking(old) || lacking(current))
    return { reason: CANNOT_RUN, downfalls: { "2.7": lacking(old), "3.13": lacking(current) } };
  if (old.hasStarted || current.hasStarted) return undefined;
  const downfalls = { "2.7": old.downfall, "3.13": current.downfall };
  return { reason: old.refusal ?? "the program is valid in neither dialect", downfalls };
}

function behaviourOf({ stdout, stderr, downfall, exitCode }: Run): Behaviour {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const error = downfall && { type: downfall.type, message: downfall.message, line: downfall.line ?? null };
  return { output: decoder.decode(stdout), errorOutput: decoder.decode(stderr), error: error ?? null, exitCode };
}

function findDifferences(runner: Runs, runs: ByDialect<Run>, evidence: Evidence): Difference[] {
  const ofSyntax = syntaxDifference(runs);
  if (ofSyntax !== undefined) return [ofSyntax];
  const { "2.7": old, "3.13": current } = runner.traced(runs);
  const found =
    old.trace && current.trace && old.trace.findCauses({ "2.7": old.trace, "3.13": current.trace }, evidence);
  return found?.length ? found : [unexplained(runs, evidence)];
}

export function compare(invocation: Invocation, world: World, engines: EngineSource): Inquest | Trouble {
  const runner = new Runs(invocation, world, engines);
  const runs = runner.plain();
  const { "2.7": old, "3.13": current } = runs;
  const trouble = troubleIn(runs);
  if (trouble !== undefined) return trouble;
  const evidence = evidenceOf(runs);
  const differences = evidence === undefined ? [] : findDifferences(runner, runs, evidence);
  const handled = differences.flatMap(({ values }) => Object.values(values)).find((value) => SHORTCOMING.test(value));
  if (handled !== undefined) return { reason: `${CANNOT_RUN}: ${handled}`, downfalls: {} };
  const comparison = {
    same: evidence === undefined,
    rewrites: current.rewrites,
    differences,
    runs: { "2.7": behaviourOf(old), "3.13": behaviourOf(current) },
  };
  return { comparison, runs, evidence };
}
