/** Writes one file with the licence of everything by others that `dist` holds. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { bundledPackages } from "./bundle.js";
import { DIST, writeOutput } from "./output.js";

const NOTICES = "THIRD-PARTY-NOTICES.txt";
const NOTICE_FILE = /^(licen[cs]e|notice|copying)/i;

function packageSection(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder).filter((file) => NOTICE_FILE.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file to ship with it`);
  return [`${name} ${version} (${license})`, files.map((file) => readFileSync(join(folder, file), "utf8")).join("\n")];
}

/** The steps that copy a library or a table into `dist` leave its notices beside it. */
function copiedSections() {
  const paths = readdirSync(DIST, { recursive: true }).filter((path) => NOTICE_FILE.test(basename(path)));
  return paths.sort().map((path) => [`dist/${path.replaceAll(sep, "/")}`, readFileSync(join(DIST, path), "utf8")]);
}

export function buildNotices() {
  const sections = [...[...bundledPackages].sort().map(packageSection), ...copiedSections()];
  const texts = sections.map(([title, text]) => `${title}\n${"=".repeat(title.length)}\n\n${text.trim()}\n`);
  writeOutput(NOTICES, ["Amphis includes the following works of others.\n", ...texts].join("\n\n"));
}
