import { expect, test } from "vitest";
import { runCommand } from "../support/run.js";

const run = (source) => runCommand(["main.py"], { files: { "main.py": source } });

test("a class with a finalizer is warned of once, at its own line", () => {
  const source = "import abc\nfor _ in 1, 2:\n    class File(abc.ABC):\n        def __del__(self): pass\n";
  const { stderr, status } = run(source);
  expect(stderr).toContain("/home/main.py:3: RuntimeWarning: class 'File' defines __del__");
  expect(stderr.match(/RuntimeWarning/g)).toHaveLength(1);
  expect(status).toBe(0);
});

test("a null byte in the main file is reported at its place", () => {
  const stderr = '  File "/home/main.py", line 2\n    print(1)\nSyntaxError: source code cannot contain null bytes\n';
  expect(run("x = 1\nprint(1)\0a\n")).toEqual({ stdout: "", stderr, status: 1 });
});

test.each(["-2", "-3"])("under %s a finalizer runs after del, and at exit", (dialect) => {
  const source = "class A:\n    def __del__(self): print('gone')\na, b = A(), A()\ndel a\nprint('end')\n";
  expect(runCommand([dialect, "-c", source])).toMatchObject({ stdout: "gone\nend\ngone\n", status: 0 });
});
