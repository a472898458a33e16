/** The other engines are large, so they have a package.json of their own, and only a benchmark installs them. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const FOLDER = new URL(".", import.meta.url);

const readManifest = (path) => JSON.parse(readFileSync(new URL(path, FOLDER), "utf8"));

export const PINNED_VERSIONS = readManifest("package.json").dependencies;

function isInstalled([name, version]) {
  const path = `node_modules/${name}/package.json`;
  return existsSync(new URL(path, FOLDER)) && readManifest(path).version === version;
}

export function installPeers() {
  if (Object.entries(PINNED_VERSIONS).every(isInstalled)) return;
  console.error("Installing the other engines in bench/peers.");
  const options = { cwd: FOLDER, stdio: ["ignore", 2, 2], shell: process.platform === "win32" };
  const args = ["install", "--no-package-lock", "--ignore-scripts", "--no-audit", "--no-fund"];
  const { status } = spawnSync("npm", args, options);
  if (status !== 0) process.exit(status ?? 1);
}

/** Imports from this folder's packages, and not the project's, which has another Pyodide. */
export const importPeer = (name) => import(name);
