/**
 * Times `1 + 1` through the package, with fresh state each time, beside a bare Node's start.
 * Usage: sandbox.js [--peers], which times Monty and Pyodide too.
 */
import { spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { Interpreter, run, Session } from "amphis";
import { readOptions } from "./command-line.js";
import { importPeer, installPeers } from "./peers/install.js";
import { median } from "./statistics.js";

const GOAL = 0.02;
const PAUSE_MILLISECONDS = 50;

const options = readOptions({ peers: false });
if (options.peers) installPeers();

async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

async function medianTime(action, count, pause = 0) {
  const times = [];
  while (times.length < count) {
    if (pause > 0) await sleep(pause);
    times.push(await timed(action));
  }
  return median(times);
}

function expectTwo(value) {
  if (value !== 2) throw new Error(`1 + 1 gave ${value}`);
}

/** Each contender has a name, a number of runs, and a function that loads it and gives the action to time. */
const ours = [
  ["run", 500, () => async () => expectTwo((await run("1 + 1")).value)],
  ["run, with an import", 40, () => async () => expectTwo((await run("import sys\n1 + 1")).value)],
  [
    "session.run (keeps state)",
    500,
    (session = new Session()) =>
      async () =>
        expectTwo((await session.run("1 + 1")).value),
  ],
  [
    "interpreter.run (keeps state)",
    500,
    (python = new Interpreter()) =>
      () =>
        expectTwo(python.run("1 + 1").value),
  ],
];

async function monty() {
  const { Monty } = await importPeer("@pydantic/monty");
  return () => expectTwo(new Monty("1 + 1").run());
}

async function keptPyodide() {
  const pyodide = await (await importPeer("pyodide")).loadPyodide();
  return () => expectTwo(pyodide.runPython("1 + 1"));
}

const peers = [
  ["Monty (in process)", 500, monty],
  ["Pyodide (keeps state)", 500, keptPyodide],
  ["Pyodide, loaded anew", 3, () => async () => (await keptPyodide())()],
];

// Extra certificates slow Node's start, which would flatter the share.
const bare = await medianTime(() => spawnSync(process.execPath, ["-e", "0"], { env: {} }), 15);
const rows = {};
for (const [name, count, load] of options.peers ? [...ours, ...peers] : ours) {
  let action;
  const first = await timed(async () => {
    action = await load();
    await action();
  });
  const together = await medianTime(action, count);
  const spaced = await medianTime(action, Math.min(count, 40), PAUSE_MILLISECONDS);
  const figures = {
    "first, ms": first,
    "back to back, ms": together,
    "spaced, ms": spaced,
    "% of a start": (100 * together) / bare,
  };
  rows[name] = Object.fromEntries(
    Object.entries(figures).map(([title, figure]) => [title, Number(figure.toPrecision(3))]),
  );
}
console.table(rows);
console.log(`A bare Node starts in ${bare.toFixed(1)} ms. The goal for run is under ${GOAL * 100}% of that.`);
process.exitCode = rows.run["% of a start"] < GOAL * 100 ? 0 : 1;
