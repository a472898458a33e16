/**
 * Gathers the engine's files in packs for browsers to download. `src/api/browser/engines.ts` reads them.
 *
 * A bundler must be told the address of every file, and a page pays for that list, so small neighbours share a pack.
 * The library goes as source, which is a fraction of the size of its compiled form.
 */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { gunzipSync } from "node:zlib";
import { fingerprintOf } from "./bundle.js";
import { DIALECTS } from "./dialects.js";
import { DIST, removeOthers, writeOutput } from "./output.js";

const FOLDER = "browser/packs";
const NOT_FOR_BROWSERS = /^(browser|compiled[^/]*|types)\/|\.(cache|tmp)$|(^|\/)(LICENSE|NOTICE)[^/]*$/;
const PACK_LENGTH = 40_000;
/** Bundlers put a smaller file inside the page's own script. */
const LEAST_LENGTH = 8200;

function textOf(name) {
  const data = readFileSync(join(DIST, name));
  const text = (name.endsWith(".gz") ? gunzipSync(data) : data).toString();
  const isLibraryIndex = DIALECTS.some(({ library }) => name === `${library}/index.txt`);
  return isLibraryIndex ? text.replace(/ .*/g, "") : text;
}

function resourceNames() {
  return readdirSync(DIST, { recursive: true })
    .map((name) => name.replaceAll(sep, "/"))
    .filter((name) => name.includes("/") && !NOT_FOR_BROWSERS.test(name) && statSync(join(DIST, name)).isFile())
    .sort();
}

/** The core, the chunk that takes the package's tasks, and the chunks that it shares with others. */
function startingNames({ name, guest }) {
  const chunks = new Set([`chunks-${name}/${guest}`]);
  for (const chunk of chunks) {
    for (const [, shared] of textOf(chunk).matchAll(/loadChunk\("([^"]+)"\)/g)) chunks.add(`chunks-${name}/${shared}`);
  }
  return [`engine-${name}.js`, ...chunks];
}

/** Gives the pack's path. `files` are pairs of a name and a text. */
function writePack(files) {
  const listing = JSON.stringify(files.map(([name, text]) => [name, text.length]));
  const content = `${listing}\n${files.map(([, text]) => text).join("")}`.padEnd(LEAST_LENGTH);
  const path = `${FOLDER}/${fingerprintOf(content).slice(0, 8)}.txt`;
  writeOutput(path, content);
  return path;
}

function inGroups(files) {
  const groups = [];
  let length = Number.POSITIVE_INFINITY;
  for (const file of files) {
    if (length + file[1].length > PACK_LENGTH && length >= LEAST_LENGTH) {
      groups.push([]);
      length = 0;
    }
    groups.at(-1).push(file);
    length += file[1].length;
  }
  return groups;
}

/** The shortest beginning of `name` that sorts after `previous`. */
function boundary(previous, name) {
  let length = 0;
  while (previous !== undefined && name.slice(0, length) <= previous) length++;
  return name.slice(0, length);
}

/** Gives a `Catalogue`, with paths in `dist` for its addresses. */
export function buildPacks() {
  const withText = (name) => [name, textOf(name)];
  const starting = new Map(DIALECTS.map((dialect) => [dialect.name, startingNames(dialect)]));
  const starts = [...starting].map(([dialect, names]) => [dialect, writePack(names.map(withText))]);
  const taken = new Set([...starting.values()].flat());
  const groups = inGroups(
    resourceNames()
      .filter((name) => !taken.has(name))
      .map(withText),
  );
  const packs = groups.map((files, index) => [boundary(groups[index - 1]?.at(-1)[0], files[0][0]), writePack(files)]);
  removeOthers(
    FOLDER,
    [...starts, ...packs].map(([, path]) => path),
  );
  return { starts, packs };
}
