/**
 * Builds everything that runs into `dist`.
 *
 * `--quick` neither compiles the library ahead of time nor makes code caches, which are most of the work.
 *   It also leaves out the browser's files and the types, unless `--package` asks for them.
 * `--readable` keeps the engine's names, for a profiler or a debugger.
 */

import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildEastAsian } from "./build-east-asian.js";
import { buildLibrary } from "./build-library.js";
import { buildNotices } from "./build-notices.js";
import { buildForBrowsers, buildForNode, buildTypes } from "./build-package.js";
import { buildUnicode } from "./build-unicode.js";
import { bundle } from "./bundle.js";
import { asFunction, bundleEngine } from "./bundle-engine.js";
import { DIALECTS } from "./dialects.js";
import { BUILD_STAMP, DIST, ROOT, removeOthers, writeOutput } from "./output.js";
import { precompileLibrary } from "./precompile-library.js";

const CACHE_BUILDERS = { cache: "scripts/build-code-cache.js", "trial.cache": "scripts/build-trial-cache.js" };

const isQuick = process.argv.includes("--quick");
const isForPackage = !isQuick || process.argv.includes("--package");
const isReadable = process.argv.includes("--readable");

async function buildCommand() {
  const names = {
    "cli.cjs": "src/cli/launcher.ts",
    "worker.cjs": "src/cli/launcher.ts",
    "terminal.cjs": "src/cli/terminal/terminal.ts",
    "in-process.cjs": "src/cli/in-process.ts",
    "recognise-2.7.cjs": "src/dialects/python2/recognise.ts",
  };
  const written = Object.entries(names).map(async ([name, entry]) => writeOutput(name, await bundle(entry)));
  const launched = Object.entries({ "cli.js": "src/cli/main.ts", "worker.js": "src/cli/worker.ts" }).map(
    async ([name, entry]) =>
      writeOutput(name, asFunction("require, __dirname", await bundle(entry, { minify: !isReadable }))),
  );
  return (await Promise.all([...written, ...launched])).includes(true);
}

/** What conducts a comparison, as a script that any platform can load: see `src/compare/load.ts`. */
async function buildComparer() {
  const body = await bundle("src/compare/script.ts", { platform: "neutral", minify: !isReadable });
  writeOutput("compare/script.js", asFunction("module", `${body}return module.exports;`));
}

async function buildIndexedLibrary(dialect) {
  const modules = buildLibrary(dialect);
  const { compiled, hasChanged } = await precompileLibrary(dialect, modules, { onlyReuse: isQuick });
  const lines = [...modules.keys()].sort().map((path) => [path, compiled.get(path)].join(" ").trim());
  writeOutput(`${dialect.library}/index.txt`, lines.join("\n"));
  return hasChanged;
}

/** Tells whether anything changed that the code caches depend on. */
async function buildEngine(dialect) {
  const folder = `chunks-${dialect.name}`;
  const define = { LIBRARY_FOLDER: JSON.stringify(dialect.library), CHUNK_FOLDER: JSON.stringify(folder) };
  const { core, chunks } = await bundleEngine(dialect.engine, { define, isReadable });
  const scripts = [...chunks].map(([name, text]) => [`${folder}/${name}`, text]);
  scripts.push([`engine-${dialect.name}.js`, core]);
  const changes = [await buildIndexedLibrary(dialect), ...scripts.map((script) => writeOutput(...script))];
  removeOthers(
    folder,
    scripts.map(([name]) => name),
  );
  return changes.includes(true);
}

/** The engine only starts more slowly without the cache, so a failure here does not stop the build. */
function refreshCodeCaches({ name }, isStale) {
  const options = { stdio: ["ignore", 2, 2], timeout: 60_000, killSignal: "SIGKILL" };
  for (const [extension, script] of Object.entries(CACHE_BUILDERS)) {
    const cache = join(DIST, `engine-${name}.${extension}`);
    if (isStale) rmSync(cache, { force: true });
    if (!isQuick && !existsSync(cache)) spawnSync(process.execPath, [join(ROOT, script), name], options);
  }
}

async function buildScripts() {
  const [isCommandNew, ...isEngineNew] = await Promise.all([buildCommand(), ...DIALECTS.map(buildEngine)]);
  for (const [index, dialect] of DIALECTS.entries()) refreshCodeCaches(dialect, isCommandNew || isEngineNew[index]);
  await Promise.all([buildComparer(), buildForNode()]);
  if (!isForPackage) return;
  await buildForBrowsers();
  buildTypes();
  buildNotices();
}

const startTime = Date.now();
await buildUnicode(DIST);
await buildEastAsian(DIST);
// esbuild has already described its errors.
await buildScripts().catch((error) => {
  if (error.errors === undefined) throw error;
  process.exit(1);
});
// Only an ordinary build counts as fresh, so that the tests and the benchmarks get one.
writeOutput(BUILD_STAMP, `${isQuick || isReadable ? 0 : startTime}`);
