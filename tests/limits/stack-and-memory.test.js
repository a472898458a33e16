import { expect, test } from "vitest";
import { runCommand } from "../support/run.js";

const SMALL_HEAP = { env: { NODE_OPTIONS: "--max-old-space-size=200" } };
const printing = (stdout) => ({ stdout, stderr: "", status: 0 });
const withLimit = (limit, source) => runCommand(["-c", `import sys\nsys.setrecursionlimit(${limit})\n${source}`]);

test("100,000 frames fit", () => {
  expect(withLimit(101_000, "f = lambda n: n and 1 + f(n - 1)\nprint(f(100000))")).toEqual(printing("100000\n"));
});

test.each([
  ["a function", "def f(): f()"],
  ["a builtin", "def f(*args): sorted([1], key=f)"],
])("endless recursion through %s is caught under any limit", (_kind, definition) => {
  const source = `${definition}\ntry: f()\nexcept RecursionError: print('caught')`;
  expect(withLimit(2 ** 31 - 1, source)).toEqual(printing("caught\n"));
});

test("a full heap is a MemoryError that can be caught", () => {
  const source = "a = []\ntry:\n  while True: a.append([0] * 1000)\nexcept MemoryError:\n  a = None\nprint('caught')";
  expect(runCommand(["-c", source], SMALL_HEAP)).toEqual(printing("caught\n"));
});

test.each(["len(a)", "bytes(100000) + b'x'"])("hoarding %s ends in a traceback", (item) => {
  const result = runCommand(["-c", `print('kept')\na = []\nwhile True: a.append(${item})`], SMALL_HEAP);
  expect(result).toEqual({
    stdout: "kept\n",
    stderr: expect.stringMatching(/^Traceback.*\nMemoryError\n$/s),
    status: 1,
  });
});
