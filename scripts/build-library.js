/** Puts the modules that are written in Python into `dist/lib`: those listed from CPython's library, and our own. */
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, sep } from "node:path";
import { unzipSync } from "fflate";
import { edits } from "../lib/cpython/edits.js";
import { ROOT, writeOutput } from "./output.js";

const LIBRARY = join(ROOT, "lib");

function candidatePaths(name) {
  const stem = name.replaceAll(".", "/");
  return [`${stem}.py`, `${stem}/__init__.py`];
}

function edited(name, source) {
  return (edits[name] ?? []).reduce((text, [before, after]) => {
    const parts = text.split(before);
    if (parts.length !== 2) throw new Error(`an edit of ${name} matches ${parts.length - 1} places: ${before}`);
    return parts.join(after);
  }, source);
}

function cpythonModules() {
  const names = readFileSync(join(LIBRARY, "cpython/modules.txt"), "utf8").match(/\S+/g);
  const wanted = new Set(names.flatMap(candidatePaths));
  const archive = readFileSync(createRequire(import.meta.url).resolve("pyodide/python_stdlib.zip"));
  const files = unzipSync(archive, { filter: (file) => wanted.has(file.name) });
  return names.map((name) => {
    const path = candidatePaths(name).find((candidate) => candidate in files);
    if (path === undefined) throw new Error(`CPython's library has no module named ${name}`);
    return [path, edited(name, Buffer.from(files[path]).toString())];
  });
}

function ownModules() {
  return readdirSync(LIBRARY, { recursive: true })
    .filter((path) => path.endsWith(".py"))
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(LIBRARY, path), "utf8")]);
}

/** Gives the source of each module, by its path. */
export function buildLibrary() {
  const modules = new Map([...cpythonModules(), ...ownModules()]);
  for (const [path, source] of modules) writeOutput(`lib/${path}`, source);
  for (const name of ["LICENSE", "NOTICE"]) writeOutput(`lib/${name}`, readFileSync(join(LIBRARY, "cpython", name)));
  writeOutput("lib/index.txt", [...modules.keys()].sort().join("\n"));
  return modules;
}
