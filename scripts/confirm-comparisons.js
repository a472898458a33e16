/**
 * Confirms the programs in `tests/compare/programs` against the real CPython 2.7 and 3.13: that they behave the same
 * there, or differently, as the tests say. 3.13 is given the rewritten source.
 * Usage: confirm-comparisons.js [TEXT], for the programs whose names have that text.
 */

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { listCases } from "../tests/compare/cases.js";
import { pythonFor } from "../tests/support/cpython.js";
import { inTemporaryFolder } from "../tests/support/folders.js";
import { bundle } from "./bundle.js";
import { ROOT } from "./output.js";

const rewriter = await bundle("src/compare/rewriting/rewrite.ts", { format: "esm" });
const { rewrite } = await import(`data:text/javascript,${encodeURIComponent(rewriter)}`);
const PYTHONS = { 2.7: pythonFor("2.7"), 3.13: pythonFor("3.13") };
const SUPPORT = readFileSync(join(ROOT, "lib/python3/_rewritten.py"), "utf8");
const SITE = `${SUPPORT}\nimport atexit\natexit.register(end_line)\n`;
const ENDLESS_MILLISECONDS = 10_000;

/** Its output, its status, and the files that it left. */
function behaviour(dialect, source, stdin) {
  const rewritten = dialect === "3.13" ? rewrite(source)?.text : undefined;
  const files = rewritten === undefined ? { "main.py": source } : { "main.py": rewritten, "sitecustomize.py": SITE };
  return inTemporaryFolder(files, (folder) => {
    const cwd = join(folder, "work");
    mkdirSync(cwd);
    const env = { ...process.env, PYTHONPATH: folder, PYTHONIOENCODING: "utf-8" };
    // The output goes to a file, since the rewritten `print` goes by the size of its stream.
    const command = ["-c", 'exec "$0" ../main.py > ../output', PYTHONS[dialect]];
    const { status } = spawnSync("sh", command, { cwd, env, input: stdin, timeout: ENDLESS_MILLISECONDS });
    const paths = [join(folder, "output"), ...readdirSync(cwd).map((name) => join(cwd, name))];
    return JSON.stringify([status, ...paths.map((path) => readFileSync(path, "latin1"))]);
  });
}

const cases = listCases().filter(({ name }) => name.includes(process.argv[2] ?? ""));
const counts = { confirmed: 0, varying: 0 };
for (const { name, source, stdin, causes } of cases) {
  const [old, current] = [behaviour("2.7", source, stdin), behaviour("3.13", source, stdin)];
  if ((old === current) === (causes.length === 0)) counts.confirmed++;
  else if (current !== behaviour("3.13", source, stdin)) counts.varying++;
  else console.error(`${name}: in CPython it behaves ${old === current ? "the same" : "differently"}`);
}
console.log(`${counts.confirmed} of ${cases.length} programs confirmed, and ${counts.varying} vary from run to run`);
process.exitCode = counts.confirmed + counts.varying === cases.length ? 0 : 1;
