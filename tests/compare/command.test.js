import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { makeFolder, removeFolder } from "../support/folders.js";
import { runCommand } from "../support/run.js";

const compare = (args, options) => runCommand(["compare", ...args], options);

test("the status is 0 for the same behaviour", () => {
  expect(compare(["-c", "print(1)"])).toEqual({
    stdout: "The program behaves the same in 2.7 and 3.13, on this input.\n",
    stderr: "",
    status: 0,
  });
});

test("the example in the docs is what the command prints", () => {
  const page = readFileSync(new URL("../../docs/compare.md", import.meta.url), "utf8");
  const [, source, report] = /```python\n(.*?)```\s+```console\n\$ amphis compare marks.py\n(.*?)```/s.exec(page);
  expect(compare(["marks.py"], { files: { "marks.py": source } })).toEqual({ stdout: report, stderr: "", status: 1 });
});

test("--json prints one object, and both runs get the input and the arguments", () => {
  const source = "import sys\nprint sys.argv[1], int(sys.stdin.read()) / 2";
  const { stdout, stderr, status } = compare(["--json", "-c", source, "half"], { stdin: "5\n" });
  expect([stderr, status]).toEqual(["", 1]);
  expect(JSON.parse(stdout)).toMatchObject({
    same: false,
    rewrites: [{ line: 2 }],
    differences: [{ line: 2, rule: "division" }],
    runs: { 2.7: { output: "half 2\n" }, 3.13: { output: "half 2.5\n" } },
  });
});

test.for([
  [[], "compare needs a program"],
  [["missing.py"], "can't open file"],
  [["-2", "-c", "pass"], "The -2 option cannot be used with compare"],
  [["--line", "1", "-c", "pass"], "unknown option --line"],
  [["--json", "-c", "print f'{1}'"], "valid in neither dialect"],
])("the status is 2 for %j", ([args, complaint]) => {
  expect(compare(args)).toEqual({ stdout: "", stderr: expect.stringContaining(complaint), status: 2 });
});

test("real files are read, and are never changed", () => {
  const cwd = makeFolder({ log: "first\n", old: "" });
  onTestFinished(() => removeFolder(cwd));
  symlinkSync("log", join(cwd, "link"));
  const source = [
    "import os",
    "open('link', 'a').write('second')",
    "os.remove('old')",
    "open('new', 'w').write(str(1 / 2))",
    "open(os.devnull, 'w').write(str(1 / 2))",
    "print open('log').read().split(), sorted(os.listdir('.'))",
  ].join("\n");
  const { differences, runs } = JSON.parse(compare(["--json", "-c", source], { cwd }).stdout);
  expect(differences).toMatchObject([{ line: 4 }]);
  expect(runs["3.13"].output).toBe("['first', 'second'] ['link', 'log', 'new']\n");
  expect([readdirSync(cwd).sort(), readFileSync(join(cwd, "log"), "utf8")]).toEqual([
    ["link", "log", "old"],
    "first\n",
  ]);
});

test("what a program prints cannot steer the terminal", () => {
  const { stdout } = compare(["-c", "print '\\x1b[2J', 1 / 2 # \x1b[31m"]);
  expect(stdout).toContain("2.7 | \\x1b[2J 0");
  expect(stdout).not.toContain("\x1b");
});
