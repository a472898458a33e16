/** Installs and builds whatever is missing or stale. It uses only Node's own modules, and leaves stdout alone. */
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { BUILD_STAMP, DIST, ROOT } from "./output.js";

const INPUT_FOLDERS = ["src", "lib", "scripts"];
const INPUT_FILES = ["package-lock.json", "tsconfig.json"];

function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: ["ignore", 2, 2], ...options });
  if (error !== undefined) console.error(`could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

function isNewer(path, time) {
  const status = statSync(path, { throwIfNoEntry: false });
  if (status === undefined || status.mtimeMs > time) return true;
  return status.isDirectory() && readdirSync(path).some((name) => isNewer(join(path, name), time));
}

function isStale() {
  const stamp = join(DIST, BUILD_STAMP);
  if (!existsSync(stamp)) return true;
  const builtAt = Number(readFileSync(stamp, "utf8"));
  return [...INPUT_FOLDERS, ...INPUT_FILES].some((name) => isNewer(join(ROOT, name), builtAt));
}

if (!existsSync(join(ROOT, "node_modules/esbuild"))) {
  run("npm", ["ci", "--include=dev", "--no-audit", "--no-fund"], { shell: process.platform === "win32" });
}
if (isStale()) run(process.execPath, ["scripts/build.js"]);
