/** Each program in `tracebacks` lies beside what CPython 3.13.0 writes on stderr when it runs as `/home/main.py`. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runPython } from "../support/run.js";

const FOLDER = new URL("tracebacks/", import.meta.url);
const read = (name) => readFileSync(new URL(name, FOLDER), "utf8");

test.each(readdirSync(FOLDER).filter((name) => name.endsWith(".py")))("%s", (name) => {
  expect(runPython(read(name)).stderr).toBe(read(name.replace(/py$/, "stderr")));
});

test("colour is used when the environment asks for it", () => {
  expect(runPython("x = 1 / 0", { environment: { FORCE_COLOR: "1" } }).stderr).toBe(
    "Traceback (most recent call last):\n" +
      '  File \x1b[35m"/home/main.py"\x1b[0m, line \x1b[35m1\x1b[0m, in \x1b[35m<module>\x1b[0m\n' +
      "    x = \x1b[31m1 \x1b[0m\x1b[1;31m/\x1b[0m\x1b[31m 0\x1b[0m\n" +
      "        \x1b[31m~~\x1b[0m\x1b[1;31m^\x1b[0m\x1b[31m~~\x1b[0m\n" +
      "\x1b[1;35mZeroDivisionError\x1b[0m: \x1b[35mdivision by zero\x1b[0m\n",
  );
});

test("an error in an exit function is reported, and the others still run", () => {
  const source = "import atexit\natexit.register(print, 'last')\natexit.register(int, 'x')\n";
  expect(runPython(source)).toEqual({
    stdout: "last\n",
    stderr:
      "Exception ignored in atexit callback <class 'int'>:\nValueError: invalid literal for int() with base 10: 'x'\n",
    status: 0,
  });
});
