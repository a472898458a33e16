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

/** Makes a folder of `dist` hold these files and no other of their kind, and tells whether any of them changed. */
export function writeFolder(folder, files) {
  const hasChanged = [...files].map(([name, content]) => writeOutput(`${folder}/${name}`, content)).includes(true);
  for (const name of files.size > 0 ? readdirSync(join(DIST, folder)) : []) {
    if (!files.has(name.replace(/\.cache$/, ".js"))) rmSync(join(DIST, folder, name), { force: true });
  }
  return hasChanged;
}
