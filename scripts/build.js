/**
 * Builds everything that runs into `dist`.
 *
 * `--quick` does not compile the library ahead of time, which is most of the work after a change to the compiler.
 * `--readable` keeps the engine's names, for a profiler or a debugger.
 */

import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildEastAsian } from "./build-east-asian.js";
import { buildLibrary } from "./build-library.js";
import { buildUnicode } from "./build-unicode.js";
import { bundle, fingerprintOf } from "./bundle.js";
import { BUILD_STAMP, DIST, ROOT, writeOutput } from "./output.js";
import { Precompilation } from "./precompile-library.js";

const isQuick = process.argv.includes("--quick");
const isReadable = process.argv.includes("--readable");

/**
 * The engine is one function, so that each call of it makes an interpreter that shares nothing with any other.
 * Its first line is a fingerprint, which ties V8's code cache to this very text.
 */
async function bundleEngine(entry, compiledFolder) {
  const define = { COMPILED_FOLDER: JSON.stringify(compiledFolder) };
  const minifying = isReadable ? { minifyWhitespace: true } : { minify: true };
  const body = await bundle(entry, { platform: "neutral", ...minifying, lineLimit: 200, define });
  const fingerprint = fingerprintOf(body);
  return `//${fingerprint}\n(function (module) {\n"use strict";\n${body}return module.exports;\n})`;
}

async function buildScripts(library) {
  const precompilation = await Precompilation.plan(library);
  const outputs = {
    "engine-3.13.js": bundleEngine("src/dialects/python3/engine.ts", precompilation.folder),
    "engine-2.7.js": bundleEngine("src/dialects/python2/engine.ts", "compiled/none"),
    "cli.cjs": bundle("src/cli/main.ts"),
    "worker.cjs": bundle("src/cli/worker.ts"),
    "in-process.cjs": bundle("src/cli/in-process.ts"),
  };
  const texts = await Promise.all(Object.values(outputs));
  const changed = Object.keys(outputs).filter((name, index) => writeOutput(name, texts[index]));
  precompilation.removeStale();
  const hasCompiled = !isQuick && precompilation.writeMissing();
  if (changed.length > 0 || hasCompiled || !existsSync(join(DIST, "engine-3.13.cache"))) buildCodeCache();
}

/** The engine only starts more slowly without the cache, so a failure here does not stop the build. */
function buildCodeCache() {
  rmSync(join(DIST, "engine-3.13.cache"), { force: true });
  const options = { stdio: ["ignore", 2, 2], timeout: 20_000, killSignal: "SIGKILL" };
  spawnSync(process.execPath, [join(ROOT, "scripts/build-code-cache.js")], options);
}

const startTime = Date.now();
const library = buildLibrary();
await buildUnicode(DIST);
await buildEastAsian(DIST);
// esbuild has already described its errors.
await buildScripts(library).catch((error) => {
  if (error.errors === undefined) throw error;
  process.exit(1);
});
// Only an ordinary build counts as fresh, so that the tests and the benchmarks get one.
writeOutput(BUILD_STAMP, `${isQuick || isReadable ? 0 : startTime}`);
