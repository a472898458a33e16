/**
 * Compiles the library ahead of time, into `dist/compiled/<dialect>-<fingerprint>`.
 *
 * The fingerprint covers the compiler and the sources, and the engine is built to look in that one folder, so it
 * cannot meet the output of another compiler. Whatever it does not find there it compiles from source.
 */
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { gzipSync } from "node:zlib";
import { bundle, fingerprintOf } from "./bundle.js";
import { DIST, writeOutput } from "./output.js";

/** Modules that are small and many, or large and seldom imported. */
const LEFT_AS_SOURCE = /^(encodings\/(?!__init__|aliases)|_pydatetime|_strptime|_py_abc)/;

export class Precompilation {
  /** `modules` maps the library's paths to their sources. */
  static async plan({ name, precompiler }, modules) {
    const compiler = await bundle(precompiler, { minifyWhitespace: true });
    const chosen = [...modules].filter(([path]) => !LEFT_AS_SOURCE.test(path));
    return new Precompilation(name, compiler, chosen);
  }

  constructor(dialect, compiler, modules) {
    this.dialect = dialect;
    this.compiler = compiler;
    this.modules = modules;
    this.folder = `compiled/${dialect}-${fingerprintOf(compiler, ...modules.flat()).slice(0, 16)}`;
  }

  removeStale() {
    const parent = join(DIST, "compiled");
    for (const name of existsSync(parent) ? readdirSync(parent) : []) {
      const isStale = name.startsWith(`${this.dialect}-`) && `compiled/${name}` !== this.folder;
      if (isStale) rmSync(join(parent, name), { recursive: true, force: true });
    }
  }

  /** Tells whether there was anything to write. */
  writeMissing() {
    const outputFor = (path) => `${this.folder}/${path}.gz`;
    const missing = this.modules.filter(([path]) => !existsSync(join(DIST, outputFor(path))));
    if (missing.length === 0) return false;
    const module = {};
    compileFunction(`"use strict";${this.compiler}`, ["module"])(module);
    for (const [path, source] of missing) {
      try {
        writeOutput(outputFor(path), gzipSync(module.exports.precompile(source), { level: 4 }));
      } catch (error) {
        console.error(`${path} is left to be compiled at run time: ${error.message}`);
      }
    }
    return true;
  }
}
