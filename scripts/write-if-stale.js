import { existsSync, renameSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** Writes a file that is slow to make, unless it is newer than the script that makes it. */
export async function writeIfStale(path, scriptUrl, makeText) {
  if (existsSync(path) && statSync(path).mtimeMs >= statSync(fileURLToPath(scriptUrl)).mtimeMs) return;
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, await makeText());
  renameSync(draft, path);
}
