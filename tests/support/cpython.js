/** Finding the real interpreters, for the scripts that compare Amphis with them. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const CPYTHON_VERSIONS = { 2.7: "2.7.18", 3.13: "3.13.0" };

function installedByPyenv(version) {
  const { stdout, status } = spawnSync("pyenv", ["root"], { encoding: "utf8" });
  return status === 0 ? join(stdout.trim(), "versions", version, "bin/python") : undefined;
}

/** The interpreter that `PYTHON3` or `PYTHON2` names, or else pyenv's. It may not exist. */
export function pythonFor(dialect) {
  return process.env[`PYTHON${dialect[0]}`] ?? installedByPyenv(CPYTHON_VERSIONS[dialect]) ?? `python${dialect}`;
}
