/** Finds the benchmarks, and times commands as whole processes. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { median } from "./statistics.js";

export const inBench = (path) => fileURLToPath(new URL(path, import.meta.url));

export const AMPHIS = inBench("../bin/amphis.js");
/** Node, made to write its peak memory in kilobytes as the last line of standard error. */
export const REPORTING_NODE = [process.execPath, "--require", inBench("report-memory.cjs")];

// Extra certificates slow Node's start, and nothing here uses the network.
const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** The programs in a folder of `bench` whose names contain `text`. */
export function programsIn(suite, text = "") {
  return readdirSync(inBench(suite))
    .filter((file) => file.endsWith(".py") && file.includes(text))
    .map((file) => ({ name: file.replace(/\.py$/, ""), path: inBench(`${suite}/${file}`) }));
}

function runOnce([command, ...args], limit) {
  const start = performance.now();
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, {
    encoding: "utf8",
    env: environment,
    timeout: limit && 1000 * limit,
    killSignal: "SIGKILL",
  });
  const seconds = (performance.now() - start) / 1000;
  if (error !== undefined) return { failure: error.code === "ETIMEDOUT" ? `over ${limit} s` : error.message };
  const lastLine = stderr.trim().split("\n").at(-1);
  if (status !== 0) return { failure: `${signal ?? `status ${status}`}: ${lastLine}` };
  return { seconds, megabytes: Number(lastLine) / 1024, stdout };
}

function summarise(runs) {
  const medianOf = (key) => median(runs.map((run) => run[key]));
  const failed = runs.find((run) => run.failure);
  return failed ?? { seconds: medianOf("seconds"), megabytes: medianOf("megabytes"), stdout: runs[0].stdout };
}

/**
 * Gives each command's median `seconds` and its `stdout`, with its `megabytes` if it reports them, or else the reason
 * for its `failure`. The commands take turns, so that a noisy machine slows them alike.
 */
export function measure(commands, { runs, seconds }) {
  const results = commands.map(() => []);
  for (let round = 0; round < runs; round++) {
    for (const [index, command] of commands.entries()) {
      if (!results[index].at(-1)?.failure) results[index].push(runOnce(command, seconds));
    }
  }
  return results.map(summarise);
}
