/**
 * Runs many programs through the sandbox, one in ten of them hostile. Fails on any wrong answer, or if the host grows.
 * Usage: soak.js [--runs N]
 */
import { availableParallelism } from "node:os";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { isDeepStrictEqual } from "node:util";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { run } from "amphis";
import { ENDLESS, ESCAPING, FLOODING, GROWING } from "../tests/api/hostile-programs.js";
import { readOptions } from "./command-line.js";

const RUNS = readOptions({ runs: 10_000 }).runs;
const REPORTS = 10;
const MAX_GROWTH_MEGABYTES = 5;
/** Far more than any program here needs. */
const seconds = 60;

const hostile = [
  ...Object.values(ENDLESS).map((source) => [source, { seconds: 0.05 }, "seconds"]),
  ...Object.values(GROWING).map((source) => [source, { seconds, memoryMB: 32 }, "memoryMB"]),
  ...Object.values(FLOODING).map((source) => [source, { seconds, outputBytes: 5000 }, "outputBytes"]),
  ...Object.values(ESCAPING).map(([source, type]) => [source, { seconds }, type]),
];

/** Each has the value that it must give for `n`. Some leave things behind, which the others would notice. */
const honest = [
  ["n + 1", (n) => n + 1],
  ["sum(range(n % 100))", (n) => ((n % 100) ** 2 - (n % 100)) / 2],
  ["{'text': str(n), 'length': len([n])}", (n) => ({ text: `${n}`, length: 1 })],
  ["double(n)", (n) => 2 * n],
  ["import math\nwas, math.pi = math.pi, n\nwas", () => Math.PI],
  ["class Fresh(int): pass\n[c.__name__ for c in int.__subclasses__()].count('Fresh')", () => 1],
  ["2 ** 64 + n", (n) => 2n ** 64n + BigInt(n)],
];

const double = async (n) => 2 * n;

async function isRight(n) {
  if (n % 10 === 9) {
    const [source, limits, expected] = hostile[Math.floor(n / 10) % hostile.length];
    const ending = await run(source, { limits }).catch((error) => error);
    return (ending.limit ?? ending.type) === expected || console.error(`${source}\ngave`, ending);
  }
  const [source, valueFor] = honest[n % honest.length];
  const dialect = n % 13 === 0 ? "2.7" : "3.13";
  const ending = await run(source, { dialect, globals: { n, double }, limits: { seconds } }).catch((error) => error);
  return isDeepStrictEqual(ending.value, valueFor(n)) || console.error(`${source}\ngave`, ending);
}

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

function megabytesInUse() {
  collectGarbage();
  const { heapUsed, external, rss } = process.memoryUsage();
  return { held: (heapUsed + external) / 2 ** 20, resident: rss / 2 ** 20 };
}

const delay = monitorEventLoopDelay();
const held = [];
let [next, wrong] = [0, 0];
delay.enable();
for (let report = 1; report <= REPORTS; report++) {
  const work = async () => {
    while (next < (RUNS * report) / REPORTS) if (!(await isRight(next++))) wrong++;
  };
  await Promise.all(Array.from({ length: 2 * availableParallelism() }, work));
  const use = megabytesInUse();
  held.push(use.held);
  console.log(
    `${next} runs, ${wrong} wrong; the host holds ${use.held.toFixed(1)} MB of ${use.resident.toFixed(0)} MB`,
  );
}
const growth = held.at(-1) - held[0];
console.log(
  `It grew by ${growth.toFixed(1)} MB. Its event loop was held up for at most ${(delay.max / 1e6).toFixed(0)} ms.`,
);
process.exitCode = wrong === 0 && growth < MAX_GROWTH_MEGABYTES ? 0 : 1;
