/** Runs CPython's regression suite in Amphis, prints the score, and holds the list of known failures exactly. */
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { CPYTHON_VERSIONS, pythonFor } from "../support/cpython.js";
import { compareFailures, formatFailures, parseFailures, WHOLE_MODULE } from "./known-failures.js";
import { findReference, passedByCPython, runInAmphis } from "./verdicts.js";

const USAGE =
  "Usage: npm run conformance -- [--only TEXT]... [--update] [--verbose] [--python3 PATH] [--python2 PATH] [py3/MODULE...]";
const OPTIONS = {
  only: { type: "string", multiple: true, default: [""] },
  update: { type: "boolean" },
  verbose: { type: "boolean" },
  python3: { type: "string" },
  python2: { type: "string" },
};
const DIALECTS = { py2: "2.7", py3: "3.13" };
const MODULES = readFileSync(new URL("modules.txt", import.meta.url), "utf8").match(/\S+/g);
const KNOWN_FAILURES = new URL("known-failures.txt", import.meta.url);

/** These allow 1 to 50 ms, so on a busy machine they pass or fail by chance. */
const AGAINST_THE_CLOCK = /^(TimerfdTests\.|UtimeTests\.test_utime_current)/;

const dialectOf = (module) => DIALECTS[module.split("/")[0]];

function chooseModules(named, only) {
  const malformed = named.find((module) => !/^py[23]\/[\w.]+$/.test(module));
  if (malformed !== undefined) throw new Error(`"${malformed}" is not a name like py3/test_list.\n${USAGE}`);
  const modules = (named.length > 0 ? named : MODULES).filter((module) => only.some((text) => module.includes(text)));
  if (modules.length === 0) throw new Error(`No module's name contains "${only.join('" or "')}".`);
  return modules;
}

function requireReference(dialect, options) {
  const option = `python${dialect[0]}`;
  const command = options[option] ?? pythonFor(dialect);
  const reference = findReference(command, dialect);
  if (reference !== undefined) return reference;
  const version = CPYTHON_VERSIONS[dialect];
  throw new Error(
    `The tests are read from CPython ${version}, and ${command} is not that version with its "test" package.\n` +
      `Run "pyenv install ${version}", or name the interpreter with --${option}.`,
  );
}

async function measure(module, reference) {
  const name = module.split("/")[1];
  const wanted = (await passedByCPython(reference, name)).filter((test) => !AGAINST_THE_CLOCK.test(test));
  const { passed, reasons, importError } = await runInAmphis(reference, name);
  const failed = wanted.filter((test) => !passed.has(test));
  console.log(`${module}: ${wanted.length - failed.length} of ${wanted.length}`);
  const isAbsent = importError !== undefined && passed.size === 0;
  const explained = failed.map((test) => [test, reasons.get(test) ?? "It did not run."]);
  const failures = new Map(isAbsent ? [[WHOLE_MODULE, importError]] : explained);
  return { module, failures, total: wanted.length, passed: wanted.length - failed.length };
}

async function measureAll(modules, references) {
  const results = [];
  const waiting = modules.values();
  const lane = async () => {
    for (const module of waiting) results.push(await measure(module, references.get(dialectOf(module))));
  };
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
  return results;
}

function printScore(dialect, results) {
  const sum = (term) => results.reduce((total, result) => total + term(result), 0);
  const mean = (100 * sum(({ passed, total }) => passed / total)) / results.length;
  const tests = `${sum(({ passed }) => passed)} of ${sum(({ total }) => total)} tests`;
  console.log(`Python ${dialect}: ${mean.toFixed(1)}%, the mean of ${results.length} modules (${tests})`);
}

/** Whether the run agrees with the list, once that has been updated if asked. */
function holdKnownFailures(results, { update, verbose }) {
  const failing = new Map(results.map(({ module, failures }) => [module, [...failures.keys()]]));
  const { fixed, added, updated } = compareFailures(parseFailures(readFileSync(KNOWN_FAILURES, "utf8")), failing);
  for (const { module, test } of fixed) console.log(`Now passes: ${module} ${test}`);
  for (const { module, test } of added) {
    const reason = results.find((result) => result.module === module).failures.get(test);
    const lines = reason.trim().split("\n");
    console.log([`New failure: ${module} ${test}`, ...(verbose ? lines : lines.slice(-1))].join("\n    "));
  }
  if (update) writeFileSync(KNOWN_FAILURES, formatFailures(updated.filter(({ module }) => MODULES.includes(module))));
  return update || fixed.length + added.length === 0;
}

async function main() {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: OPTIONS });
  const modules = chooseModules(positionals, values.only);
  const dialects = [...new Set(modules.map(dialectOf))];
  const references = new Map(dialects.map((dialect) => [dialect, requireReference(dialect, values)]));
  const results = await measureAll(modules, references);
  const holds = holdKnownFailures(results, values);
  for (const dialect of dialects) {
    const ofDialect = results.filter(({ module }) => dialectOf(module) === dialect);
    printScore(dialect, ofDialect);
  }
  if (!holds) console.log("The run differs from known-failures.txt. If that is right, run it again with --update.");
  return holds ? 0 : 1;
}

process.exitCode = await main().catch((error) => {
  console.error(error.code?.startsWith?.("ERR_PARSE_ARGS") ? `${error.message}\n${USAGE}` : error.message);
  return 2;
});
