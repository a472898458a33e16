/**
 * Confirms the `# expect:` comments of test programs against the real CPython, or with `--record` writes them.
 * Usage: confirm-expectations.js [--record] [FILE...]. PYTHON3 and PYTHON2 replace pyenv's 3.13.0 and 2.7.18.
 */

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { pythonFor, pythonWithNumpy } from "../tests/support/cpython.js";
import {
  dialectOf,
  expectedLines,
  listPrograms,
  printedLines,
  TESTS_FOLDER,
  withoutExpectations,
} from "../tests/support/expectations.js";
import { inTemporaryFolder } from "../tests/support/folders.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { record: { type: "boolean" } } });
const ATTRIBUTE_OUTPUT = fileURLToPath(new URL("attribute-output.py", import.meta.url));

function runInScratchFolder(source, dialect, script) {
  const python = /^import numpy/m.test(source) ? pythonWithNumpy() : pythonFor(dialect);
  const env = { ...process.env, PYTHONIOENCODING: "utf-8", PYTHONUTF8: "1" };
  return inTemporaryFolder({ "main.py": source }, (cwd) =>
    execFileSync(python, [script], { cwd, env, encoding: "utf8", input: "", stdio: "pipe" }),
  );
}

function annotate(source, dialect) {
  const printed = JSON.parse(runInScratchFolder(source, dialect, ATTRIBUTE_OUTPUT));
  const lines = source.split("\n").map((line, index) => {
    const comments = printed.filter(([at]) => at === index + 1).map(([, text]) => `# expect: ${text}`.trimEnd());
    const fitsBeside = comments.length === 1 && !/^\s/.test(line) && line.length + comments[0].length < 119;
    return [line, ...comments].join(fitsBeside ? "  " : "\n");
  });
  return lines.join("\n");
}

function holds(path) {
  if (values.record) writeFileSync(path, annotate(withoutExpectations(readFileSync(path, "utf8")), dialectOf(path)));
  const source = readFileSync(path, "utf8");
  return isDeepStrictEqual(printedLines(runInScratchFolder(source, dialectOf(path), "main.py")), expectedLines(source));
}

const paths = positionals.length > 0 ? positionals : listPrograms().map((name) => join(TESTS_FOLDER, name));
let confirmed = 0;
for (const path of paths) {
  try {
    if (holds(path)) confirmed++;
    else console.error(`${path}: CPython prints something else`);
  } catch (error) {
    console.error(`${path}: ${error.stderr ?? error.message}`);
  }
}
console.log(`${confirmed} of ${paths.length} programs confirmed`);
process.exitCode = confirmed === paths.length ? 0 : 1;
