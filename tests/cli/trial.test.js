import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Trial } from "../../src/hosts/node/trial-host.ts";
import { inTemporaryFolder } from "../support/folders.js";
import { COMMAND, EngineLoader, resources, runCommand } from "../support/run.js";

/** A mention of a loop keeps a program from having a trial. */
const IN_WORKER = "\n# while\n";
const HIDDEN_MODULE = "getattr(__builtins__, '__imp' + 'ort__')";
const DEEP = `${HIDDEN_MODULE}('sys').setrecursionlimit(60000)\nf = lambda n: n and f(n - 1) + 1\n`;

function tried(source) {
  const trial = new Trial();
  try {
    new EngineLoader().instantiate().run({ program: { kind: "command", source } }, trial.host, resources);
  } catch (error) {
    expect(error.message).toBe("the trial is abandoned");
  }
  return trial;
}

describe("a trial", () => {
  test("holds output in order", () => {
    const { isAbandoned, writes } = tried("print(1)\nraise SystemExit('two')");
    expect(isAbandoned).toBe(false);
    expect(writes.map(({ descriptor, data }) => `${descriptor}:${Buffer.from(data)}`)).toEqual(["1:1\n", "2:two\n"]);
  });

  test.each([
    "input()",
    "open('never-made.txt', 'w')",
    "import time; time.sleep(1)",
    "import os; os.listdir()",
    "[0] * 10**6",
    "print('x' * 40000, flush=True)",
    "import sys; sys.setrecursionlimit(10**6); f = lambda: f(); f()",
  ])("is abandoned at %s, whatever the program catches", (statement) => {
    const { isAbandoned, writes } = tried(`try:\n    ${statement}\nexcept BaseException:\n    print('caught')`);
    expect({ isAbandoned, writes }).toEqual({ isAbandoned: true, writes: [] });
  });
});

describe.each(["-3", "-2"])("under %s a program gives what it gives in the worker", (dialect) => {
  test.each([
    "print(1)",
    "print(1)\n1 / 0",
    "print(1 +)",
    "raise SystemExit(3)",
    "raise KeyboardInterrupt",
    "f = lambda: f()\nf()",
    `${DEEP}print('once')\ntry: print(f(50000))\nexcept Exception: print('too deep')`,
    "print(len(eval('[' * 90 + ']' * 90)))\nprint(eval('-' * 2000 + '1'))",
    "print('once')\nprint(len([0] * 10**7))",
    "print('once')\nprint(sum(map(abs, range(3 * 10**6))))",
    `print('once')\nprint(${HIDDEN_MODULE}('sys').stdin.read())`,
  ])("%s", (source) => {
    const run = (text) => runCommand([dialect, "main.py"], { files: { "main.py": text }, stdin: "typed" });
    expect(run(`${source}\n`)).toEqual(run(source + IN_WORKER));
  });
});

test("a file is written once", () => {
  inTemporaryFolder({}, (cwd) => {
    runCommand(["-c", "print(1)\ngetattr(__builtins__, 'op' + 'en')('log', 'a').write('x')"], { cwd });
    expect(readFileSync(join(cwd, "log"), "utf8")).toBe("x");
  });
});

test.runIf(existsSync("/dev/full"))("a program hears of a failed write, and nothing is written twice", () => {
  const full = openSync("/dev/full", "w");
  const source = `print('once', flush=True)
try: print(1, file=${HIDDEN_MODULE}('sys').stderr)
except OSError as error: print(error.errno)`;
  const options = { stdio: ["ignore", "pipe", full], encoding: "utf8" };
  const { stdout } = spawnSync(process.execPath, [COMMAND, "-c", source], options);
  closeSync(full);
  expect(stdout).toBe("once\n28\n");
});
