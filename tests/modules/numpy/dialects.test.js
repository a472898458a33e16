/** What no real NumPy can confirm: NumPy under 2.7, and the errors for what Amphis lacks. */
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectedLines, printedLines } from "../../support/expectations.js";
import { runPython } from "../../support/run.js";

const FOLDER = new URL(".", import.meta.url);
const PROGRAMS = readdirSync(FOLDER).filter((name) => name.endsWith(".py") && name !== "only_in_python_3.py");

function lastError(source, dialect) {
  return runPython(`import numpy as np\n${source}`, { dialect }).stderr.trimEnd().split("\n").at(-1);
}

test.each(PROGRAMS)("%s prints the same in 2.7", (name) => {
  const source = readFileSync(new URL(name, FOLDER), "utf8");
  const { stdout, stderr } = runPython(`from __future__ import division, print_function\n${source}`, {
    dialect: "2.7",
  });
  expect(printedLines(stdout), stderr).toEqual(expectedLines(source));
});

test("2.7 divides integers downward, as its own are divided", () => {
  const source = "from numpy import *\na = array([3, -3])\nb = a / 2\na /= 3\nprint a, b, b / 2.0, int8(7) / 2, a[1L]";
  expect(runPython(source, { dialect: "2.7" }).stdout).toBe("[ 1 -1] [ 1 -2] [ 0.5 -1. ] 3 -1\n");
});

describe.each(["2.7", "3.13"])("in %s", (dialect) => {
  test.each([
    ["np.fft", "numpy.fft"],
    ["import numpy.ma", "numpy.ma"],
    ["from numpy import matrix", "numpy.matrix"],
    ["from numpy.linalg import eig", "numpy.linalg.eig"],
    ["np.random.poisson", "numpy.random.poisson"],
    ["np.ones(1).ctypes", "numpy.ndarray.ctypes"],
    ["np.zeros(1, 'datetime64[D]')", "the dtype 'datetime64[D]'"],
    ["np.zeros(1, [('x', int)])", "structured dtypes"],
    ["np.add(1, 2, signature='ll->l')", "the argument signature"],
    ["np.set_printoptions(legacy='1.13')", "the print option legacy"],
    ["np.broadcast_to(1, (10**6, 10**6))", "views of more than"],
    ["class Grid(np.ndarray): pass\nGrid(1)", "subclasses of ndarray"],
  ])("%s says that Amphis lacks it", (source, subject) => {
    expect(lastError(source, dialect)).toContain(`Amphis doesn't have ${subject}`);
  });

  test("a name that NumPy lacks too is simply missing", () => {
    expect(lastError("np.arrange", dialect)).toMatch(/^AttributeError: module 'numpy' has no attribute 'arrange'/);
  });

  test("importing it loads none of the families of functions", () => {
    const source = "import sys, numpy\nprint(sorted(name for name in sys.modules if name.startswith('numpy.')))";
    expect(runPython(source, { dialect }).stdout).toBe("['numpy._namespace']\n");
  });

  test("savetxt leaves a file as it was if the format is wrong", () => {
    const source =
      "import numpy as np\ntry: np.savetxt('kept.txt', ['a'])\nexcept TypeError: print(open('kept.txt').read())";
    expect(runPython(source, { dialect, files: { "kept.txt": "data" } }).stdout).toBe("data\n");
  });
});
