import { describe, expect, test } from "vitest";
import { runCommand } from "../support/run.js";

const SHOW = "import sys\nprint(__name__, sys.argv, repr(sys.path[0]))\n";
const printing = (stdout) => ({ stdout, stderr: "", status: 0 });

describe("the program", () => {
  test("is a file, and later options are its own", () => {
    const result = runCommand(["app/mi lección.py", "-V", "é"], { files: { "app/mi lección.py": SHOW } });
    expect(result).toEqual(printing("__main__ ['app/mi lección.py', '-V', 'é'] '/home/app'\n"));
  });

  test("is a folder with a __main__.py", () => {
    expect(runCommand(["app"], { files: { "app/__main__.py": SHOW } })).toEqual(
      printing("__main__ ['app'] '/home/app'\n"),
    );
  });

  test("is a string", () => {
    expect(runCommand(["-c", SHOW, "-x"])).toEqual(printing("__main__ ['-c', '-x'] ''\n"));
    expect(runCommand(["-ucprint(6 * 7)"])).toEqual(printing("42\n"));
  });

  test("is a module or a package", () => {
    const files = { "pkg/__init__.py": "value = 1", "pkg/__main__.py": `from . import value\n${SHOW}` };
    expect(runCommand(["-m", "pkg", "a"], { files })).toEqual(
      printing("__main__ ['/home/pkg/__main__.py', 'a'] '/home'\n"),
    );
  });

  test("is on standard input", () => {
    expect(runCommand([], { stdin: SHOW })).toEqual(printing("__main__ [''] ''\n"));
    expect(runCommand(["-", "a"], { stdin: SHOW })).toEqual(printing("__main__ ['-', 'a'] ''\n"));
  });

  test.each([
    [["gone.py"], 2, "can't open file '/home/gone.py': [Errno 2] No such file or directory"],
    [["\x1b[2J.py"], 2, "can't open file '/home/\\x1b[2J.py': [Errno 2] No such file or directory"],
    [["pkg"], 1, "can't find '__main__' module in '/home/pkg'"],
    [["-m", "gone"], 1, "No module named gone"],
    [["-m", "sys"], 1, "No code object available for sys"],
    [["-m", "pkg"], 1, "No module named pkg.__main__; 'pkg' is a package and cannot be directly executed"],
    [
      ["-m", "x.py"],
      1,
      "Error while finding module specification for 'x.py' (ModuleNotFoundError: No module named 'x'). " +
        "Try using 'x' instead of 'x.py' as the module name.",
    ],
  ])("cannot be %j", (args, status, reason) => {
    const result = runCommand(args, { files: { "pkg/__init__.py": "" } });
    expect(result).toEqual({ stdout: "", stderr: `amphis: ${reason}\n`, status });
  });
});

describe("options", () => {
  test("-V and -h answer at once", () => {
    expect(runCommand(["-V"])).toEqual(printing("Python 3.13.0\n"));
    expect(runCommand(["--help"])).toEqual(printing(expect.stringMatching(/^usage: amphis/)));
  });

  test.each([
    ["-z", "Unknown option: -z"],
    ["--fast", "unknown option --fast"],
    ["-c", "Argument expected for the -c option"],
    ["-d", "Amphis does not support the -d option"],
  ])("%s is a usage error", (option, complaint) => {
    expect(runCommand([option])).toEqual({
      stdout: "",
      stderr: expect.stringMatching(`^${complaint}\nusage:`),
      status: 2,
    });
  });

  test("PYTHONPATH is searched unless -E is given", () => {
    const options = { files: { "extra/found.py": "print('found')" }, env: { PYTHONPATH: "extra" } };
    expect(runCommand(["-c", "import found"], options)).toEqual(printing("found\n"));
    expect(runCommand(["-E", "-c", "import found"], options).stderr).toContain("No module named 'found'");
  });

  test("PYTHONHASHSEED gives text the hashes of CPython", () => {
    const source = "print([hash(text) for text in ('', 'a', 'eight ch', 'é€', '😀', b'bytes')], {'x', 'y', 'z'})";
    const run = (seed) => runCommand(["-c", source], { env: { PYTHONHASHSEED: seed } });
    expect(run("0")).toEqual(
      printing(
        "[0, 4644417185603328019, -8479752842159952208, 1800529422896539876, -3536540696076613844, -5534508902283672202] {'y', 'x', 'z'}\n",
      ),
    );
    expect(run("42")).toEqual(
      printing(
        "[0, -123207753977932514, -3520481133072054440, -2010860213495462754, 6601963133753205906, 7511367640258423090] {'x', 'z', 'y'}\n",
      ),
    );
    expect(run("4294967296")).toMatchObject({ status: 1, stderr: expect.stringContaining("an integer in range") });
  });

  test("PYTHONIOENCODING sets the encoding of the streams, or says what is wrong with it", () => {
    const run = (name) => runCommand(["-c", "print('é')"], { env: { PYTHONIOENCODING: name } });
    expect(run("ascii:backslashreplace")).toEqual(printing("\\xe9\n"));
    expect(run("runes")).toEqual({ stdout: "", stderr: "LookupError: unknown encoding: runes\n", status: 1 });
  });

  test("-O drops asserts", () => {
    expect(runCommand(["-O", "-c", "assert False\nprint(__debug__)"])).toEqual(printing("False\n"));
  });

  test("-W sets a filter", () => {
    const { stderr } = runCommand(["-W", "error", "-c", "import _warnings; _warnings.warn('now')"]);
    expect(stderr).toMatch(/\nUserWarning: now\n$/);
  });
});

describe("the exit status", () => {
  test.each([
    ["exit()", 0, ""],
    ["quit(3)", 3, ""],
    ["import sys; sys.exit(-1)", 255, ""],
    ["raise SystemExit(256 + 7)", 7, ""],
    ["import sys; sys.exit('failed')", 1, "failed\n"],
  ])("of %s is %i", (source, status, stderr) => {
    expect(runCommand(["-c", `print('kept'); ${source}`])).toEqual({ stdout: "kept\n", stderr, status });
  });

  test("is 1 after a traceback, which quotes the command", () => {
    const stderr = `Traceback (most recent call last):
  File "<string>", line 1, in <module>
    x = 1 / 0
        ~~^~~
ZeroDivisionError: division by zero
`;
    expect(runCommand(["-c", "x = 1 / 0"])).toEqual({ stdout: "", stderr, status: 1 });
  });
});
