/**
 * Runs each program of `applications` and `growth` at its normal size and at ten times the work, and fails if its time
 * or its peak memory grows clearly faster than that. Each program takes the multiple as its argument.
 * Usage: scaling.js [--only TEXT] [--factor N] [--runs N] [--seconds N] [--dialect 2|3]
 */
import { printRow, readOptions, refuse, timeAndMemory } from "./command-line.js";
import { AMPHIS, measure, programsIn, REPORTING_NODE } from "./measure.js";

/** How much faster than the work each may grow. Time has more room, as larger data misses the processor's caches. */
const SLACK = { seconds: 2, megabytes: 1.25 };

const options = readOptions({ only: "", factor: 10, runs: 1, seconds: 300, dialect: "3" });
if (!Number.isInteger(options.factor)) refuse("--factor takes a whole number.");

function judge(normal, large) {
  const failure = normal.failure ?? large.failure;
  if (failure) return { ratios: ["-", "-"], failure };
  const ratioOf = (key) => large[key] / normal[key];
  const isTooSteep = Object.entries(SLACK).some(([key, slack]) => ratioOf(key) > slack * options.factor);
  const ratios = Object.keys(SLACK).map((key) => `${ratioOf(key).toFixed(1)}x`);
  return { ratios, failure: isTooSteep ? "it grows faster than the work" : undefined };
}

printRow("", ["normal", "", `${options.factor} times`, "", "time", "memory"]);
for (const { name, path } of ["applications", "growth"].flatMap((suite) => programsIn(suite, options.only))) {
  const commandFor = (size) => [...REPORTING_NODE, AMPHIS, `-${options.dialect}`, path, String(size)];
  const [normal, large] = measure([1, options.factor].map(commandFor), options);
  const { ratios, failure } = judge(normal, large);
  printRow(name, [...timeAndMemory(normal), ...timeAndMemory(large), ...ratios, failure ? `FAILED: ${failure}` : ""]);
  if (failure) process.exitCode = 1;
}
