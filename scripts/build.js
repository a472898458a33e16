/** Builds everything that runs into `dist`. */

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { buildEastAsian } from "./build-east-asian.js";
import { buildLibrary } from "./build-library.js";
import { buildUnicode } from "./build-unicode.js";
import { BUILD_STAMP, DIST, ROOT, writeOutput } from "./output.js";

async function bundle(entry, options) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    write: false,
    target: "node20",
    platform: "node",
    format: "cjs",
    logLevel: "error",
    ...options,
  });
  return outputFiles[0].text;
}

/**
 * The engine is one function, so that each call of it makes an interpreter that shares nothing with any other.
 * Its first line is a fingerprint, which ties V8's code cache to this very text.
 */
async function bundleEngine() {
  const body = await bundle("src/engine.ts", { platform: "neutral", minifyWhitespace: true, lineLimit: 200 });
  const fingerprint = createHash("sha1").update(body).digest("hex");
  return `//${fingerprint}\n(function (module) {\n"use strict";\n${body}return module.exports;\n})`;
}

async function buildScripts() {
  const outputs = {
    "engine.js": bundleEngine(),
    "cli.cjs": bundle("src/cli/main.ts"),
    "worker.cjs": bundle("src/cli/worker.ts"),
    "in-process.cjs": bundle("src/cli/in-process.ts"),
  };
  const texts = await Promise.all(Object.values(outputs));
  const changed = Object.keys(outputs).filter((name, index) => writeOutput(name, texts[index]));
  if (changed.length > 0 || !existsSync(join(DIST, "engine.cache"))) buildCodeCache();
}

/** The engine only starts more slowly without the cache, so a failure here does not stop the build. */
function buildCodeCache() {
  rmSync(join(DIST, "engine.cache"), { force: true });
  const options = { stdio: ["ignore", 2, 2], timeout: 20_000, killSignal: "SIGKILL" };
  spawnSync(process.execPath, [join(ROOT, "scripts/build-code-cache.js")], options);
}

const startTime = Date.now();
buildLibrary();
await buildUnicode(DIST);
await buildEastAsian(DIST);
// esbuild has already described its errors.
await buildScripts().catch((error) => {
  if (error.errors === undefined) throw error;
  process.exit(1);
});
writeOutput(BUILD_STAMP, `${startTime}`);
