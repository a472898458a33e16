/**
 * Times each benchmark as a whole process, with its peak memory, beside CPython if there is one.
 * Usage: run.js [--suite FOLDER] [--only TEXT] [--runs N] [--dialect 2|3] [--python COMMAND] [--explain]
 */
import { printRow, readOptions, timeAndMemory } from "./command-line.js";
import { AMPHIS, inBench, measure, programsIn, REPORTING_NODE } from "./measure.js";
import { geometricMean } from "./statistics.js";

const options = readOptions({ suite: "programs", only: "", runs: 3, dialect: "3", python: "python3", explain: false });
const amphis = [...REPORTING_NODE, AMPHIS, ...(options.explain ? ["explain"] : []), `-${options.dialect}`];
const cpython = [options.python, inBench("report-memory.py")];

const [bareNode] = measure([[...REPORTING_NODE, "-e", "0"]], options);
const [startUp] = measure([[...amphis, "-c", "pass"]], options);
printRow("", ["Amphis", "", "CPython", "", "speed", "allowed"]);
printRow("(bare Node)", timeAndMemory(bareNode));
printRow("(start-up)", timeAndMemory(startUp));

const ratios = [];
for (const { name, path } of programsIn(options.suite, options.only)) {
  const commands = [amphis, cpython].map((command) => [...command, path]);
  const [ours, theirs] = measure(commands, options);
  const cells = [...timeAndMemory(ours), ...timeAndMemory(theirs)];
  if (ours.failure || (!theirs.failure && ours.stdout !== theirs.stdout)) {
    cells.push("FAILED");
    process.exitCode = 1;
  } else if (!theirs.failure) {
    ratios.push(theirs.seconds / ours.seconds);
    cells.push(`${ratios.at(-1).toFixed(2)}x`, `${(3 * theirs.megabytes + bareNode.megabytes).toFixed(0)} MB`);
  }
  printRow(name, cells);
}
if (ratios.length > 0) printRow("geometric mean", ["", "", "", "", `${geometricMean(ratios).toFixed(2)}x`]);
