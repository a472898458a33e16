/** Temporary folders on the real disk. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A new folder that holds the files, given by their paths in it. The caller removes it. */
export function makeFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "amphis-")));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function removeFolder(folder) {
  rmSync(folder, { recursive: true });
}

/** Gives what the action does. The folder lasts only until then, so the action must not be asynchronous. */
export function inTemporaryFolder(files, action) {
  const folder = makeFolder(files);
  try {
    return action(folder);
  } finally {
    removeFolder(folder);
  }
}
