import { expect, test } from "vitest";
import { runPython } from "../support/run.js";

const PACKAGE = {
  "pkg/__init__.py": "__all__ = ['first', 'value']\nvalue = 1",
  "pkg/first.py": "from . import value\nfrom .inner.deep import name",
  "pkg/inner/__init__.py": "",
  "pkg/inner/deep.py": "from .. import value\nname = __name__, __package__, __spec__.name, __file__",
  "pkg/beyond.py": "from .. import anything",
};

function output(source, files = PACKAGE) {
  const { stdout, stderr } = runPython(source, { files });
  return (stdout + stderr).trimEnd();
}

const lastLine = (source, files) => output(source, files).split("\n").at(-1);

test("packages import their parts by relative names", () => {
  expect(output("import pkg.first\nprint(pkg.first.name, pkg.__path__)")).toBe(
    "('pkg.inner.deep', 'pkg.inner', 'pkg.inner.deep', '/home/pkg/inner/deep.py') ['/home/pkg']",
  );
});

test("a star imports the submodules in __all__", () => {
  expect(output("from pkg import *\nprint(first, value)")).toBe("<module 'pkg.first' from '/home/pkg/first.py'> 1");
});

test("a namespace package spans folders", () => {
  const source = "import sys\nsys.path.append('more')\nfrom space import a, b\nprint(a.__file__, b.__file__)";
  expect(output(source, { "space/a.py": "", "more/space/b.py": "" })).toBe("/home/space/a.py /home/more/space/b.py");
});

test("a module that is still being imported cannot be reached through its package", () => {
  const files = { "p/__init__.py": "", "p/a.py": "import p\np.a" };
  expect(lastLine("import p.a", files)).toBe(
    "AttributeError: cannot access submodule 'a' of module 'p' (most likely due to a circular import)",
  );
});

test("a module runs once, unless it failed", () => {
  const source = "import once, once\nfor _ in 1, 2:\n  try: import bad\n  except KeyError: pass";
  expect(output(source, { "once.py": "print('once')", "bad.py": "print('bad'); {}[0]" })).toBe("once\nbad\nbad");
});

test("a module may replace itself", () => {
  expect(output("import odd\nprint(odd)", { "odd.py": "import sys\nsys.modules[__name__] = 42" })).toBe("42");
});

test("a replaced __import__ is called", () => {
  const source =
    "import builtins\nbuiltins.__import__ = lambda name, g, l, names, level: (name, names, level)\nimport a\nprint(a)";
  expect(output(source)).toBe("('a', None, 0)");
});

test("a finder in sys.meta_path can supply a module", () => {
  const source = `import sys
class Maker:
    def find_spec(self, name, path, target): return type(sys.__spec__)(name, self)
    def create_module(self, spec): pass
    def exec_module(self, module): module.made = module.__name__
sys.meta_path.append(Maker())
from thin_air import made
print(made)`;
  expect(output(source)).toBe("thin_air");
});

test("a program's file shadows the library, but not what is built in", () => {
  const files = { "keyword.py": "print('mine')", "time.py": "print('never')", "abc.py": "print('never')" };
  expect(output("import keyword, time, abc", files)).toBe("mine");
});

test("a traceback passes through imports without frames of their own", () => {
  expect(output("import bad", { "bad.py": "raise KeyError" })).toBe(`Traceback (most recent call last):
  File "/home/main.py", line 1, in <module>
    import bad
  File "/home/bad.py", line 1, in <module>
    raise KeyError
KeyError`);
});

test.each([
  ["import gone", "ModuleNotFoundError: No module named 'gone'"],
  [
    "import tkinter",
    "ModuleNotFoundError: No module named 'tkinter' (it is a standard module, but is not available in Amphis)",
  ],
  ["import PKG", "ModuleNotFoundError: No module named 'PKG'"],
  ["import pkg.gone", "ModuleNotFoundError: No module named 'pkg.gone'"],
  ["import sys.path", "ModuleNotFoundError: No module named 'sys.path'; 'sys' is not a package"],
  ["import sys; sys.modules['a'] = None; import a", "ModuleNotFoundError: import of a halted; None in sys.modules"],
  ["from . import a", "ImportError: attempted relative import with no known parent package"],
  ["import pkg.beyond", "ImportError: attempted relative import beyond top-level package"],
  ["from sys import nothing", "ImportError: cannot import name 'nothing' from 'sys' (unknown location)"],
  [
    "from pkg import valeu",
    "ImportError: cannot import name 'valeu' from 'pkg' (/home/pkg/__init__.py). Did you mean: 'value'?",
  ],
  ["__import__('')", "ValueError: Empty module name"],
  ["__import__('../home/pkg')", "ModuleNotFoundError: No module named '.'"],
])("%s fails", (source, message) => {
  expect(lastLine(source)).toBe(message);
});

test("a circular import is named as the likely cause", () => {
  expect(lastLine("import a", { "a.py": "import b\nx = 1", "b.py": "from a import x" })).toBe(
    "ImportError: cannot import name 'x' from partially initialized module 'a' " +
      "(most likely due to a circular import) (/home/a.py)",
  );
});

test("so is a file with the name of a standard module", () => {
  expect(lastLine("import random\nrandom.choice", { "random.py": "" })).toBe(
    "AttributeError: module 'random' has no attribute 'choice' (consider renaming '/home/random.py' since it has " +
      "the same name as the standard library module named 'random' and the import system gives it precedence)",
  );
});

test("start-up imports nothing from the library", () => {
  const source = "import sys\nprint([name for name, module in sys.modules.items() if hasattr(module, '__file__')])";
  expect(output(source)).toBe("['__main__']");
});
