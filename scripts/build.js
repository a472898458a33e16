/**
 * Builds everything that runs into `dist`.
 *
 * `--quick` neither compiles the library ahead of time nor makes code caches, which are most of the work.
 * `--readable` keeps the engine's names, for a profiler or a debugger.
 */

import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildDigest } from "./build-digest.js";
import { buildEastAsian } from "./build-east-asian.js";
import { buildLibrary } from "./build-library.js";
import { buildUnicode } from "./build-unicode.js";
import { bundle } from "./bundle.js";
import { bundleEngine } from "./bundle-engine.js";
import { DIALECTS } from "./dialects.js";
import { BUILD_STAMP, DIST, ROOT, writeFolder, writeOutput } from "./output.js";
import { Precompilation } from "./precompile-library.js";

const isQuick = process.argv.includes("--quick");
const isReadable = process.argv.includes("--readable");

async function buildCommand() {
  const names = {
    "cli.cjs": "src/cli/main.ts",
    "worker.cjs": "src/cli/worker.ts",
    "terminal.cjs": "src/cli/terminal/terminal.ts",
    "in-process.cjs": "src/cli/in-process.ts",
    "recognise-2.7.cjs": "src/dialects/python2/recognise.ts",
  };
  const written = Object.entries(names).map(async ([name, entry]) => writeOutput(name, await bundle(entry)));
  return (await Promise.all(written)).includes(true);
}

/** Tells whether anything changed that the code cache depends on. */
async function buildEngine(dialect) {
  const precompilation = await Precompilation.plan(dialect, buildLibrary(dialect));
  const chunkFolder = `chunks-${dialect.name}`;
  const folders = {
    COMPILED_FOLDER: precompilation.folder,
    LIBRARY_FOLDER: dialect.library,
    CHUNK_FOLDER: chunkFolder,
  };
  const define = Object.fromEntries(Object.entries(folders).map(([name, path]) => [name, JSON.stringify(path)]));
  const { core, chunks } = await bundleEngine(dialect.engine, { define, isReadable });
  const hasChanged = [writeFolder(chunkFolder, chunks), writeOutput(`engine-${dialect.name}.js`, core)].includes(true);
  precompilation.removeStale();
  return (!isQuick && precompilation.writeMissing()) || hasChanged;
}

/** The engine only starts more slowly without the cache, so a failure here does not stop the build. */
function refreshCodeCache({ name }, isStale) {
  const cache = join(DIST, `engine-${name}.cache`);
  if (isStale) rmSync(cache, { force: true });
  if (isQuick || existsSync(cache)) return;
  const options = { stdio: ["ignore", 2, 2], timeout: 20_000, killSignal: "SIGKILL" };
  spawnSync(process.execPath, [join(ROOT, "scripts/build-code-cache.js"), name], options);
}

async function buildScripts() {
  const [isCommandNew, ...isEngineNew] = await Promise.all([buildCommand(), ...DIALECTS.map(buildEngine)]);
  for (const [index, dialect] of DIALECTS.entries()) refreshCodeCache(dialect, isCommandNew || isEngineNew[index]);
}

const startTime = Date.now();
await buildUnicode(DIST);
await buildEastAsian(DIST);
await buildDigest();
// esbuild has already described its errors.
await buildScripts().catch((error) => {
  if (error.errors === undefined) throw error;
  process.exit(1);
});
// Only an ordinary build counts as fresh, so that the tests and the benchmarks get one.
writeOutput(BUILD_STAMP, `${isQuick || isReadable ? 0 : startTime}`);
