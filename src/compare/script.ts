/** The entry of the script `compare/script.js`. It stands outside both interpreters, and is loaded only when wanted. */

import { bareFailure } from "../embedding/bare-failure.ts";
import type { Failure } from "../embedding/tasks.ts";
import type { Host } from "../hosts/host.ts";
import type { Invocation } from "../program/invocation.ts";
import { errorText, misplaced } from "../reports/phrases.ts";
import { styleFor, writeAll } from "../reports/streams.ts";
import { visible } from "../reports/style.ts";
import { compare, type Trouble } from "./compare.ts";
import { reportText } from "./report.ts";
import type { Comparison } from "./results.ts";
import type { EngineSource } from "./running/runs.ts";
import { type Oversight, World } from "./running/world.ts";

/** As with `diff`. */
const STATUS = { same: 0, different: 1, trouble: 2 };

function complaintOf({ reason, downfalls }: Trouble): string {
  const reasons = Object.entries(downfalls).flatMap(([dialect, downfall]) =>
    downfall ? `  ${dialect}, line ${downfall.lineInFile}: ${visible(errorText(downfall))}\n` : [],
  );
  return `amphis: ${visible(reason)}\n${reasons.join("")}`;
}

/** `amphis compare`. Gives the exit status. */
export function runCommand(
  invocation: Invocation,
  host: Host,
  engines: EngineSource,
  isOutOfMemory: () => boolean,
): number {
  const { program, args = [], compares } = invocation;
  const name = program.kind === "file" ? program.path : "<string>";
  // Someone who is to type the input has to see the question.
  const showPrompt = (printed: Uint8Array): void => {
    if (host.isTerminal(0)) writeAll(host, 2, new TextDecoder().decode(printed));
  };
  const outcome = compare(invocation, new World(host, { isOutOfMemory, showPrompt }), engines);
  if ("downfalls" in outcome) {
    writeAll(host, 2, complaintOf(outcome));
    return STATUS.trouble;
  }
  const remarks = args.includes("--json") ? [misplaced("--json", "compare")] : [];
  const { comparison } = outcome;
  const report = compares?.asJson
    ? `${JSON.stringify(comparison)}\n`
    : reportText(outcome, name, styleFor(host, 1), remarks);
  writeAll(host, 1, report);
  return comparison.same ? STATUS.same : STATUS.different;
}

/** The package's `compare`. Trouble is given as the exception that shows it. */
export function serveRequest(
  invocation: Invocation,
  host: Host,
  engines: EngineSource,
  oversight: Oversight,
): { comparison: Comparison } | { failure: Failure } {
  const outcome = compare(invocation, new World(host, oversight), engines);
  if (!("downfalls" in outcome)) return { comparison: outcome.comparison };
  const { reason, downfalls } = outcome;
  return { failure: downfalls["3.13"] ?? downfalls["2.7"] ?? bareFailure("NotImplementedError", reason) };
}
