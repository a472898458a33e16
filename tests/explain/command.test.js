import { describe, expect, test } from "vitest";
import { amphis } from "../support/package.js";
import { runCommand } from "../support/run.js";
import { hasTerminal, startTerminal } from "../support/terminal.js";
import { explanationOf, runExplain } from "./cases.js";

const MISTAKE = 'import sys\nage = input("Age: ")\nprint(sys.argv[1:])\nprint(age + 1)\n';
const files = { "age.py": MISTAKE };

describe("amphis explain", () => {
  test("the program runs as usual, and the report follows on standard error", () => {
    const plain = runCommand(["age.py", "x"], { files, stdin: "7\n" });
    const { stdout, stderr, status } = runCommand(["explain", "age.py", "x"], { files, stdin: "7\n" });
    expect([stdout, status]).toEqual([plain.stdout, 1]);
    expect(stderr).toContain(`${plain.stderr}\nwarning[unconverted-text]`);
    expect(stderr).toContain(" --> age.py:2:7\n");
  });

  test("--json prints one object, and nothing else", () => {
    const { stdout } = runCommand(["explain", "--json", "--line=4", "age.py"], { files, stdin: "7\n" });
    expect(JSON.parse(stdout)).toMatchObject({
      output: "Age: []\n",
      error: { type: "TypeError", line: 4 },
      steps: [{ kind: "statement", text: "print(age + 1)" }],
      findings: [{ rule: "unconverted-text", line: 2, column: 7, fix: 'Convert it: `int(input("Age: "))`.' }],
    });
  });

  test("-c shows its last statement, in the dialect that is asked for", () => {
    expect(runCommand(["explain", "-2", "-c", "x = 7; x / 2"]).stderr).toContain(
      "`/` between two integers rounds down",
    );
  });

  test("a program that ends itself at once is still reported on", () => {
    const { stdout, status } = runCommand(["explain", "--json", "-c", "import os\nif 1 == 2 or 3: os._exit(4)"]);
    expect([JSON.parse(stdout).findings[0].rule, status]).toEqual(["or-constant", 4]);
  });

  test("colour can be forced", () => {
    const env = { FORCE_COLOR: "1", NO_COLOR: undefined };
    expect(runCommand(["explain", "-c", "[1] * 1.5"], { env }).stderr).toContain("\x1b[1;33mwarning[whole-container]");
  });

  test.each([
    [[], "explain needs a program"],
    [["--line", "x", "a.py"], "A line number is expected"],
    [["-m", "json"], "The -m option cannot be used with explain"],
    [["--sandbox", "a.py"], "The --sandbox option cannot be used with explain"],
    [["missing.py"], "can't open file"],
  ])("%j is refused", (args, complaint) => {
    const { stderr, status } = runCommand(["explain", ...args]);
    expect([stderr, status]).toEqual([expect.stringContaining(complaint), 2]);
    expect(stderr).not.toContain("was seen");
  });

  test("an option that came too late is pointed out", () => {
    expect(runCommand(["explain", "-c", "pass", "--json"]).stderr).toContain("`--json` came after the program");
  });
});

describe("the report", () => {
  test("a mistake in an imported file is placed in that file", () => {
    const files = { "tools.py": "def double(n):\n    n * 2\n" };
    const source = "import tools\nprint(tools.double(2) + 1)\n";
    expect(explanationOf(source, { files }).findings).toMatchObject([
      { rule: "missing-return", file: "/home/tools.py", line: 2 },
    ]);
    expect(runExplain(source, { files }).stderr).toMatch(/--> \/home\/tools.py:2:5\n.*::: main.py:2:7\n/s);
  });

  test("a mistake that is made often is told once", () => {
    expect(explanationOf("for n in range(5000):\n    if n == 1 or 2:\n        pass\n").findings).toHaveLength(1);
  });

  test.each(["3.13", "2.7"])("underlines allow for tabs and wide characters in %s", (dialect) => {
    const { stderr } = runExplain('# coding: utf-8\nif 1:\n\tprint("日本", [1] * 1.5)\n', { dialect });
    expect(stderr).toContain(`3 |     print("日本", [1] * 1.5)\n  | ${" ".repeat(18)}^^^^^^^^^ `);
  });

  test("control characters in the source are spelt out", () => {
    const { stderr } = runExplain('if "\x1b[2J" == 1 or 2: pass\n', { line: 1 });
    expect(stderr).toContain('"\\x1b[2J"');
    expect(stderr).not.toContain("\x1b");
  });

  test("a syntax error is the error", () => {
    expect(explanationOf("x = (\n")).toMatchObject({ error: { type: "SyntaxError", line: 1 }, findings: [] });
  });
});

describe.each(["-3", "-2"])("%%explain with %s", (dialect) => {
  test("works on the live variables, and the prompt goes on", () => {
    const stdin = "x = [1, 2]\n%explain x[True] = 9\n%explain for n in x:\n  n[0]\n\n%explain\n%explain x +\nx\n";
    const { stdout, stderr } = runCommand([dialect, "-i", "-c", "pass"], { stdin });
    expect(stdout).toBe("[1, 9]\n");
    expect(stderr).toMatch(/`True` is the index 1.*Turn 1: `n` is `1`.*TypeError.*Type a statement.*SyntaxError/s);
  });
});

describe("an uncaught error", () => {
  test.runIf(hasTerminal)("ends with an offer at a terminal", async () => {
    const terminal = await startTerminal(["-2", "-c", "[] + 1"], {
      firstPrompt: "To see why, run: amphis explain -2 -c '[] + 1'\n",
    });
    expect(await terminal.ended).toBe(1);
  });

  test("has no offer in a pipe", () => {
    expect(runCommand(["-c", "[] + 1"]).stderr).not.toContain("explain");
  });
});

describe("the package's explain", () => {
  test("gives what --json prints", async () => {
    const options = { stdin: "7\n", line: 4 };
    expect(await amphis.explain(MISTAKE, { ...options, filename: "main.py" })).toEqual(explanationOf(MISTAKE, options));
  });

  test("is held to the limits", async () => {
    await expect(amphis.explain("while True: pass", { limits: { seconds: 0.2 } })).rejects.toMatchObject({
      limit: "seconds",
    });
  });

  test("leaves no tracing behind for the next run", async () => {
    await amphis.explain("x = 1 == 2 or 3", { dialect: "2.7" });
    expect((await amphis.explain("x = 1", { dialect: "2.7" })).findings).toEqual([]);
  });

  test("refuses a line that is not one", async () => {
    await expect(amphis.explain("pass", { line: 0 })).rejects.toThrow(TypeError);
  });
});
