/** Running Python from a test: in this process, or through the real command. Both use what is built in `dist`. */

import { spawn, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { inTemporaryFolder } from "./folders.js";

export const { collectGarbage, EngineLoader, MemoryHost, resources } = createRequire(import.meta.url)(
  "../../dist/in-process.cjs",
);
export const COMMAND = fileURLToPath(new URL("../../bin/amphis.js", import.meta.url));

const loaders = {};
const TIMEOUT_MILLISECONDS = 60_000;

/** A fresh interpreter. Its code is loaded once for each dialect. */
export function instantiate(dialect) {
  loaders[dialect] ??= new EngineLoader(dialect);
  return loaders[dialect].instantiate();
}

/**
 * Runs a source as the file `/home/main.py`, in a fresh interpreter whose files are in memory. Any other option is a
 * field of the invocation, such as `args`.
 */
export function runPython(source, { stdin, files, environment, dialect = "3.13", ...invocation } = {}) {
  const host = new MemoryHost({ stdin, environment, files: { ...files, "main.py": source } });
  host.collectGarbage = collectGarbage;
  const status = instantiate(dialect).run(
    { program: { kind: "file", path: "main.py" }, ...invocation },
    host,
    resources,
  );
  return { stdout: host.stdout, stderr: host.stderr, status };
}

export function environmentWith(variables) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("PYTHON"));
  return { ...Object.fromEntries(inherited), ...variables };
}

/**
 * Runs the real command to its end. Given `files`, it runs in a temporary folder that holds them, and that folder's
 * path reads `/home` in the output.
 */
export function runCommand(args, { stdin = "", env, cwd, files, timeout = TIMEOUT_MILLISECONDS } = {}) {
  if (files !== undefined) {
    return inTemporaryFolder(files, (folder) => {
      const { stdout, stderr, ...ending } = runCommand(args, { stdin, env, cwd: folder, timeout });
      return { stdout: stdout.replaceAll(folder, "/home"), stderr: stderr.replaceAll(folder, "/home"), ...ending };
    });
  }
  const options = { input: stdin, cwd, env: environmentWith(env), timeout, killSignal: "SIGKILL", maxBuffer: 2 ** 28 };
  const { stdout, stderr, status } = spawnSync(process.execPath, [COMMAND, ...args], { ...options, encoding: "utf8" });
  return { stdout, stderr, status };
}

/** Starts the real command, for a test that talks to it. `printed(text)` and `ended` are what to wait for. */
export function startCommand(args, { env } = {}) {
  const options = { env: environmentWith(env), timeout: TIMEOUT_MILLISECONDS, killSignal: "SIGKILL" };
  const child = spawn(process.execPath, [COMMAND, ...args], options);
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output)) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve({ ...output, status, signal })));
  const printed = (text) =>
    new Promise((resolve) => {
      const check = () => output.stdout.includes(text) && resolve();
      child.stdout.on("data", check);
      ended.then(resolve);
      check();
    });
  return { child, printed, ended };
}
