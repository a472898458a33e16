/**
 * Confirms the `# expect:` comments of test programs against a real CPython 3.13, or with `--record` writes them.
 * Usage: confirm-expectations.js [--record] [FILE...]. Set PYTHON if the interpreter is not pyenv's 3.13.0.
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, parseArgs } from "node:util";
import {
  expectedLines,
  listPrograms,
  printedLines,
  TESTS_FOLDER,
  withoutExpectations,
} from "../tests/support/expectations.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { record: { type: "boolean" } } });
const python =
  process.env.PYTHON ??
  join(execFileSync("pyenv", ["root"], { encoding: "utf8" }).trim(), "versions/3.13.0/bin/python");
const ATTRIBUTE_OUTPUT = fileURLToPath(new URL("attribute-output.py", import.meta.url));

function runInScratchFolder(source, script) {
  const cwd = mkdtempSync(join(tmpdir(), "amphis-"));
  try {
    writeFileSync(join(cwd, "main.py"), source);
    return execFileSync(python, ["-X", "utf8", script], { cwd, encoding: "utf8", input: "", stdio: "pipe" });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function annotate(source) {
  const printed = JSON.parse(runInScratchFolder(source, ATTRIBUTE_OUTPUT));
  const lines = source.split("\n").map((line, index) => {
    const comments = printed.filter(([at]) => at === index + 1).map(([, text]) => `# expect: ${text}`.trimEnd());
    const fitsBeside = comments.length === 1 && !/^\s/.test(line) && line.length + comments[0].length < 119;
    return [line, ...comments].join(fitsBeside ? "  " : "\n");
  });
  return lines.join("\n");
}

function holds(path) {
  if (values.record) writeFileSync(path, annotate(withoutExpectations(readFileSync(path, "utf8"))));
  const source = readFileSync(path, "utf8");
  return isDeepStrictEqual(printedLines(runInScratchFolder(source, "main.py")), expectedLines(source));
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
