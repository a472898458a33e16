/**
 * Compiles the library ahead of time, into `dist/compiled/<dialect>`.
 *
 * A file's name has a fingerprint of the compiler and of its source, so the engine cannot meet the output of another
 * compiler, and only what has changed is compiled again. The library's index says which files there are.
 */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { gzipSync } from "node:zlib";
import { bundle, fingerprintOf } from "./bundle.js";
import { DIST, ROOT, removeOthers, writeOutput } from "./output.js";

/** Modules that are small and many, or large and seldom imported. */
const LEFT_AS_SOURCE = /^(encodings\/(?!__init__|aliases)|_pydatetime|_strptime|_py_abc)/;

/** Modules that programs compute with. The others get compact code, which loads sooner and runs more slowly. */
const COMPUTING =
  /^(asyncio\/(base_events|events|locks|queues|tasks)|bisect|collections|colorsys|contextlib|copy|csv|decimal|difflib|fractions|graphlib|heapq|json|numpy|pickle|queue|random|sets|statistics|StringIO|textwrap|User|_ordered_dict|_py)/i;

export function inAscii(text) {
  return text.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Most modules are packed. The common ones are not, since unpacking would be much of their cost. */
function isCommon(path, commonNames) {
  return commonNames.has(path.replace(/(\/__init__)?\.py$/, "").replaceAll("/", "."));
}

function compilerFrom(text) {
  const module = {};
  compileFunction(`"use strict";${text}`, ["module"])(module);
  return module.exports.precompile;
}

function writeCompiled(name, fingerprint, compile) {
  try {
    const text = `//${fingerprint}\n${inAscii(compile())}`;
    writeOutput(name, name.endsWith(".gz") ? gzipSync(text, { level: 4 }) : text);
    return true;
  } catch (error) {
    console.error(`${name} is left to be compiled at run time: ${error.message}`);
    return false;
  }
}

/**
 * `modules` maps the library's paths to their sources. Gives the resource that holds the compiled form of each path
 * that has one, and whether any is new.
 */
export async function precompileLibrary(dialect, modules, { onlyReuse }) {
  const compilerText = await bundle(dialect.precompiler, { minifyWhitespace: true });
  const [compilerPrint, precompile] = [fingerprintOf(compilerText), compilerFrom(compilerText)];
  const commonNames = new Set(readFileSync(join(ROOT, "lib/common.txt"), "utf8").match(/\S+/g));
  const folder = `compiled/${dialect.name}`;
  const compiled = new Map();
  let hasChanged = false;
  for (const [path, source] of modules) {
    if (LEFT_AS_SOURCE.test(path)) continue;
    const isCompact = !COMPUTING.test(path);
    const fingerprint = fingerprintOf(compilerPrint, isCompact, source);
    const stem = `${path.slice(0, -".py".length).replaceAll("/", ".")}-${fingerprint.slice(0, 8)}`;
    const name = `${folder}/${stem}.js${isCommon(path, commonNames) ? "" : ".gz"}`;
    if (!existsSync(join(DIST, name))) {
      if (onlyReuse || !writeCompiled(name, fingerprint, () => precompile(source, isCompact))) continue;
      hasChanged = true;
    }
    compiled.set(path, name);
  }
  removeOthers(folder, [...compiled.values()]);
  return { compiled, hasChanged };
}
