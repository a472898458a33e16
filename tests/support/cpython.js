/** Finding the real interpreters, for the scripts that compare Amphis with them. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const CPYTHON_VERSIONS = { 2.7: "2.7.18", 3.13: "3.13.0" };

function installedByPyenv(version) {
  const { stdout, status } = spawnSync("pyenv", ["root"], { encoding: "utf8" });
  return status === 0 ? join(stdout.trim(), "versions", version, "bin/python") : undefined;
}

/** The interpreter that has the NumPy which Amphis follows: the one that `PYTHON_NUMPY` names, or else pyenv's 3.11.7. */
export function pythonWithNumpy() {
  return process.env.PYTHON_NUMPY ?? installedByPyenv("3.11.7") ?? "python3";
}

/** The interpreter that `PYTHON3` or `PYTHON2` names, or else pyenv's. It may not exist. */
export function pythonFor(dialect) {
  return process.env[`PYTHON${dialect[0]}`] ?? installedByPyenv(CPYTHON_VERSIONS[dialect]) ?? `python${dialect}`;
}
