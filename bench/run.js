/**
 * Times each benchmark as a whole process, with its peak memory, beside CPython if there is one.
 * Usage: run.js [--suite FOLDER] [--only TEXT] [--runs N] [--dialect 2|3] [--python COMMAND] [--explain]
 */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { median } from "./median.js";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

const { values: options } = parseArgs({
  options: {
    suite: { type: "string", default: "programs" },
    only: { type: "string", default: "" },
    runs: { type: "string", default: "3" },
    dialect: { type: "string", default: "3" },
    python: { type: "string", default: "python3" },
    explain: { type: "boolean", default: false },
  },
});

const NODE = [process.execPath, "--require", beside("report-memory.cjs")];
const AMPHIS = [...NODE, beside("../bin/amphis.js"), ...(options.explain ? ["explain"] : []), `-${options.dialect}`];
const CPYTHON = [options.python, beside("report-memory.py")];
// Extra certificates slow Node's start, and nothing here uses the network.
const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Both reporters write the peak in kilobytes as the last line of standard error. */
function runOnce([command, ...args]) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", env: environment });
  const seconds = (performance.now() - start) / 1000;
  return status === 0 ? { seconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024, stdout } : undefined;
}

/** The commands take turns, so that a noisy machine slows them alike. */
function measure(commands) {
  const rounds = Array.from({ length: Number(options.runs) }, () => commands.map(runOnce));
  return commands.map((_, index) => {
    const runs = rounds.map((round) => round[index]);
    if (runs.includes(undefined)) return undefined;
    const [seconds, megabytes] = ["seconds", "megabytes"].map((key) => median(runs.map((run) => run[key])));
    return { seconds, megabytes, stdout: runs[0].stdout };
  });
}

const describe = (result) =>
  result ? [`${result.seconds.toFixed(2)} s`, `${result.megabytes.toFixed(0)} MB`] : ["-", "-"];
const printRow = (name, cells) => console.log(name.padEnd(20) + cells.map((cell) => cell.padStart(11)).join(""));

const [bareNode, startUp] = measure([
  [...NODE, "-e", "0"],
  [...AMPHIS, "-c", "pass"],
]);
printRow("", ["Amphis", "", "CPython", "", "speed", "allowed"]);
printRow("(bare Node)", describe(bareNode));
printRow("(start-up)", describe(startUp));
const ratios = [];
const files = readdirSync(beside(options.suite)).filter((name) => name.endsWith(".py") && name.includes(options.only));
for (const file of files) {
  const [ours, theirs] = measure([AMPHIS, CPYTHON].map((command) => [...command, beside(`${options.suite}/${file}`)]));
  const cells = [...describe(ours), ...describe(theirs)];
  if (ours === undefined || (theirs !== undefined && ours.stdout !== theirs.stdout)) {
    cells.push("FAILED");
    process.exitCode = 1;
  } else if (theirs !== undefined) {
    ratios.push(theirs.seconds / ours.seconds);
    cells.push(`${ratios.at(-1).toFixed(2)}x`, `${(3 * theirs.megabytes + bareNode.megabytes).toFixed(0)} MB`);
  }
  printRow(file.replace(".py", ""), cells);
}
if (ratios.length > 0) {
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  printRow("geometric mean", ["", "", "", "", `${mean.toFixed(2)}x`]);
}
