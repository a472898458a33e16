import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const DIST = join(ROOT, "dist");
/** Written last, with the time at which the build began. */
export const BUILD_STAMP = "build.stamp";

/** Writes a file of `dist`, and tells whether it changed. A program that is starting never sees half of it. */
export function writeOutput(name, content) {
  const path = join(DIST, name);
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) return false;
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, content);
  renameSync(draft, path);
  return true;
}

/** Removes what a folder of `dist` holds besides these scripts and their code caches. */
export function removeOthers(folder, scripts) {
  const stemOf = (name) => name.replace(/\.(js|cache)$/, "");
  const kept = new Set(scripts.map(stemOf));
  for (const name of existsSync(join(DIST, folder)) ? readdirSync(join(DIST, folder)) : []) {
    if (!kept.has(stemOf(`${folder}/${name}`))) rmSync(join(DIST, folder, name), { force: true });
  }
}
