/** Running one module of CPython's regression suite, in CPython or in Amphis. */
import { execFile, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { CPYTHON_VERSIONS } from "../support/cpython.js";

const DRIVER = fileURLToPath(new URL("driver.py", import.meta.url));
const AMPHIS = fileURLToPath(new URL("../../bin/amphis.js", import.meta.url));
const CACHE = fileURLToPath(new URL("../../node_modules/.cache/amphis-conformance", import.meta.url));
const SECONDS_FOR_A_MODULE = 120;
const MAX_RESTARTS = 3;
const LEFT_OUT = [
  // Run by root, these would have CPython move the clock of the machine.
  "TimeTestCase.test_clock_settime",
  "TimeTestCase.test_monotonic_settime",
  // Whether these end in time depends on the machine.
  "HashLibTestCase.test_sha256_update_over_4gb",
  "HashLibTestCase.test_sha3_256_update_over_4gb",
];

const DESCRIBE_ITSELF = `
import sys, test.test_list
print("%d.%d.%d" % sys.version_info[:3])
print(sys.executable)
print(test.test_list.__file__)
`;

/** An installed CPython and the folder of its tests, or undefined if that command is not the wanted version. */
export function findReference(command, dialect) {
  const { stdout, status } = spawnSync(command, ["-B", "-c", DESCRIBE_ITSELF], { encoding: "utf8" });
  const [version, executable, oneTest] = status === 0 ? stdout.split("\n") : [];
  return version === CPYTHON_VERSIONS[dialect] ? { dialect, executable, tests: dirname(oneTest) } : undefined;
}

const marked = (stdout, mark) => [...stdout.matchAll(new RegExp(`^@${mark} (.*)$`, "gm"))].map((match) => match[1]);

/** Only the `test` package is put on the path, so everything else comes from the interpreter's own library. */
async function runDriver([file, ...options], reference, driverArguments) {
  const cwd = mkdtempSync(join(tmpdir(), "amphis-conformance-"));
  symlinkSync(reference.tests, join(cwd, "test"));
  const variables = { PYTHONPATH: cwd, PYTHONDONTWRITEBYTECODE: "1", PYTHONIOENCODING: "utf-8", NO_COLOR: "1" };
  const env = { ...process.env, ...variables, LANG: "C.UTF-8" };
  const settings = { cwd, env, timeout: SECONDS_FOR_A_MODULE * 1000, killSignal: "SIGKILL", maxBuffer: 2 ** 26 };
  const args = [...options, DRIVER, ...driverArguments, ...LEFT_OUT];
  const outcome = await new Promise((done) => {
    const child = execFile(file, args, settings, (error, stdout, stderr) => {
      done({ stdout, crash: error === null ? undefined : `${stderr}The run ended with ${error.signal ?? error.code}` });
    });
    child.stdin.end();
  });
  rmSync(cwd, { recursive: true, force: true });
  return outcome;
}

/** The tests that CPython passes. They are remembered until the driver changes. */
export async function passedByCPython(reference, module) {
  const digest = createHash("sha256").update(readFileSync(DRIVER)).update(reference.executable).digest("hex");
  const path = join(CACHE, `${module}-${digest.slice(0, 12)}.json`);
  if (existsSync(path)) return JSON.parse(readFileSync(path, "utf8"));
  const { stdout, crash } = await runDriver([reference.executable], reference, [module]);
  const passed = [...new Set(marked(stdout, "pass"))];
  if (crash !== undefined || passed.length === 0) {
    throw new Error(`CPython ${reference.dialect} cannot run ${module}. ${crash ?? "It passes none of its tests."}`);
  }
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(path, JSON.stringify(passed));
  return passed;
}

/** The tests that Amphis passes, and why the others fail. One that hangs or ends the process fails alone. */
export async function runInAmphis(reference, module) {
  const command = [process.execPath, AMPHIS, `-${reference.dialect[0]}`];
  const started = [];
  const passed = new Set();
  const reasons = new Map();
  for (let restarts = 0; restarts <= MAX_RESTARTS; restarts++) {
    const { stdout, crash } = await runDriver(command, reference, [module, ...started]);
    const startedNow = marked(stdout, "start");
    started.push(...startedNow);
    for (const test of marked(stdout, "pass")) passed.add(test);
    for (const [, test, line] of stdout.matchAll(/^@why (\S+) (.*)$/gm)) {
      reasons.set(test, `${reasons.get(test) ?? ""}${line}\n`);
    }
    if (crash === undefined) break;
    if (startedNow.length === 0) return { passed, reasons, importError: crash };
    reasons.set(startedNow.at(-1), crash);
  }
  return { passed, reasons };
}
