import { describe, expect, test } from "vitest";
import { runCommand, startCommand } from "../support/run.js";

function typed(dialect, lines, { args = ["-c", "pass"], ...options } = {}) {
  return runCommand([dialect, "-i", ...args], { stdin: `${lines.join("\n")}\n`, ...options });
}

describe.each(["-3", "-2"])("amphis %s -i with piped input", (dialect) => {
  test("values go to stdout, and prompts to stderr", () => {
    const lines = ["6 * 7", "None", "_ + 1", "for i in 'ab':", "  i", "  ", "  # more", "", "(1,", "", "2)"];
    expect(typed(dialect, lines)).toEqual({
      stdout: "42\n43\n'a'\n'b'\n(1, 2)\n",
      stderr: ">>> >>> >>> >>> ... ... ... ... >>> ... ... >>> \n",
      status: 0,
    });
  });

  test("a comment, an empty line or the end of the input is no error", () => {
    expect(typed(dialect, ["# note", "", "if 1:", "  2"]).stderr).toMatch(/^[>. \n]*$/);
  });

  test("a syntax error shows at its own line, and the next line starts afresh", () => {
    const { stdout, stderr } = typed(dialect, ["x = [1,", "2 +* 3,", "4", "if 1:", "  5", "6", "7"]);
    expect(stdout).toBe("4\n7\n");
    expect(stderr.match(/line \d|SyntaxError/g)).toEqual(["line 2", "SyntaxError", "line 3", "SyntaxError"]);
  });

  test("an error leaves the state whole, and is kept in sys", () => {
    const lines = ["import sys", "def f(): f()", "", "x = 1; f(); x = 2", "x, sys.exc_info()[0]", "[][0]"];
    const { stdout } = typed(dialect, [...lines, "sys.last_type.__name__, sys.last_traceback.tb_lineno"]);
    expect(stdout).toBe("(1, None)\n('IndexError', 1)\n");
  });

  test("a program reads the lines that follow it", () => {
    const lines = [
      "import sys",
      "sys.stdin.readline()",
      "not code",
      `${dialect === "-2" ? "raw_" : ""}input()`,
      "a",
      "1",
    ];
    expect(typed(dialect, lines).stdout).toBe("'not code\\n'\n'a'\n1\n");
  });

  test("the prompts and the display hook can be replaced", () => {
    const lines = ["import sys; sys.ps1 = 1; del sys.ps2; sys.displayhook = sys.stdout.write", "('a'", ")"];
    expect(typed(dialect, lines)).toMatchObject({ stdout: "a", stderr: ">>> 11\n" });
  });

  test("exit ends it", () => {
    expect(typed(dialect, ["exit(3)", "1"])).toEqual({ stdout: "", stderr: ">>> ", status: 3 });
  });

  test("a file's variables stay, even if it exits", () => {
    const files = { "main.py": "x = 5\nraise SystemExit(3)\n" };
    const { stdout, stderr, status } = typed(dialect, ["x, '__file__' in dir()"], { args: ["main.py"], files });
    expect([stdout, status]).toEqual(["(5, False)\n", 0]);
    expect(stderr).toMatch(/SystemExit: 3\n>>> >>> \n$/);
  });

  test("without a program it greets, and runs PYTHONSTARTUP", () => {
    const options = { args: [], files: { "start.py": "x = 5" }, env: { PYTHONSTARTUP: "start.py" } };
    expect(typed(dialect, ["x"], options)).toMatchObject({ stdout: "5\n", stderr: expect.stringMatching(/^Python /) });
  });

  test("each answer comes before more input is needed", async () => {
    const { child, printed, ended } = startCommand([dialect, "-i"]);
    child.stdin.write("6 * 7\n");
    await printed("42\n");
    child.stdin.end("_ + 1\n");
    expect((await ended).stdout).toBe("42\n43\n");
  });
});

test("__future__ imports last, even past an error", () => {
  expect(typed("-3", ["from __future__ import annotations", ")", "x: y", "__annotations__"]).stdout).toBe(
    "{'x': 'y'}\n",
  );
  const lines = ["from __future__ import division, print_function", ")", "print(1 / 2, 3)"];
  expect(typed("-2", lines).stdout).toBe("0.5 3\n");
});

test("a traceback in 3.13 quotes earlier statements", () => {
  expect(typed("-3", ["def f():", "    return [][0]", "", "f()"]).stderr).toContain(
    '  File "<stdin>", line 2, in f\n    return [][0]\n           ~~^^^\nIndexError',
  );
});

test("2.7 ends an unfinished print before the next prompt, and reads piped literals as bytes", () => {
  expect(typed("-2", ["print 1,", "print 2,; missing", "u'é'"]).stdout).toBe("1\n2\nu'\\xc3\\xa9'\n");
});
