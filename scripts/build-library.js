/** Puts a dialect's modules that are written in Python into `dist`: those listed from CPython's library, and our own. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { ROOT, writeOutput } from "./output.js";

const LIBRARY = join(ROOT, "lib");
const { resolve } = createRequire(import.meta.url);

/** Each of these gives a function from a module's path to its source, which is undefined if there is no such file. */
function openPyodide(paths) {
  const archive = readFileSync(resolve("pyodide/python_stdlib.zip"));
  const files = unzipSync(archive, { filter: (file) => paths.has(file.name) });
  return (path) => (path in files ? Buffer.from(files[path]).toString() : undefined);
}

/** The modules that PyPy.js loads at start-up are inside its index, and the others are files. */
function openPypyjs() {
  const folder = join(dirname(resolve("pypyjs/package.json")), "lib/modules");
  const { preload } = JSON.parse(readFileSync(join(folder, "index.json"), "utf8"));
  return (path) => {
    const name = path.slice(0, -".py".length).replaceAll("/", ".");
    if (Object.hasOwn(preload, name)) return Buffer.from(preload[name]).toString("latin1");
    return existsSync(join(folder, path)) ? readFileSync(join(folder, path), "latin1") : undefined;
  };
}

function filesIn(folder) {
  return readdirSync(join(LIBRARY, folder))
    .sort()
    .map((name) => join(LIBRARY, folder, name));
}

/** The names of the modules to take, from every list in the origin's folder `modules`. */
function namesOf(origin) {
  return [...new Set(filesIn(`${origin}/modules`).flatMap((path) => readFileSync(path, "utf8").match(/\S+/g)))];
}

/** Each file in the origin's folder `edits` gives, for some modules, pairs of an exact text and its replacement. */
async function editsOf(origin) {
  const files = await Promise.all(filesIn(`${origin}/edits`).map((path) => import(pathToFileURL(path))));
  return (name) => files.flatMap(({ edits }) => (Object.hasOwn(edits, name) ? edits[name] : []));
}

/** A 2.7 source is a string of bytes, which is what reading it as Latin-1 gives. */
const ORIGINS = {
  3.13: {
    names: namesOf("cpython"),
    open: openPyodide,
    edits: await editsOf("cpython"),
    notices: ["cpython/LICENSE", "cpython/NOTICE"],
    own: { folder: "python3", encoding: "utf8" },
  },
  2.7: {
    names: namesOf("pypyjs"),
    open: openPypyjs,
    edits: await editsOf("pypyjs"),
    notices: ["cpython/LICENSE", "pypyjs/LICENSE-MIT", "pypyjs/NOTICE"],
    own: { folder: "python2", encoding: "latin1" },
  },
};

function candidatePaths(name) {
  const stem = name.replaceAll(".", "/");
  return [`${stem}.py`, `${stem}/__init__.py`];
}

/** An edit names the text to replace, or gives its first and last words as `from` and `to`. */
function passageOf(text, before) {
  if (typeof before === "string") return before;
  const start = text.indexOf(before.from);
  const end = text.indexOf(before.to, start);
  if (start < 0 || end < 0) throw new Error(`an edit matches no passage that starts: ${before.from}`);
  return text.slice(start, end + before.to.length);
}

function edited(name, source, edits) {
  return edits.reduce((text, [before, after]) => {
    const parts = text.split(passageOf(text, before));
    if (parts.length !== 2) throw new Error(`an edit of ${name} matches ${parts.length - 1} places: ${before}`);
    return parts.join(after);
  }, source);
}

function listedModules({ names, open, edits }) {
  const sourceAt = open(new Set(names.flatMap(candidatePaths)));
  return names.map((name) => {
    const path = candidatePaths(name).find((candidate) => sourceAt(candidate) !== undefined);
    if (path === undefined) throw new Error(`${name} is listed, but is not in that library`);
    return [path, edited(name, sourceAt(path), edits(name))];
  });
}

function ownModules({ folder, encoding }) {
  return readdirSync(join(LIBRARY, folder), { recursive: true })
    .filter((path) => path.endsWith(".py"))
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(LIBRARY, folder, path), encoding)]);
}

/** Shared modules may mark keyword-only parameters with a bare `*`. 2.7 has none, and so takes them by position too. */
function sharedModules(dialect, own) {
  const modules = ownModules({ ...own, folder: "shared" });
  return dialect === "2.7" ? modules.map(([path, source]) => [path, source.replace(/(?<=,\s+)\*,/g, "")]) : modules;
}

/** Gives the source of each module, by its path. */
export function buildLibrary({ name, library }) {
  const origin = ORIGINS[name];
  const shared = sharedModules(name, origin.own);
  const modules = new Map([...listedModules(origin), ...shared, ...ownModules(origin.own)]);
  for (const [path, source] of modules) writeOutput(`${library}/${path}`, Buffer.from(source, origin.own.encoding));
  for (const path of origin.notices) writeOutput(`${library}/${basename(path)}`, readFileSync(join(LIBRARY, path)));
  return modules;
}
