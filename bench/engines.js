/**
 * Prints a Markdown table of Amphis beside other engines: speed on `programs`, start-up and size. Each benchmark's own
 * figures go to standard error.
 * Usage: engines.js [--engines NAME,...] [--only TEXT] [--runs N] [--seconds N] [--python COMMAND] [--no-speed]
 */
import { readOptions, refuse } from "./command-line.js";
import { cpythonAt, ENGINES } from "./engine-list.js";
import { inBench, measure, programsIn } from "./measure.js";
import { geometricMean } from "./statistics.js";

const START_UP_RUNS = 15;

const options = readOptions({
  engines: Object.keys(ENGINES).join(","),
  only: "",
  runs: 3,
  seconds: 60,
  python: "python3",
  "no-speed": false,
});

function chosenEngines() {
  const names = options.engines.split(",").filter((name) => name !== "cpython");
  const unknown = names.find((name) => !Object.hasOwn(ENGINES, name));
  if (unknown !== undefined) refuse(`There is no engine '${unknown}'. There are ${Object.keys(ENGINES).join(", ")}.`);
  return [cpythonAt(options.python), ...names.map((name) => ENGINES[name]())];
}

/** Runs a program on each engine. It has failed wherever it does not print what it does on the first, CPython. */
function runEverywhere(engines, path, runs) {
  const commands = engines.map(({ command }) => [...command, path]);
  const results = measure(commands, { runs, seconds: options.seconds });
  if (results[0].failure) refuse(`${options.python} could not run ${path}: ${results[0].failure}`);
  return results.map((result) =>
    result.failure || result.stdout === results[0].stdout ? result : { failure: "wrong output" },
  );
}

const asMultiple = (ratio) => `${ratio.toFixed(ratio < 0.1 ? 3 : 2)}×`;

/** For each engine, its speed as a multiple of CPython's on each program that it finished. */
function measureSpeeds(engines, programs) {
  const speeds = engines.map(() => []);
  for (const { name, path } of programs) {
    const results = runEverywhere(engines, path, options.runs);
    for (const [index, { failure, seconds }] of results.entries()) {
      if (!failure) speeds[index].push(results[0].seconds / seconds);
      const outcome = failure ?? `${seconds.toFixed(3)} s  ${asMultiple(speeds[index].at(-1))}`;
      console.error(`${name.padEnd(16)}${engines[index].title.padEnd(24)}${outcome}`);
    }
  }
  return speeds;
}

function speedColumns(engines) {
  const programs = programsIn("programs", options.only);
  const speeds = measureSpeeds(engines, programs);
  const whereAny = (describe) => speeds.map((ratios) => (ratios.length > 0 ? describe(ratios) : "-"));
  return {
    Speed: whereAny((ratios) => asMultiple(geometricMean(ratios))),
    Finished: speeds.map((ratios) => `${ratios.length} of ${programs.length}`),
    Range: whereAny((ratios) => `${asMultiple(Math.min(...ratios))} to ${asMultiple(Math.max(...ratios))}`),
  };
}

function startUpColumn(engines) {
  const results = runEverywhere(engines, inBench("start-up.py"), START_UP_RUNS);
  return results.map(({ failure, seconds }) => failure ?? `${(1000 * seconds).toFixed(0)} ms`);
}

function printTable(columns) {
  const padded = Object.entries(columns).map(([title, cells]) => {
    const width = Math.max(...[title, ...cells].map((cell) => cell.length));
    return [title, "-".repeat(width), ...cells].map((cell) => cell.padEnd(width));
  });
  for (const row of padded[0].keys()) console.log(`| ${padded.map((cells) => cells[row]).join(" | ")} |`);
}

const engines = chosenEngines();
printTable({
  Engine: engines.map(({ title }) => title),
  ...(options["no-speed"] ? {} : speedColumns(engines)),
  "Start-up": startUpColumn(engines),
  Size: engines.map(({ size }) => `${Math.round(size / 1000).toLocaleString("en")} kB`),
  "The size counts": engines.map(({ counted }) => counted),
});
