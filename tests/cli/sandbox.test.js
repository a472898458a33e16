import { expect, test } from "vitest";
import { runCommand } from "../support/run.js";

test("the program gets its arguments and input, but not the files beside it", () => {
  const files = { "main.py": "import os, sys\nprint(sys.argv, input(), os.listdir())\nsys.exit(7)", "secret.txt": "" };
  const ending = runCommand(["--sandbox", "--seconds=40", "main.py", "--seconds"], { files, stdin: "line\n" });
  expect(ending).toEqual({ stdout: "['main.py', '--seconds'] line ['main.py']\n", stderr: "", status: 7 });
});

test("the dialect follows the first line, and an exception is reported as usual", () => {
  const { stdout, stderr, status } = runCommand(["--sandbox"], { stdin: "#!/usr/bin/python2\nprint 1 / 2\n1 / 0\n" });
  expect([stdout, status]).toEqual(["0\n", 1]);
  expect(stderr).toMatch(/line 3.*\n {4}1 \/ 0\nZeroDivisionError/);
});

test.each([
  [["--seconds", "0.2"], "while True: pass", "time limit of 0.2 seconds"],
  [["--memory-mb", "8"], "'a' * 10 ** 7", "memory limit of 8 MB"],
  [["--output-bytes", "3"], "print('abcd')", "output limit of 3 bytes"],
])("%s is a limit", (options, source, limit) => {
  const ending = runCommand(["--sandbox", ...options, "-c", source]);
  expect(ending).toMatchObject({ stderr: `amphis: the program passed its ${limit}\n`, status: 124 });
});

test.each([
  [["--seconds", "1", "-c", "1"], "Limits apply only with --sandbox"],
  [["--sandbox", "--seconds", "soon"], "A number is expected for the --seconds option"],
  [["--sandbox", "--seconds", "0", "-c", "1"], "seconds must be a number from"],
  [["--sandbox", "-m", "json"], "The -m option cannot be used with --sandbox"],
  [["--sandbox", "absent.py"], "can't open file 'absent.py'"],
])("%s is refused", (args, message) => {
  expect(runCommand(args)).toMatchObject({ stderr: expect.stringContaining(message), status: 2 });
});
