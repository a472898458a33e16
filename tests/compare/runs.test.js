import { describe, expect, test } from "vitest";
import { MemoryHost } from "../support/run.js";
import { compareSource } from "./comparing.js";

const causesOf = ({ differences }) => differences.map(({ file, line, rule }) => [file, line, rule]);

describe("a difference", () => {
  test("has its place, both values, a fix and labels", () => {
    const { differences, runs } = compareSource("half = 7 / 2\nprint half\n");
    expect(differences).toEqual([
      {
        ...{ line: 1, column: 8, endLine: 1, endColumn: 13, rule: "division", title: expect.any(String) },
        message: expect.stringContaining("In 2.7, `half = 7 / 2` gave `3`. In 3.13, it gave `3.5`."),
        values: { 2.7: "3", 3.13: "3.5" },
        fix: expect.stringContaining("`7 // 2`"),
        labels: [
          expect.objectContaining({ line: 1, source: "half = 7 / 2" }),
          expect.objectContaining({ line: 2, text: "the output differs here" }),
        ],
      },
    ]);
    expect(runs).toEqual({
      2.7: { output: "3\n", errorOutput: "", error: null, exitCode: 0 },
      3.13: { output: "3.5\n", errorOutput: "", error: null, exitCode: 0 },
    });
  });

  test("comes in the order in which the causes ran", () => {
    const source = "def later():\n    return 1 / 2\nfirst = round(2.5)\nprint later()\nprint first\n";
    expect(compareSource(source).differences.map(({ line }) => line)).toEqual([3, 2]);
  });

  test("is given once, however often its line ran", () => {
    expect(compareSource("for n in range(50):\n    print n / 2\n").differences).toHaveLength(1);
  });

  test("may be in a module, whose syntax is rewritten too", () => {
    const files = { "rates.py": "print 'loaded'\nDAILY = 100 / 7\n" };
    const comparison = compareSource("from rates import DAILY\nprint(DAILY)\n", { files });
    expect(causesOf(comparison)).toEqual([["/home/rates.py", 2, "division"]]);
    expect(comparison.rewrites).toEqual([{ file: "/home/rates.py", line: 1, message: expect.any(String) }]);
  });

  test("may be an import from a module's own package", () => {
    const files = { "shop/__init__.py": "", "shop/prices.py": "", "shop/till.py": "import prices\n" };
    expect(causesOf(compareSource("import shop.till\n", { files }))).toEqual([
      ["/home/shop/till.py", 1, "relative-import"],
    ]);
  });

  test("may be only in the message of the program's own error", () => {
    expect(causesOf(compareSource("limit = 5 / 2\nraise ValueError(limit)\n"))).toEqual([[undefined, 1, "division"]]);
  });

  test("is still reported if its cause cannot be found", () => {
    const { same, differences } = compareSource("import atexit, sys\natexit.register(sys.stdout.write, repr(1))\n");
    expect([same, differences]).toEqual([true, []]);
    const source = "import atexit, pprint\natexit.register(pprint.pprint, u'a')\n";
    expect(compareSource(source).differences).toMatchObject([{ rule: "unexplained", values: { 2.7: "u'a'" } }]);
  });
});

describe("an error", () => {
  test("is the same in other words or as a subclass", () => {
    expect(compareSource("print 1 // 0\n").same).toBe(true);
    const { same, runs } = compareSource("open('missing')\n");
    expect([same, runs["2.7"].error.type, runs["3.13"].error.type]).toEqual([true, "IOError", "FileNotFoundError"]);
  });

  test("is on its own line, though a rewrite added one", () => {
    const { same, runs } = compareSource("def f((a, b)):\n    if a:\n        return a // b\nf((1, 0))\n");
    expect([same, runs["3.13"].error.line]).toEqual([true, 3]);
  });

  test("that shows a limit of Amphis is no verdict", () => {
    expect(() => compareSource("import ctypes\n")).toThrow(/Amphis/);
  });
});

test("rewrites give the plain spelling", () => {
  const source = "import sys\ntry:\n  raise E, 0777\nexcept NameError, e:\n  print >>sys.stderr, 1 <> 2,\nprint(1)\n";
  expect(compareSource(source).rewrites).toEqual([
    { line: 3, message: "`raise E, 0777` is read as `raise E(0777)`." },
    { line: 3, message: "`0777` is read as `0o777`." },
    { line: 4, message: "`except NameError, e` is read as `except NameError as e`." },
    { line: 5, message: '`print >>sys.stderr, 1 <> 2,` is read as `print(1 <> 2, end=" ", file=sys.stderr)`.' },
    { line: 5, message: "`<>` is read as `!=`." },
  ]);
});

test.for([
  ["CR LF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["Latin-1", (text) => Buffer.from(text.replace("utf-8", "latin-1"), "latin1")],
])("a source may be saved as %s", ([, save]) => {
  const { differences, runs } = compareSource(save("# coding: utf-8\nprint u'é', 1 / 2\n"));
  expect(differences).toMatchObject([{ line: 2, rule: "division" }]);
  expect([runs["2.7"].output, runs["3.13"].output]).toEqual(["é 0\n", "é 0.5\n"]);
});

describe("the end of a run", () => {
  test("may be os._exit, which no handler sees", () => {
    const { same, runs } = compareSource("import os\ntry:\n    os._exit(3)\nfinally:\n    print 'never'\n");
    expect([same, runs["3.13"]]).toEqual([true, { output: "", errorOutput: "", error: null, exitCode: 3 }]);
  });

  test("is forced if it prints for ever, whatever it catches", () => {
    const source = "while 1 / 2:\n    try:\n        print 'again' * 100\n    except BaseException:\n        pass\n";
    const { differences, runs } = compareSource(source);
    expect([differences[0].rule, runs["2.7"].exitCode, runs["3.13"].exitCode]).toEqual(["division", 0, null]);
  });

  test("is waited for if both are long", () => {
    const { same, runs } = compareSource("for n in range(400):\n    print 'x' * 999\n");
    expect([same, runs["3.13"].output.length]).toEqual([true, 400_000]);
  });
});

test("each run starts from the files as they are, and leaves them so", () => {
  const source = [
    "import os",
    "count = int(open('data/count').read())",
    "open('data/count', 'w').write(str(count + 1))",
    "os.rename('data/old', 'new')",
    "os.mkdir('made')",
    "print count, open('data/count').read(), os.listdir('data'), open('new').read(), os.path.getsize('main.py') > 0",
  ].join("\n");
  const host = new MemoryHost({ files: { "main.py": source, "data/count": "1", "data/old": "kept" } });
  const { same, runs } = compareSource(source, { host });
  expect([same, runs["3.13"].output]).toEqual([true, "1 2 ['count'] kept True\n"]);
  expect([host.list("."), host.list("data"), host.stdout]).toEqual([["main.py", "data"], ["count", "old"], ""]);
});

test("a file that only one run removes is a difference", () => {
  const comparison = compareSource("import os\nif 1 / 2:\n    os.remove('data')\n", { files: { data: "" } });
  expect(causesOf(comparison)).toEqual([[undefined, 2, "division"]]);
});
