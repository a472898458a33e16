import { availableParallelism } from "node:os";
import { describe, expect, test } from "vitest";
import { amphis, failureOf } from "../support/package.js";

const { run, PythonError } = amphis;

describe.each(["2.7", "3.13"])("in %s", (dialect) => {
  test("files can be opened and imported, and those that were written come back", async () => {
    const files = { "tools/__init__.py": "", "tools/text.py": "loud = str.upper", "in.txt": "abc", "old.txt": "old" };
    const source = `import os
from tools.text import loud
open("out.txt", "w").write(loud(open("in.txt").read()))
open("/tmp/raw", "wb").write(b"\\xff")
os.rename("old.txt", "new.txt")`;
    const written = { "out.txt": "ABC", "new.txt": "old", "/tmp/raw": Uint8Array.of(255) };
    expect((await run(source, { dialect, files })).files).toEqual(written);
  });

  test("the two streams arrive in order, and text beyond ASCII is whole", async () => {
    const heard = [];
    const source = "import sys\nprint(u'é😀')\nsys.stderr.write('warning\\n')\nprint(sys.stdin.read())";
    const result = await run(source, { dialect, stdin: "in", onOutput: (text, stream) => heard.push(stream, text) });
    expect(result).toEqual({ value: null, stdout: "é😀\nin\n", stderr: "warning\n", files: {} });
    expect(heard).toEqual(["stdout", "é😀\n", "stderr", "warning\n", "stdout", "in\n"]);
  });

  test("an exception carries its place in the given source, and the output so far", async () => {
    const files = { "helper.py": "def fail():\n    raise KeyError('k')" };
    const error = await failureOf(
      run("import helper\nprint(1)\nhelper.fail()", { dialect, files, filename: "main.py" }),
    );
    expect(error).toBeInstanceOf(PythonError);
    expect(error).toMatchObject({ type: "KeyError", message: "'k'", line: 3, stdout: "1\n", stderr: "", exitCode: 1 });
    expect(error.frames).toMatchObject([
      { filename: "main.py", name: "<module>", line: 3 },
      { name: "fail", line: 2 },
    ]);
    expect(error.traceback).toMatch(/^Traceback.*"main.py", line 3.*helper\.fail\(\).*KeyError: 'k'\n$/s);
  });

  test("a syntax error has its line", async () => {
    const error = await failureOf(run("x = 1\nx = = 2", { dialect }));
    expect(error).toMatchObject({
      type: "SyntaxError",
      message: "invalid syntax",
      line: 2,
      frames: [{ line: 2, column: 5 }],
    });
  });

  test("the columns of a syntax error count UTF-16 units", async () => {
    const line = 'text = "é🐍"; 1 ? 0';
    const { frames } = await failureOf(run(`# coding: utf-8\n${line}`, { dialect, filename: "main.py" }));
    expect(line.slice(frames[0].column - 1, frames[0].endColumn - 1)).toBe("?");
  });

  test("exiting with 0 is a success, and exit functions run", async () => {
    const source = "import atexit, sys\natexit.register(lambda: sys.stdout.write('bye'))\nsys.exit(code)";
    expect(await run(source, { dialect, globals: { code: 0 } })).toMatchObject({ value: null, stdout: "bye" });
    expect(await failureOf(run(source, { dialect, globals: { code: 3 } }))).toMatchObject({
      type: "SystemExit",
      exitCode: 3,
    });
  });

  test("the host's functions can be called, and their errors caught", async () => {
    const globals = {
      tools: { add: async (a, b) => a + b, adder: (a) => (b) => a + b },
      fail: () => Promise.reject(new Error("no")),
    };
    const source = `try:
    fail()
except RuntimeError as error:
    message = str(error)
tools["add"](1, 2), tools["adder"](3)(4), message`;
    expect((await run(source, { dialect, globals })).value).toEqual([3, 7, "no"]);
    expect((await failureOf(run("fail(a=1)", { dialect, globals }))).type).toBe("TypeError");
  });
});

test("a function gives input a line at a time, after the prompt has been shown, and off the clock", async () => {
  const lines = ["a", ""];
  let shown = "";
  const stdin = async () => {
    expect(shown).toMatch(/\? $/);
    if (lines.length === 2) await new Promise((resolve) => setTimeout(resolve, 2200));
    return lines.shift();
  };
  const options = { stdin, onOutput: (text) => (shown += text), limits: { seconds: 2 } };
  const error = await failureOf(run("while True: print(repr(input('? ')))", options));
  expect(error).toMatchObject({ type: "EOFError", stdout: "? 'a'\n? ''\n? " });
});

test("what a callback throws stops the program and reaches the caller", async () => {
  const thrown = new Error("enough");
  const fail = () => {
    throw thrown;
  };
  expect(await failureOf(run("while True: print(1)", { onOutput: fail }))).toBe(thrown);
  expect(await failureOf(run("input()", { stdin: fail }))).toBe(thrown);
});

test("runs beyond the number of cores wait their turn, and can be aborted while they wait", async () => {
  const count = { now: 0, most: 0 };
  const visit = async () => {
    count.most = Math.max(count.most, ++count.now);
    await new Promise((resolve) => setTimeout(resolve, 20));
    count.now--;
  };
  const numbers = Array.from({ length: availableParallelism() + 4 }, (_, number) => number);
  const runs = numbers.map((n) => run("visit()\nn", { globals: { visit, n }, limits: { seconds: 40 } }));
  const controller = new AbortController();
  const aborted = failureOf(run("1", { signal: controller.signal }));
  controller.abort("changed my mind");
  expect(await aborted).toBe("changed my mind");
  expect((await Promise.all(runs)).map(({ value }) => value)).toEqual(numbers);
  expect(count.most).toBeLessThanOrEqual(availableParallelism());
});

test.each([
  [[42], "the source must be a string"],
  [["1", null], "the options must be an object"],
  [["1", { timeout: 1 }], 'unknown option "timeout"'],
  [["1", { dialect: "3" }], 'dialect must be "2.7" or "3.13"'],
  [["1", { limits: { second: 1 } }], 'unknown limit "second"'],
  [["1", { limits: { seconds: Number.NaN } }], "limits.seconds must be a number"],
  [["1", { limits: { memoryMB: "1" } }], "limits.memoryMB must be a number"],
  [["1", { files: { "a/": "" } }], "files must be"],
  [["1", { files: { a: "", "a/b": "" } }], "cannot create /home/a/b"],
  [["1", { globals: { when: new Date() } }], "a value of the type Date cannot be copied into Python"],
])("%j is refused", async (args, message) => {
  await expect(run(...args)).rejects.toThrow(message);
});
