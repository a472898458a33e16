import { describe, expect, test } from "vitest";
import { runCommand } from "../support/run.js";

const SHOW = "import sys\nprint(sys.version_info[0])\n";
const ADVICE = /amphis -2\n$/;
const run = (source, args = [], options = {}) =>
  runCommand([...args, "main.py"], { ...options, files: { ...options.files, "main.py": source } });
const run2 = (source, options) => run(source, ["-2"], options);

describe("the dialect", () => {
  test.each([
    ["", [], 3],
    ["", ["-2"], 2],
    ["#!/usr/bin/env python2\n", [], 2],
    ["#!/usr/bin/python2.7 -u\r\n", [], 2],
    ["#!/usr/bin/env python2\n", ["-3"], 3],
    ["#!/opt/python2/bin/python3\n", [], 3],
    ["# python2\n", [], 3],
  ])("after %j with %j is %i", (start, args, major) => {
    expect(run(start + SHOW, args).stdout).toBe(`${major}\n`);
  });

  test("follows a shebang on standard input, however long the program", () => {
    expect(runCommand([], { stdin: `#!/usr/bin/python2\n${"#".repeat(999)}\n${SHOW}` }).stdout).toBe("2\n");
  });

  test("decides the version that is shown", () => {
    expect(runCommand(["-V", "-2"]).stdout).toBe("Python 2.7.18\n");
  });
});

describe("-2 is suggested", () => {
  test("for a program, a string or an imported file in Python 2", () => {
    expect(run("print 'é'\n").stderr).toMatch(ADVICE);
    expect(runCommand(["-c", "print 0777"]).stderr).toMatch(ADVICE);
    expect(run("import old", [], { files: { "old.py": "exec 'pass'" } }).stderr).toMatch(ADVICE);
  });

  test.each(["x = (1 2)", "return 1", "def f(a, a): pass", "exec('print 1')"])("not for %s", (source) => {
    expect(run(source).stderr).toMatch(/SyntaxError: .*\n$/);
  });
});

describe("a 2.7 program", () => {
  test("has its open line ended before a traceback", () => {
    expect(run2("class Oops: pass\nprint 'a',\nraise Oops")).toEqual({
      stdout: "a\n",
      stderr: expect.stringMatching(
        /^Traceback.*\n {2}File "main.py", line 3, in <module>\n {4}raise Oops\n__main__.Oops: /,
      ),
      status: 1,
    });
  });

  test("shows where a syntax error is", () => {
    expect(run2("x = (1 2)\n").stderr).toBe(
      '  File "main.py", line 1\n    x = (1 2)\n           ^\nSyntaxError: invalid syntax\n',
    );
  });

  test("prints unicode only in an encoding that it was given", () => {
    expect(run2("print u'\\xe9'", { env: { PYTHONIOENCODING: "utf-8" } }).stdout).toBe("é\n");
    expect(run2("print u'\\xe9'").stderr).toContain("UnicodeEncodeError");
    expect(run2("import sys\nreload(sys)\nsys.setdefaultencoding('utf-8')\nprint u'\\xe9'").stdout).toBe("é\n");
  });

  test("gets arguments and variables as bytes", () => {
    const source = "import os, sys; print [sys.argv[1], os.environ['NAME']]";
    expect(runCommand(["-2", "-c", source, "é"], { env: { NAME: "ü" } }).stdout).toBe("['\\xc3\\xa9', '\\xc3\\xbc']\n");
  });

  test("runs its exit functions, which may change the status", () => {
    const source = "import atexit, sys\natexit.register(sys.exit, 4)\nprint 'a',";
    expect(run2(source)).toEqual({ stdout: "a\n", stderr: "", status: 4 });
  });

  test("may be a package, or a file in UTF-16", () => {
    const files = { "pkg/__init__.py": "", "pkg/part.py": "", "pkg/__main__.py": "import part\nprint part.__name__" };
    expect(runCommand(["-2", "-m", "pkg"], { files }).stdout).toBe("pkg.part\n");
    expect(run2(Buffer.from("\ufeffprint 'é'\r\n", "utf16le")).stdout).toBe("é\n");
  });
});
